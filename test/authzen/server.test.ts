import supertest from 'supertest';
import { beforeAll, expect, test } from 'vitest';
import { serve, servePolicy, type ServedPolicy } from '../support/servers';
import { POLICY, user } from './policy';

let server: ServedPolicy;
beforeAll(async () => {
  server = await servePolicy(POLICY, { publicUrl: 'https://pdp.example.com/' });
});

const post = (endpoint: string, body: object | string, key = server.appKey) =>
  supertest(server.url).post(`/access/v1/${endpoint}`).auth(key, { type: 'bearer' }).type('json').send(body);

const pipeline = (id: string, properties?: object) => ({
  type: 'pipeline',
  id,
  properties: { scope: 'acme/pay/web', ...properties },
});
const ASKED = { subject: user('nina'), action: { name: 'execute' }, resource: pipeline('build') };
const OWN = { owner: 'owen@example.com', tier: [1, { deep: true }], labels: { team: 'a' } };

test.each<[string, object, boolean]>([
  ['a user', {}, true],
  ['an identity', { subject: { type: 'identity', id: 'nina' } }, true],
  ['a group', { subject: { type: 'group', id: 'acme/team' } }, true],
  ['a service account', { subject: { type: 'service_account', id: 'acme/ci' } }, true],
  ['another type of subject', { subject: { type: 'device', id: 'nina' } }, false],
  ['another resource', { resource: pipeline('deploy') }, false],
  ['a permission outside the catalogue', { subject: user('pat'), action: { name: 'fly' } }, false],
  ['a wildcard', { subject: user('pat'), action: { name: '*' } }, false],
  ['no scope, for an account admin', { subject: user('top'), resource: { type: 'pipeline', id: 'x' } }, true],
  ['no scope, for a project admin', { subject: user('pat'), resource: { type: 'pipeline', id: 'x' } }, false],
  ['attributes, some of them nested', { subject: user('owen'), resource: pipeline('x', OWN) }, true],
  ['a wrong attribute', { subject: user('owen'), resource: pipeline('x', { ...OWN, tier: 2 }) }, false],
  ['unknown fields', { extra: 1, action: { name: 'view', extra: 1 }, context: { time: 'now' } }, true],
])('an evaluation with %s', async (_, change, decision) => {
  await post('evaluation', { ...ASKED, ...change }).expect(200, { decision });
});

test.each<[string, object]>([
  ['no subject', { subject: undefined }],
  ['no action name', { action: {} }],
  ['no resource id', { resource: { type: 'pipeline' } }],
  ['an empty resource id', { resource: pipeline('') }],
  ...[null, '', '*', 'acme/*', 'acme//web', 'acme/pay/web/x', ['acme']].map((scope): [string, object] => [
    `the scope ${JSON.stringify(scope)}`,
    { resource: pipeline('build', { scope }) },
  ]),
  ['65 attributes', { resource: pipeline('build', Object.fromEntries(Array(65).fill(1).entries())) }],
])('%s is a 400 alone, and false in a batch', async (_, change) => {
  const bad = { ...ASKED, ...change };
  await post('evaluation', bad).expect(400);
  await post('evaluations', { evaluations: [bad, ASKED] }).expect(200, {
    evaluations: [{ decision: false }, { decision: true }],
  });
});

const decisionsOf = async (body: object) =>
  (await post('evaluations', body).expect(200)).body.evaluations.map(({ decision }: any) => decision);

test("an item's key replaces the default whole, and what is no object is false", async () => {
  const unscoped = { resource: { type: 'pipeline', id: 'build' } };
  const evaluations = [{}, unscoped, { subject: user('olga') }, { subject: null }, null, [], 7];
  expect(await decisionsOf({ ...ASKED, evaluations })).toEqual([true, ...Array(6).fill(false)]);
});

test('a batch with no items is a single evaluation', async () => {
  await post('evaluations', ASKED).expect(200, { decision: true });
  await post('evaluations', { ...ASKED, evaluations: [] }).expect(200, { decision: true });
  await post('evaluations', { evaluations: [] }).expect(400);
});

