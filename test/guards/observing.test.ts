import { UnavailableError } from 'scopegate/core';
import type { DecisionEvent, UnguardedResponse } from 'scopegate/guard';
import { describe, expect, it, vi } from 'vitest';
import { FRAMEWORKS, type AppOptions } from '../support/frameworks';
import { as, newClient } from './policy';

const client = newClient();

describe.each(FRAMEWORKS)('on $name', ({ adapter, serve }) => {
  const { requirePermission, requireAll, allowPublic, fromParams } = adapter;
  const route = (name: string, ...options: [] | [{ shadow: boolean }]) => ({
    path: `/${name}/:projectId`,
    guards: [requirePermission('pipeline:execute', fromParams('projectId'), ...options)],
  });
  async function observed(options: Partial<AppOptions> = {}) {
    const events: DecisionEvent[] = [];
    const onDecision = (event: DecisionEvent) => events.push(event);
    return { events, ...(await serve({ client, onDecision, routes: [route('run')], ...options })) };
  }

  describe('shadow mode', () => {
    it('says that it is on, reports who would be refused, and lets them through', async () => {
      const { http, logs, events } = await observed({ shadow: true });
      expect(logs).toEqual([expect.stringContaining('SHADOW MODE is on')]);
      await http.get('/run/checkout').set(as('idle')).expect(200);
      expect(logs[1]).toMatch(/"idle".*403.*pipeline:execute. Reason: no-grant, for project "checkout"/);
      expect(events).toMatchObject([{ allowed: false, reason: 'no-grant', shadow: true }]);
    });

    it('never waives authentication', async () => {
      const down = { ...client, verifyKey: () => Promise.reject(new UnavailableError('Down.')) };
      const { http, ran } = await observed({ shadow: true, client: down });
      await http.get('/run/checkout').expect(401);
      await http.get('/run/checkout').set('x-api-key', 'sg_sa_1').expect(503);
      expect(ran).toEqual([]);
    });

    it('lets a known caller through an outage', async () => {
      const down = { ...client, decide: () => Promise.reject(new UnavailableError('Down.')) };
      const { http, logs } = await observed({ shadow: true, client: down });
      await http.get('/run/checkout').set(as('dev')).expect(200);
      expect(logs.at(-1)).toContain('in place of a 503');
    });

    it('can be turned on, or off, for one guard', async () => {
      const routes = [route('on', { shadow: true }), route('off', { shadow: false }), route('run')];
      const enforcing = await observed({ routes });
      await enforcing.http.get('/run/checkout').set(as('idle')).expect(403);
      await enforcing.http.get('/on/checkout').set(as('idle')).expect(200);
      expect(enforcing.ran).toEqual(['/on/:projectId']);
      expect(enforcing.logs[0]).toContain('SHADOW MODE is on for requirePermission(pipeline:execute)');
      const shadowing = await observed({ routes, shadow: true });
      await shadowing.http.get('/off/checkout').set(as('idle')).expect(403);
      expect(shadowing.ran).toEqual([]);
    });
  });

  it('warns of unknown scopes until one check has found a scope', async () => {
    const lost = await observed();
    await lost.http.get('/run/nowhere').set(as('dev')).expect(403);
    expect(lost.logs).toEqual([expect.stringContaining('Is the policy applied')]);
    const placed = await observed();
    await placed.http.get('/run/checkout').set(as('idle')).expect(403);
    await placed.http.get('/run/nowhere').set(as('dev')).expect(403);
    expect(placed.logs).toEqual([]);
  });

  describe('onDecision', () => {
    it('hides a key that was sent as an id', async () => {
      const { http, events } = await observed();
      await http
        .get(`/run/sg_sa_${'a'.repeat(89)}`)
        .set(as('dev'))
        .expect(403);
      expect(events[0]?.target).toEqual({ project: 'sg_sa_[hidden]' });
    });

    it('gets one whole event, with no credential', async () => {
      const decide = async () => ({ allowed: true, reason: 'granted' as const, revision: 12, cached: true });
      const { http, events } = await observed({ client: { ...client, decide } });
      const key = client.issueKey('acme/ci');
      await http.get('/run/checkout').set({ 'x-api-key': key, 'x-request-id': 'r-1' }).expect(200);
      await http.get('/run/checkout').set({ 'x-api-key': key, 'x-request-id': key }).expect(200);
      expect(events[0]).toEqual({
        principal: { type: 'serviceAccount', id: 'acme/ci' },
        permission: 'pipeline:execute',
        target: { project: 'checkout' },
        ...(await decide()),
        shadow: false,
        requestId: 'r-1',
      });
      expect(JSON.stringify(events)).not.toContain(key);
    });

    it("ties together a request's decisions, the handler's included", async () => {
      const guards = [requireAll(['pipeline:view', 'pipeline:edit'])];
      const { http, events } = await observed({
        routes: [{ path: '/', guards, handler: ({ can }) => can('secret:view') }],
      });
      await http.get('/').set(as('admin')).expect(200);
      expect(events.map(({ permission }) => permission)).toEqual([
        'pipeline:view',
        'pipeline:edit',
        'secret:view',
      ]);
      expect(new Set(events.map(({ requestId }) => requestId)).size).toBe(1);
    });

    it("reports a row that was not found, under the app's own request id", async () => {
      const routes = [{ path: '/', guards: [requirePermission('pipeline:view', () => null)] }];
      const { http, events, ran } = await observed({ routes, requestId: () => 'mine' });
      await http.get('/').set(as('admin')).expect(403);
      expect(events).toMatchObject([{ allowed: false, reason: 'target-not-found', requestId: 'mine' }]);
      expect(ran).toEqual([]);
    });

    it('changes nothing by altering its event, throwing or rejecting', async () => {
      const meddle = (event: any) => {
        event.allowed = !event.allowed;
        event.principal.id = 'admin';
        event.target.project = 'ledger';
        throw new Error('boom');
      };
      for (const onDecision of [meddle, async (event: DecisionEvent) => meddle(event)]) {
        const { http, ran, logs } = await observed({ onDecision });
        await http.get('/run/checkout').set(as('idle')).expect(403);
        expect(ran).toEqual([]);
        const untouched = { principal: { type: 'user', id: 'dev' }, target: { project: 'checkout' } };
        await http.get('/run/checkout').set(as('dev')).expect(200, untouched);
        expect(logs).toEqual(['scopegate: onDecision failed: boom']);
      }
    });
  });

  it('onUnguarded gets each response that no guard saw, and no other', async () => {
    const seen: UnguardedResponse[] = [];
    const { http } = await observed({
      onUnguarded: (response) => seen.push(response),
      routes: [route('run'), { path: '/open', guards: [allowPublic()] }, { path: '/forgotten', guards: [] }],
    });
    await http.get('/run/checkout').expect(401);
    await http.get('/run/checkout').set(as('dev')).expect(200);
    await http.get('/open').expect(200);
    await http.get('/forgotten?token=secret').expect(200);
    await vi.waitFor(
      () => expect(seen).toEqual([{ method: 'GET', path: '/forgotten', status: 200 }]),
      30_000,
    );
  });
});
