// The AuthZEN client against a real Cerbos: npm run test:cerbos
import { createAuthZenClient, type AuthZenClientOptions } from 'scopegate/client';
import { beforeAll, expect, test } from 'vitest';
import { EXPRESS_VERSIONS } from '../support/frameworks';
import { stopProcess } from '../support/processes';
import { startCerbos } from './cerbos';
import { PERMISSIONS, ROLES, userOf } from './checks';

let cerbos: Awaited<ReturnType<typeof startCerbos>>;
beforeAll(async () => {
  cerbos = await startCerbos();
});

const HELD: Record<string, string[]> = {
  'ann web': ['pipeline-executor'],
  'bob web': ['project-viewer'],
};

const connect = (options?: Partial<AuthZenClientOptions>) =>
  createAuthZenClient({
    url: cerbos.url,
    timeoutMs: 20_000,
    shapeRequest(request, { principal, target }) {
      request.subject.properties = { 'cerbos.roles': HELD[`${principal.id} ${target.project}`] ?? ['guest'] };
      request.resource.id ||= 'any';
      return request;
    },
    ...options,
  });

// Cerbos takes 50 resources a request by default.
test.each([2, 12, 120])('%i checks of two users at once come back in order', async (count) => {
  const client = connect();
  const checks = Array.from({ length: count }, (_, id) => ({
    user: id % 5 === 0 ? 'bob' : 'ann',
    permission: PERMISSIONS[(id + 3) % PERMISSIONS.length]!,
    id,
  }));
  const answers = checks.map(({ user, permission, id }) =>
    client.can(userOf(user), permission, { project: 'web', id }),
  );
  expect(await Promise.all(answers)).toEqual(
    checks.map(({ user, permission }) => ROLES[HELD[`${user} web`]![0]!]!.includes(permission)),
  );
});

test('in one tick, no check gets the answer of another with the same ids', async () => {
  const client = connect();
  const checks = ['ann', 'bob'].flatMap((user) =>
    ['web', 'api'].flatMap((project) => [null, 'build'].map((id) => ({ user, project, id }))),
  );
  const answers = checks.map(({ user, ...target }) => client.can(userOf(user), 'pipeline:view', target));
  expect(await Promise.all(answers)).toEqual(checks.map(({ project }) => project === 'web'));
});

test('a request that Cerbos rejects fails alone', async () => {
  const client = connect({ shapeRequest: undefined });
  const answers = [null, 'build'].map((id) => client.can(userOf('ann'), 'pipeline:view', { id }));
  expect(await Promise.allSettled(answers)).toMatchObject([
    { reason: { code: 'configuration', message: expect.stringContaining('resource.id') } },
    { value: false },
  ]);
});

test('guards an Express route, and fails closed once Cerbos is gone', async () => {
  const { adapter, serve } = EXPRESS_VERSIONS[1]!;
  const guards = [adapter.requirePermission('pipeline:execute', adapter.fromParams('projectId'))];
  const { http, ran } = await serve({
    client: connect({ cache: false }),
    routes: [{ method: 'post', path: '/projects/:projectId/run', guards }],
  });
  await http.post('/projects/web/run').expect(401);
  await http.post('/projects/web/run').set('x-user', 'bob').expect(403);
  await http.post('/projects/api/run').set('x-user', 'ann').expect(403);
  await http.post('/projects/web/run').set('x-user', 'ann').expect(200);
  await stopProcess(cerbos.child);
  await http.post('/projects/web/run').set('x-user', 'ann').expect(503);
  expect(ran).toHaveLength(1);
});