test.each([
  ['execute_all', ['build', 'x', 'build'], [true, false, true]],
  ['deny_on_first_deny', ['build', 'x', 'build'], [true, false]],
  ['deny_on_first_deny', ['build', '', 'build'], [true, false]],
  ['permit_on_first_permit', ['x', '', 'build', 'x'], [false, false, true]],
])('%s over %j', async (semantic, ids, expected) => {
  const evaluations = ids.map((id) => ({ resource: pipeline(id) }));
  const options = { evaluations_semantic: semantic };
  expect(await decisionsOf({ ...ASKED, evaluations, options })).toEqual(expected);
});

test('reasons come only when they are asked for', async () => {
  const evaluations = [{ subject: user('gone') }, { action: { name: 'exeute' } }];
  const { body } = await post('evaluations', { ...ASKED, evaluations }).set('Scopegate-Reasons', 'true');
  expect(body.evaluations.map(({ context }: any) => context)).toEqual([
    { reason: 'disabled-principal' },
    { error: { status: 400, message: expect.stringContaining('pipeline:execute') } },
  ]);
});

test('the limits hold', async () => {
  const batch = (size: number, defaults = ASKED) => ({ ...defaults, evaluations: Array(size).fill({}) });
  expect(await decisionsOf(batch(1000))).toHaveLength(1000);
  await post('evaluations', batch(1001)).expect(400);
  const heavy = { ...ASKED, resource: pipeline('build', { tags: Array(10_000).fill('tag') }) };
  await post('evaluations', batch(1000, heavy)).expect(413);
  await post('evaluation', { ...ASKED, padding: 'x'.repeat(2 ** 20) }).expect(413);
});

test('a key sees its own account alone, and an unbound one must name a scope', async () => {
  const { operator } = server;
  await operator.apply({ version: 1, account: 'rival' });
  const rival = await operator.keys.create({ app: 'gateway', account: 'rival' });
  const unbound = await operator.keys.create({ app: 'gateway' });
  await post('evaluation', ASKED, rival.key).expect(200, { decision: false });
  await post('evaluation', ASKED, unbound.key).expect(200, { decision: true });
  await post('evaluation', { ...ASKED, resource: { type: 'pipeline', id: 'x' } }, unbound.key).expect(400);
});

test.each(['req-1, "a b"', 'caf\u00e9'])('the request id %s comes back, on errors too', async (id) => {
  const { key } = await server.operator.keys.create({ serviceAccount: 'acme/ci' });
  const cases: [number, string, object, string?][] = [
    [200, 'evaluation', {}],
    [400, 'evaluation', {}, '{'],
    [400, 'evaluation', { 'content-type': 'text/plain' }],
    [400, 'evaluations', {}, JSON.stringify({ ...ASKED, options: { evaluations_semantic: 'some' } })],
    [401, 'evaluation', { authorization: 'Bearer wrong' }],
    [403, 'evaluations', { authorization: `Bearer ${key}` }],
    [404, 'search/subject', {}],
  ];
  for (const [status, endpoint, changed, body = JSON.stringify(ASKED)] of cases) {
    const usual = { authorization: `Bearer ${server.appKey}`, 'content-type': 'application/json' };
    const headers = { ...usual, 'x-request-id': id, ...changed };
    const reply = await fetch(`${server.url}/access/v1/${endpoint}`, { method: 'POST', headers, body });
    expect([reply.status, reply.headers.get('x-request-id')]).toEqual([status, id]);
    expect(reply.headers.get('content-type')).toContain('json');
    expect(await reply.json()).toMatchObject(status === 200 ? { decision: true } : { status });
  }
});

test('the metadata is public, and does not follow the Host header', async () => {
  await supertest(server.url)
    .get('/.well-known/authzen-configuration')
    .set('Host', 'other.test')
    .expect(200, {
      policy_decision_point: 'https://pdp.example.com',
      access_evaluation_endpoint: 'https://pdp.example.com/access/v1/evaluation',
      access_evaluations_endpoint: 'https://pdp.example.com/access/v1/evaluations',
    });
});

test('a revocation made on another server of the database takes hold', async () => {
  const { operator } = await serve({ db: server.db, operatorKey: server.operatorKey });
  const decide = async () => (await post('evaluation', { ...ASKED, subject: user('pat') })).body;
  expect(await decide()).toEqual({ decision: true });
  await operator.groups.removeMember('acme/team', 'pat');
  await expect.poll(decide, { timeout: 20_000 }).toEqual({ decision: false });
});
