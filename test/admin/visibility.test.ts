import { beforeAll, beforeEach, expect, test } from 'vitest';
import {
  allPages,
  idsOf,
  IN_PROJECT,
  ORG,
  outcomeOf,
  PROJECT,
  PROJECT_VIEWER,
  refusalOf,
  startWorld,
  type World,
} from './fixture';

const SCOPES = ['acme', ORG, PROJECT, 'acme/pay/api', 'acme/ops'];
let world: World;
beforeAll(async () => {
  world = await startWorld();
  await world.operator.apply({
    version: 1,
    account: 'rival',
    users: ['rita'],
    roles: { theirs: { permissions: ['*'] } },
  });
});
beforeEach(() => world.reset());

test('lists show only what the caller may view', async () => {
  const { operator } = world;
  for (const scope of SCOPES) {
    await operator.groups.put(`${scope}/x`);
    await operator.serviceAccounts.put(`${scope}/x`);
    await operator.roles.put(`${scope}/x`, { permissions: ['pipeline:view'] });
    await operator.resourceGroups.put(`${scope}/x`, { resources: 'all' });
    await operator.assignments.create(scope, { group: `${scope}/x`, role: `${scope}/x`, resourceGroup: 'x' });
    await operator.invitations.create(scope, { email: 'x@example.com' });
  }
  const views = { root: SCOPES, olga: [ORG, PROJECT, 'acme/pay/api'], pat: [PROJECT] };
  for (const [user, scopes] of Object.entries(views)) {
    const admin = await world.as(user);
    for (const kind of ['groups', 'serviceAccounts', 'roles', 'resourceGroups'] as const) {
      const { items } = await admin[kind].list('acme', { below: true });
      const own = items.filter(({ origin }) => origin !== 'built-in');
      expect(idsOf({ items: own })).toEqual(scopes.map((scope) => `${scope}/x`).sort());
    }
    for (const list of [
      admin.assignments.list('acme', { below: true }),
      admin.invitations.list('acme', { below: true }),
    ]) {
      expect(new Set((await list).items.map(({ scope }) => scope))).toEqual(new Set(scopes));
    }
  }
  const [olga, pat] = [await world.as('olga'), await world.as('pat')];
  expect(idsOf(await olga.organizations.list('acme'))).toEqual([ORG]);
  expect(idsOf(await olga.projects.list('acme'))).toEqual(['acme/pay/api', PROJECT]);
  expect(idsOf(await pat.projects.list('acme'))).toEqual([PROJECT]);
  expect(idsOf(await pat.users.list('acme'))).toEqual([]);
  expect(idsOf(await pat.members.list(PROJECT))).toEqual(['pat']);
  expect(await outcomeOf(pat.groups.list('acme/ops'))).toBe('forbidden');
  expect(await outcomeOf(pat.export('acme'))).toBe('forbidden');
  expect(idsOf(await (await world.as('root')).accounts.list())).toEqual(['acme']);
  expect(idsOf(await operator.accounts.list())).toEqual(['acme', 'rival']);
});

test('a grant on named items lists and changes just those, page by page', async () => {
  for (const name of ['a', 'b', 'c', 'd']) await world.operator.groups.put(`acme/${name}`);
  const resources = [{ type: 'usergroup', ids: ['b', 'd'] }];
  const { groups } = await world.limitedTo(['usergroup:*'], { scopes: ['acme'], resources });
  const pages = await allPages((after) => groups.list('acme', { limit: 1, after }));
  expect(pages.map((items) => idsOf({ items }))).toEqual([['acme/b'], ['acme/d']]);
  expect(await outcomeOf(groups.addMember('acme/b', 'bob'))).toBe('ok');
  expect(await outcomeOf(groups.addMember('acme/c', 'bob'))).toBe('forbidden');
});

test('the right to create lets a creation be repeated, but changes nothing that exists', async () => {
  const { groups, organizations, users } = await world.limitedTo([
    'usergroup:create',
    'organization:create',
    'user:invite',
  ]);
  await groups.put('acme/team');
  expect((await groups.put('acme/team')).changed).toBe(false);
  expect(await outcomeOf(groups.put('acme/team', { description: 'Mine' }))).toBe('forbidden');
  await organizations.put('acme/new');
  expect(await outcomeOf(organizations.put('acme/new', { name: 'Mine' }))).toBe('forbidden');
  expect(await outcomeOf(users.put('acme', 'bob', { disabled: true }))).toBe('forbidden');
});

test('the right to edit creates nothing', async () => {
  const { groups, projects, assignments } = await world.limitedTo(['*:edit', '*:view']);
  expect(await outcomeOf(groups.put('acme/team'))).toBe('forbidden');
  expect(await outcomeOf(projects.put(`${ORG}/new`))).toBe('forbidden');
  expect(await outcomeOf(assignments.create(PROJECT, { user: 'bob', ...PROJECT_VIEWER }))).toBe('forbidden');
  expect(await outcomeOf(projects.put(PROJECT, { name: 'Web' }))).toBe('ok');
});

test("another scope's assignment or invitation cannot be reached through one's own", async () => {
  const { operator } = world;
  const pat = await world.as('pat');
  const { item } = await operator.assignments.create('acme/pay/api', { user: 'bob', ...PROJECT_VIEWER });
  const invited = await operator.invitations.create('acme/pay/api', { email: 'x@example.com' });
  expect(await outcomeOf(pat.assignments.get(PROJECT, item.id))).toBe('not_found');
  expect(await outcomeOf(pat.assignments.update(PROJECT, item.id, { disabled: true }))).toBe('not_found');
  expect((await pat.assignments.delete(PROJECT, item.id)).changed).toBe(false);
  expect((await pat.invitations.withdraw(PROJECT, invited.item.id)).changed).toBe(false);
});

test('a refusal reads the same whether or not the thing exists', async () => {
  const { operator } = world;
  const pat = await world.as('pat');
  await operator.roles.put('acme/ops/hidden', { permissions: ['*'] });
  const assign = (role: string) =>
    pat.assignments.create(PROJECT, { user: 'bob', role, resourceGroup: IN_PROJECT });
  const probes: [string, (name: string) => Promise<unknown>][] = [
    ['rival', (name) => pat.accounts.put(name)],
    ['rival', (name) => pat.accounts.get(name)],
    ['rival', (name) => pat.apply({ version: 1, account: name })],
    ['rival', (name) => assign(`${name}/theirs`)],
    ['ops', (name) => pat.organizations.put(`acme/${name}`)],
    ['ops', (name) => pat.organizations.delete(`acme/${name}`)],
    ['ops', (name) => pat.roles.list(`acme/${name}`)],
    ['infra', (name) => pat.projects.put(`acme/ops/${name}`)],
    ['infra', (name) => pat.projects.delete(`acme/ops/${name}`)],
    [
      'infra',
      (name) => pat.resourceGroups.put(`${PROJECT}/x`, { scopes: [`acme/ops/${name}`], resources: 'all' }),
    ],
    ['hidden', (name) => assign(`acme/ops/${name}`)],
  ];
  for (const [name, probe] of probes) {
    const absent = 'z'.repeat(name.length);
    const [real, unreal] = [await refusalOf(probe(name)), await refusalOf(probe(absent))];
    const wording = ({ code, message }: any) => `${code} ${message.replace(/ Did you mean.*?\?/, '')}`;
    expect(wording(real)).toBe(wording(unreal).replaceAll(absent, name));
    expect(unreal.message).not.toContain(name);
  }
});
