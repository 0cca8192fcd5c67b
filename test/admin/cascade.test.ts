import type { Admin } from 'scopegate/client';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import {
  ACME,
  EVERYWHERE,
  idsOf,
  ORG,
  outcomeOf,
  PROJECT,
  PROJECT_VIEWER,
  startWorld,
  type World,
} from './fixture';

const X = `${PROJECT}/x`;
const GRANT = { role: 'x', resourceGroup: 'x' };
let world: World;
let operator: Admin;
beforeAll(async () => ({ operator } = world = await startWorld()));
beforeEach(() => world.reset());

async function makeNames() {
  await operator.accounts.put('acme', { defaultView: false });
  await operator.organizations.put(ORG);
  await operator.projects.put(PROJECT);
  await operator.users.put('acme', 'bob', { email: 'bob@example.com' });
  await operator.groups.put(X);
  await operator.serviceAccounts.put(X);
  await operator.roles.put(X, { permissions: ['*'] });
  await operator.resourceGroups.put(X, { resources: 'all' });
}

const NOTHING = { member: false, service: false, key: false, invitation: false };

test.each<[string, () => Promise<unknown>, Partial<typeof NOTHING>]>([
  ['account', () => operator.accounts.delete('acme'), {}],
  ['organization', () => operator.organizations.delete(ORG), {}],
  ['project', () => operator.projects.delete(PROJECT), {}],
  ['user', () => operator.users.delete('acme', 'bob'), { service: true, key: true }],
  ['group', () => operator.groups.delete(X), { service: true, key: true }],
  ['service account', () => operator.serviceAccounts.delete(X), { member: true, invitation: true }],
  ['role', () => operator.roles.delete(X), { key: true }],
  ['resource group', () => operator.resourceGroups.delete(X), { key: true }],
])('delete the %s and make its name again: nothing that rested on it returns', async (_, remove, left) => {
  await makeNames();
  await operator.groups.addMember(X, 'bob');
  await operator.assignments.create(PROJECT, { group: 'x', ...GRANT });
  await operator.assignments.create(PROJECT, { serviceAccount: 'x', ...GRANT });
  await operator.invitations.create(PROJECT, { email: 'Bob@example.com', roles: [GRANT], groups: ['x'] });
  const { key } = await operator.keys.create({ serviceAccount: X });
  const state = async () => ({
    member: await world.can('bob', 'secret:edit', PROJECT),
    service: await world.can({ type: 'serviceAccount', id: X }, 'secret:edit', PROJECT),
    key: (await world.send('GET', '/v1/openapi.json', { key })).status === 200,
    invitation: (await operator.invitations.list(PROJECT)).items.length > 0,
  });
  expect(await state()).toEqual({ member: true, service: true, key: true, invitation: true });
  await remove();
  await makeNames();
  expect(await state()).toEqual({ ...NOTHING, ...left });
});

test('a resource group loses a deleted scope, and with its last one it goes too, rather than widen', async () => {
  const { resourceGroup } = await world.give({ user: 'bob' }, ['*'], { scopes: [PROJECT, 'acme/ops/**'] });
  await operator.projects.delete(PROJECT);
  await operator.projects.put(PROJECT);
  expect((await operator.resourceGroups.get(resourceGroup)).scopes).toEqual(['acme/ops/**']);
  expect(await world.can('bob', 'secret:view', PROJECT)).toBe(false);
  await operator.organizations.delete('acme/ops');
  expect(await outcomeOf(operator.resourceGroups.get(resourceGroup))).toBe('not_found');
  expect((await operator.assignments.list('acme', { user: 'bob' })).items).toEqual([]);
});

test('an assignment does not fall back to a wider role of the same name', async () => {
  await operator.roles.put('acme/x', { permissions: ['*'] });
  await operator.roles.put(X, { permissions: ['secret:view'] });
  await operator.assignments.create(PROJECT, { user: 'bob', ...PROJECT_VIEWER, role: X });
  await operator.roles.delete(X);
  expect(await world.can('bob', 'secret:view', PROJECT)).toBe(false);
});

test('deleting an account ends its app keys, and leaves other accounts alone', async () => {
  const other = { ...ACME, account: 'acme2' };
  await operator.apply(other);
  const { key } = await operator.keys.create({ app: 'shop', account: 'acme' });
  await world.reset();
  expect((await world.send('GET', '/v1/resource-types', { key })).status).toBe(401);
  expect((await operator.apply(other)).changed).toBe(false);
});

test('built-ins can be read, and not changed even by the operator', async () => {
  await operator.accounts.update('acme', { defaultView: true });
  const { roles, resourceGroups, groups, assignments } = operator;
  expect(await roles.get('acme/account-viewer')).toMatchObject({
    permissions: ['*:view'],
    origin: 'built-in',
  });
  expect(idsOf(await resourceGroups.list(ORG))).toEqual(['all-organization-level-resources', EVERYWHERE]);
  expect((await assignments.get('acme', 'default-view')).role).toBe('account-viewer');
  const calls = [
    roles.put('acme/account-viewer', { permissions: ['*'] }),
    roles.put(`${PROJECT}/account-viewer`, { permissions: ['*'] }),
    roles.update('acme/account-admin', { description: 'x' }),
    roles.delete('acme/account-admin'),
    resourceGroups.put(`acme/${EVERYWHERE}`, { resources: 'all' }),
    resourceGroups.delete(`acme/${EVERYWHERE}`),
    groups.put(`${ORG}/all-users`),
    groups.delete('acme/all-users'),
    groups.addMember('acme/all-users', 'bob'),
    groups.removeMember('acme/all-users', 'bob'),
    assignments.update('acme', 'default-view', { disabled: true }),
    assignments.delete('acme', 'default-view'),
  ];
  expect(await Promise.all(calls.map(outcomeOf))).toEqual(calls.map(() => 'conflict'));
});

test('a declared action cannot be dropped while a role names it', async () => {
  await operator.resourceTypes.put('invoice', ['view', 'approve']);
  await operator.roles.put('acme/clerk', { permissions: ['invoice:approve'] });
  expect(await outcomeOf(operator.resourceTypes.put('invoice', ['view']))).toBe('conflict');
  expect(await outcomeOf(operator.resourceTypes.delete('invoice'))).toBe('conflict');
  await operator.roles.delete('acme/clerk');
  await operator.resourceTypes.delete('invoice');
  expect(await operator.resourceTypes.list()).toEqual({});
});
