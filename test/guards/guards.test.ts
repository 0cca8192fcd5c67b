import koaCors from '@koa/cors';
import cors from 'cors';
import { ConfigurationError, UnavailableError } from 'scopegate/core';
import { describe, expect, it, vi } from 'vitest';
import { FRAMEWORKS, type AppOptions } from '../support/frameworks';
import { as, newClient } from './policy';

describe.each(FRAMEWORKS)('guards on $name', ({ adapter, family, serve }) => {
  const { requirePermission, requireAll, requireAny, requireAuthentication, allowPublic, fromParams } =
    adapter;
  const client = newClient();
  const run = {
    path: '/projects/:projectId/run',
    guards: [requirePermission('pipeline:execute', fromParams('projectId'))],
  };
  const serveRun = (options: Partial<AppOptions> = {}) => serve({ client, routes: [run], ...options });

  it('lets a user and a service account through, and tells the handler who and what', async () => {
    const { http } = await serveRun();
    const key = client.issueKey('acme/ci');
    const target = { project: 'checkout' };
    const asCi = { principal: { type: 'serviceAccount', id: 'acme/ci' }, target };
    const get = (headers: Record<string, string>) => http.get('/projects/checkout/run').set(headers);
    await get(as('dev')).expect(200, { principal: { type: 'user', id: 'dev' }, target });
    await get({ 'x-api-key': key }).expect(200, asCi);
    await get({ authorization: `bearer ${key}` }).expect(200, asCi);
  });

  it('answers 401 with a challenge when there is no credential', async () => {
    const { http, ran } = await serveRun();
    const { body, headers } = await http.get('/projects/checkout/run').expect(401);
    expect(headers).toMatchObject({
      'www-authenticate': 'Bearer',
      'content-type': 'application/problem+json',
    });
    expect(body).toMatchObject({ status: 401, title: 'Unauthorized', code: 'unauthenticated' });
    expect(ran).toEqual([]);
  });

  it('never falls through from a bad key to a good session', async () => {
    const { http, ran } = await serveRun();
    const [good, foreign] = [client.issueKey('acme/ci'), newClient().issueKey('acme/ci')];
    for (const credential of [
      { 'x-api-key': foreign },
      { 'x-api-key': '' },
      { 'x-api-key': 'x'.repeat(16 * 1024 + 1) },
      { authorization: `Bearer ${foreign}` },
      { 'x-api-key': good, authorization: `Bearer ${foreign}` },
    ]) {
      const { text } = await http
        .get('/projects/checkout/run')
        .set({ ...as('admin'), ...credential })
        .expect(401);
      expect(text).not.toContain(foreign);
    }
    expect(ran).toEqual([]);
  });

  it('gives one 403 for a wrong project, an unknown project and an unknown user', async () => {
    const { http, ran } = await serveRun();
    const problem = {
      type: 'about:blank',
      title: 'Forbidden',
      status: 403,
      code: 'forbidden',
      detail: 'This needs the permission pipeline:execute.',
      permissions: ['pipeline:execute'],
    };
    await http.get('/projects/ledger/run').set(as('dev')).expect(403, problem);
    await http.get('/projects/nowhere/run').set(as('admin')).expect(403, problem);
    await http.get('/projects/checkout/run').set(as('stranger')).expect(403, problem);
    expect(ran).toEqual([]);
  });

  it('decides alike for other spellings of the URL, and for HEAD', async () => {
    const { http, ran } = await serveRun();
    const tryAll = async (user: string, status: number) => {
      for (const path of [
        '/PROJECTS/checkout/RUN',
        '/projects/checkout/run/',
        '/projects/check%6Fut/run?y=1',
      ]) {
        await http.get(path).set(as(user)).expect(status);
      }
      await http.head('/projects/checkout/run').set(as(user)).expect(status);
    };
    await tryAll('idle', 403);
    expect(ran).toEqual([]);
    await tryAll('dev', 200);
  });

  it('leaves a preflight to cors(), and exempts no method itself', async () => {
    const routes = [{ ...run, method: 'all' as const }];
    const preflight = { origin: 'https://app.example', 'access-control-request-method': 'POST' };
    const withCors = await serveRun({
      routes,
      after: (app) => app.use(family === 'koa' ? koaCors() : cors()),
    });
    await withCors.http.options('/projects/checkout/run').set(preflight).expect(204);
    const without = await serveRun({ routes });
    await without.http.options('/projects/checkout/run').set(preflight).expect(401);
    expect([...withCors.ran, ...without.ran]).toEqual([]);
  });

  it('says so when scopegate() is missing', async () => {
    const logged = vi.spyOn(console, 'error').mockReturnValue();
    const { http, ran } = await serve({ routes: [run, { path: '/open', guards: [allowPublic()] }] });
    const { body } = await http.get('/projects/checkout/run').set(as('admin')).expect(500);
    await http.get('/open').expect(500);
    logged.mockRestore();
    expect(body).toMatchObject({
      code: 'configuration',
      detail: expect.stringContaining('no scopegate() before it'),
    });
    expect(ran).toEqual([]);
  });

  it('authenticates once for several guards, and not at all with none', async () => {
    const userId = vi.fn(() => 42);
    const { http } = await serveRun({
      authenticate: [adapter.session(userId)],
      routes: [
        { ...run, guards: [requireAuthentication(), ...run.guards] },
        { path: '/bare', guards: [] },
      ],
    });
    await http.get('/bare').set('x-api-key', 'bad').expect(200);
    expect(userId).toHaveBeenCalledTimes(0);
    expect((await http.get('/projects/checkout/run')).body.principal).toEqual({ type: 'user', id: '42' });
    expect(userId).toHaveBeenCalledTimes(1);
  });

  it('combines permissions, and checks the account when there is no source', async () => {
    const both = ['pipeline:execute', 'pipeline:delete'] as const;
    const { http, ran } = await serveRun({
      routes: [
        { path: '/all/:projectId', guards: [requireAll(both, fromParams('projectId'))] },
        { path: '/any/:projectId', guards: [requireAny(both, fromParams('projectId'))] },
        { path: '/account', guards: [requirePermission('pipeline:execute')] },
      ],
    });
    await http
      .get('/all/checkout')
      .set(as('dev'))
      .expect(403, /pipeline:execute and pipeline:delete/);
    await http
      .get('/any/checkout')
      .set(as('idle'))
      .expect(403, /pipeline:execute or pipeline:delete/);
    await http.get('/account').set(as('dev')).expect(403);
    expect(ran).toEqual([]);
    await http.get('/all/checkout').set(as('admin')).expect(200);
    await http.get('/any/checkout').set(as('dev')).expect(200);
    await http.get('/account').set(as('admin')).expect(200);
  });

  it('logs a permission outside the catalogue, even where another would allow', async () => {
    const guards = [requireAny(['pipeline:view', 'pipeline:exceute'])];
    const { http, ran, logs } = await serveRun({ routes: [{ path: '/x', guards }] });
    await http.get('/x').set(as('admin')).expect(500);
    await http.get('/x').set(as('admin')).expect(500);
    expect(logs).toEqual([expect.stringContaining('Did you mean "pipeline:execute"?')]);
    expect(ran).toEqual([]);
  });

  it.each([
    [new UnavailableError('http://10.0.0.7 is down.'), 503, '1'],
    [new ConfigurationError('The app key for http://10.0.0.7 is wrong.'), 500, undefined],
  ])('keeps the cause of %s for the log', async (error, status, retryAfter) => {
    const fail = () => Promise.reject(error);
    const { http, ran, logs } = await serveRun({ client: { ...client, decide: fail, verifyKey: fail } });
    for (const credential of [as('admin'), { 'x-api-key': 'sg_sa_1' }]) {
      const { text, headers } = await http.get('/projects/checkout/run').set(credential).expect(status);
      expect(headers['retry-after']).toBe(retryAfter);
      expect(text).not.toContain('10.0.0.7');
    }
    expect(logs).toEqual([`scopegate: ${error.message}`]);
    expect(ran).toEqual([]);
  });

  it.each(['true', 1, undefined])('does not take allowed: %j for an allow', async (allowed) => {
    const { http, ran } = await serveRun({ client: { ...client, decide: async () => ({ allowed }) as any } });
    await http.get('/projects/checkout/run').set(as('admin')).expect(403);
    expect(ran).toEqual([]);
  });

  it('forwards refusals by option, with their status and headers', async () => {
    const { http, ran, errors } = await serveRun({ forwardErrors: true });
    await http.get('/projects/checkout/run').expect(401).expect('www-authenticate', 'Bearer');
    await http.get('/projects/ledger/run').set(as('dev')).expect(403);
    expect(errors).toMatchObject([
      { name: 'UnauthenticatedError', code: 'unauthenticated' },
      { name: 'ForbiddenError', permissions: ['pipeline:execute'] },
    ]);
    expect(ran).toEqual([]);
  });

  it('keeps answering when the logger throws', async () => {
    const fail = () => {
      throw new Error('disk full');
    };
    const routes = [{ ...run, path: '/x' }];
    const { http, ran } = await serveRun({ routes, logger: { warn: fail, error: fail } });
    await http
      .get('/x')
      .set(as('admin'))
      .expect(500, /configuration/);
    expect(ran).toEqual([]);
  });

  it('does not carry a caller over to an inner scopegate() that trusts other credentials', async () => {
    const inner = adapter.scopegate({ client, authenticate: [adapter.apiKey()] });
    const guards = [requireAuthentication(), inner, requireAuthentication()];
    const { http, ran } = await serveRun({ routes: [{ path: '/x', guards }] });
    await http.get('/x').set(as('admin')).expect(401);
    expect(ran).toEqual([]);
  });
});
