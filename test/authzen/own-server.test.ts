import { createAuthZenClient, type AuthZenClientOptions } from 'scopegate/client';
import { ConfigurationError, type Permission, type Target } from 'scopegate/core';
import { beforeAll, expect, test } from 'vitest';
import { EXPRESS_VERSIONS } from '../support/frameworks';
import { servePolicy, type ServedPolicy } from '../support/servers';
import { POLICY, user } from './policy';

let server: ServedPolicy;
beforeAll(async () => {
  server = await servePolicy(POLICY);
});

const connect = (options?: Partial<AuthZenClientOptions>) =>
  createAuthZenClient({ url: server.url, key: server.appKey, timeoutMs: 20_000, ...options });

const PRINCIPALS = [
  ...['top', 'olga', 'pat', 'nina', 'owen', 'gone', 'stranger'].map(user),
  { type: 'group', id: 'acme/team' } as const,
  { type: 'serviceAccount', id: 'acme/ci' } as const,
];
const SCOPES: Target[] = [
  {},
  { org: 'web' },
  { project: 'web' },
  { project: 'pay' },
  { org: 'pay', project: 'web' },
  { org: 'web', project: 'web' },
  { account: 'rival', project: 'web' },
];
const RESOURCES: Target[] = [
  {},
  { id: '*' },
  { id: 'web' },
  { attributes: { owner: 'owen@example.com', tier: [1, 2], none: null } },
];

test.each<[Permission, string | undefined]>([
  ['pipeline:execute', undefined],
  ['project:edit', 'acme'],
  ['organization:edit', undefined],
])('answers %s as createClient does, with the account %s', async (permission, account) => {
  const targets = SCOPES.flatMap((scope) => RESOURCES.map((resource) => ({ ...scope, ...resource })));
  const checks = PRINCIPALS.flatMap((principal) =>
    targets.map((target) => [principal, permission, target] as const),
  );
  const [viaAuthZen, native] = await Promise.all(
    [connect({ account }), server.client({ account })].map((client) =>
      Promise.all(
        checks.map(async (check) => {
          const { allowed, reason } = await client.decide(...check);
          return `${JSON.stringify(check)} ${allowed} ${reason}`;
        }),
      ),
    ),
  );
  expect(viaAuthZen).toEqual(native);
  expect(new Set(native!.map((line) => line.split(' ').at(-1))).size).toBeGreaterThan(3);
});

test('mistakes are errors, alone and in a batch, and spoil no other check', async () => {
  const client = connect();
  const misspelt = () => client.can(user('top'), 'pipeline:exeute');
  await expect(misspelt()).rejects.toThrow(/pipeline:execute/);
  expect(await Promise.allSettled([misspelt(), client.can(user('top'), 'pipeline:execute')])).toEqual([
    { status: 'rejected', reason: expect.any(ConfigurationError) },
    { status: 'fulfilled', value: true },
  ]);
  await expect(connect({ key: server.operatorKey }).can(user('top'), 'secret:view')).rejects.toThrow(
    /No account/,
  );
  await expect(connect({ key: undefined }).can(user('top'), 'secret:view')).rejects.toThrow(/"key"/);
  await expect(connect({ url: `${server.url}/v1` }).can(user('top'), 'secret:view')).rejects.toThrow(
    /base URL/,
  );
});

test('an attribute named "scope" cannot move a check', async () => {
  const target = { attributes: { scope: 'acme/pay/web' } };
  await expect(connect().can(user('pat'), 'pipeline:execute', target)).rejects.toThrow(ConfigurationError);
});

test('guards an Express route, until a revocation', async () => {
  const { adapter, serve } = EXPRESS_VERSIONS[1]!;
  const guards = [adapter.requirePermission('pipeline:execute', adapter.fromParams('projectId'))];
  const { http, ran } = await serve({
    client: connect({ maxStalenessMs: 500 }),
    routes: [{ path: '/projects/:projectId/run', guards }],
  });
  const statusOf = async (name: string, project = 'web') =>
    (await http.get(`/projects/${project}/run`).set('x-user', name)).status;
  expect([await statusOf('olga'), await statusOf('nina'), await statusOf('top', 'none')]).toEqual([
    403, 403, 403,
  ]);
  expect(ran).toEqual([]);
  expect(await statusOf('pat')).toBe(200);
  await server.operator.groups.removeMember('acme/team', 'pat');
  await expect.poll(() => statusOf('pat'), { timeout: 20_000 }).toBe(403);
});
