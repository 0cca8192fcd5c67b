import type { Admin } from 'scopegate/client';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { ACCOUNT_ADMIN, ACME, EVERYWHERE, inDays, outcomeOf, startWorld, type World } from './fixture';

let world: World;
let root: Admin;
beforeAll(async () => {
  world = await startWorld();
  root = await world.as('root');
});
beforeEach(() => world.reset());

const onlyId = async (admin: Admin) => (await admin.assignments.list('acme')).items[0]!.id;
const rootless = { ...ACME, assignments: [] };

/** The ways to be an account's only admin. Each gives that admin. */
const SET_UPS = {
  directly: async () => root,
  'in a group': async () => {
    await world.reset({
      ...ACME,
      groups: { admins: { members: ['root'] } },
      assignments: [{ group: 'admins', ...ACCOUNT_ADMIN }],
    });
    return root;
  },
  'by custom definitions': async () => {
    await world.reset({
      ...ACME,
      roles: { boss: { permissions: ['*'] } },
      resourceGroups: { all: { scopes: ['acme/**'], resources: 'all' } },
      assignments: [{ user: 'root', role: 'boss', resourceGroup: 'all' }],
    });
    return root;
  },
  'as a service account': async () => {
    await world.reset({
      ...ACME,
      serviceAccounts: { ci: {} },
      assignments: [{ serviceAccount: 'ci', ...ACCOUNT_ADMIN }],
    });
    return world.withKey((await world.operator.keys.create({ serviceAccount: 'acme/ci' })).key);
  },
};

test.each<[keyof typeof SET_UPS, string, (admin: Admin, id: string) => Promise<unknown>]>([
  ['directly', 'delete the assignment', (admin, id) => admin.assignments.delete('acme', id)],
  [
    'directly',
    'disable the assignment',
    (admin, id) => admin.assignments.update('acme', id, { disabled: true }),
  ],
  [
    'directly',
    'let it expire',
    (admin, id) => admin.assignments.update('acme', id, { expiresAt: inDays(1) }),
  ],
  [
    'directly',
    'replace it',
    (admin) => admin.assignments.create('acme', { user: 'root', ...ACCOUNT_ADMIN, disabled: true }),
  ],
  ['directly', 'disable the user', (admin) => admin.users.update('acme', 'root', { disabled: true })],
  ['directly', 'delete the user', (admin) => admin.users.delete('acme', 'root')],
  ['directly', 'remove the member', (admin) => admin.members.remove('acme', 'root')],
  ['directly', 'apply', (admin) => admin.apply(rootless)],
  ['directly', 'plan an apply', (admin) => admin.apply(rootless, { dryRun: true })],
  ['in a group', 'leave it', (admin) => admin.groups.removeMember('acme/admins', 'root')],
  ['in a group', 'delete it', (admin) => admin.groups.delete('acme/admins')],
  ['in a group', 'disable the user', (admin) => admin.users.update('acme', 'root', { disabled: true })],
  [
    'by custom definitions',
    'narrow the role',
    (admin) => admin.roles.update('acme/boss', { permissions: ['*:view'] }),
  ],
  ['by custom definitions', 'delete the role', (admin) => admin.roles.delete('acme/boss')],
  [
    'by custom definitions',
    'narrow the scopes',
    (admin) => admin.resourceGroups.update('acme/all', { scopes: ['acme'] }),
  ],
  [
    'by custom definitions',
    'narrow the resources',
    (admin) => admin.resourceGroups.update('acme/all', { resources: ['user'] }),
  ],
  ['by custom definitions', 'delete the resource group', (admin) => admin.resourceGroups.delete('acme/all')],
  [
    'as a service account',
    'disable it',
    (admin) => admin.serviceAccounts.update('acme/ci', { disabled: true }),
  ],
  ['as a service account', 'delete it', (admin) => admin.serviceAccounts.delete('acme/ci')],
])('the only admin %s cannot %s until there is another', async (setUp, _, act) => {
  const admin = await SET_UPS[setUp]();
  const [id, before] = [await onlyId(admin), await world.revision()];
  expect(await outcomeOf(act(admin, id))).toBe('last_admin');
  expect(await world.revision()).toBe(before);
  await admin.assignments.create('acme', { user: 'bob', ...ACCOUNT_ADMIN });
  expect(await outcomeOf(act(admin, id))).toBe('ok');
});

test('a disabled user, an empty group, an expiring or a narrower assignment is no other admin', async () => {
  const id = await onlyId(root);
  await root.users.update('acme', 'bob', { disabled: true });
  await root.groups.put('acme/empty');
  for (const fields of [
    { user: 'bob' },
    { group: 'empty' },
    { user: 'pat', expiresAt: inDays(1) },
    { user: 'lim', disabled: true },
    { user: 'olga', resourceGroup: 'all-account-level-resources' },
    { user: 'olga', role: 'account-viewer', resourceGroup: EVERYWHERE },
  ]) {
    await root.assignments.create('acme', { ...ACCOUNT_ADMIN, ...fields });
  }
  expect(await outcomeOf(root.assignments.delete('acme', id))).toBe('last_admin');
});

test('an admin who expires anyway cannot be made to expire sooner', async () => {
  const id = await onlyId(root);
  await world.operator.assignments.update('acme', id, { expiresAt: inDays(9) });
  expect(await outcomeOf(root.assignments.update('acme', id, { expiresAt: inDays(1) }))).toBe('last_admin');
  expect(await outcomeOf(root.users.update('acme', 'root', { name: 'Root' }))).toBe('ok');
});

test('of two admins who step down at the same moment, one stays', async () => {
  await root.assignments.create('acme', { user: 'bob', ...ACCOUNT_ADMIN });
  const bob = await world.as('bob');
  const outcomes = await Promise.all(
    [root.users.delete('acme', 'root'), bob.users.delete('acme', 'bob')].map(outcomeOf),
  );
  expect(outcomes.sort()).toEqual(['last_admin', 'ok']);
});

test('the operator is exempt, and can give the account an admin again', async () => {
  await world.operator.users.delete('acme', 'root');
  await world.operator.assignments.create('acme', { user: 'bob', ...ACCOUNT_ADMIN });
  expect(await world.can('bob', 'account:edit', 'acme')).toBe(true);
});
