// Each path by which access can be handed out: the refusal, and the nearest call that is allowed.
import type { Admin } from 'scopegate/client';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import {
  ACCOUNT_ADMIN,
  EVERYWHERE,
  IN_PROJECT,
  inDays,
  ORG,
  outcomeOf,
  PROJECT,
  PROJECT_ADMIN,
  refusalOf,
  startWorld,
  type Holding,
  type World,
} from './fixture';

const ALL_USERS = { group: 'all-users' };
const OWN = (principal: string) => [{ type: 'secret', where: { owner: { principal } } }];
const HERE = { scopes: [PROJECT] };

let world: World;
let operator: Admin;
beforeAll(async () => ({ operator } = world = await startWorld()));
beforeEach(() => world.reset());

/** The permissions that the refusal lists. Nothing may have changed. */
async function lacking(call: () => Promise<unknown>) {
  const before = await world.revision();
  const { code, permissions } = await refusalOf(call());
  expect({ code, revision: await world.revision() }).toEqual({ code: 'escalation', revision: before });
  return permissions;
}

const changes = async (call: Promise<{ changed: boolean }>) => expect((await call).changed).toBe(true);

/** Has `admin` assign these permissions to bob, by definitions that the operator makes. */
async function offer(
  admin: Admin,
  permissions: string[],
  { scopes = ['acme/**'], resources = 'all', expiresAt }: Holding = {},
  holder: object = { user: 'bob' },
) {
  await operator.assignments
    .list('acme', { role: 'offer' })
    .then(({ items }) => Promise.all(items.map(({ id }) => operator.assignments.delete('acme', id))));
  await operator.roles.put('acme/offer', { permissions });
  await operator.resourceGroups.put('acme/offer', { scopes, resources });
  return () =>
    admin.assignments.create('acme', { ...holder, role: 'offer', resourceGroup: 'offer', expiresAt });
}

describe('an assignment', () => {
  test('of a role with one permission that you lack lists just that permission and the scope', async () => {
    const lim = await world.limitedTo(['assignment:create', 'pipeline:view'], HERE);
    await operator.roles.put('acme/runner', { permissions: ['pipeline:view', 'pipeline:execute'] });
    const assign = () =>
      lim.assignments.create(PROJECT, { user: 'bob', role: 'runner', resourceGroup: IN_PROJECT });
    expect(await refusalOf(assign())).toMatchObject({
      status: 403,
      missing: [{ permission: 'pipeline:execute', scope: PROJECT }],
      message: 'You cannot hand out access that you do not hold: pipeline:execute at "acme/pay/web".',
    });
    await world.limitedTo(['pipeline:execute'], HERE);
    await changes(assign());
  });

  const EVERY_ACTION = ['view', 'create', 'edit', 'delete', 'access'].map((action) => `secret:${action}`);
  const ids = (...names: string[]) => ({ ...HERE, resources: [{ type: 'secret', ids: names }] });
  const where = (rules: object) => ({ resources: [{ type: 'secret', where: rules }] });
  const VIEW = ['secret:view'];
  const TOMORROW = inDays(1);
  type Grant = [string[], Holding?];

  test.each<[string, Grant[], Grant, Grant]>([
    ["every action of today is not the type's *", [[EVERY_ACTION]], [['secret:*']], [EVERY_ACTION]],
    [
      'a wildcard for one action or type is not *',
      [[['*:view', 'secret:*']]],
      [['*']],
      [['*:view', 'secret:*']],
    ],
    [
      "today's projects are not an organization's children",
      [[VIEW, { scopes: [ORG, PROJECT, 'acme/pay/api'] }]],
      [VIEW, { scopes: [`${ORG}/**`] }],
      [VIEW, { scopes: [ORG, `${PROJECT}/**`] }],
    ],
    ['a sibling scope', [[VIEW, HERE]], [VIEW, { scopes: ['acme/pay/api'] }], [VIEW, HERE]],
    [
      'two grants do not lend each other a half',
      [[VIEW, HERE], [['pipeline:view']]],
      [VIEW],
      [['pipeline:view']],
    ],
    ['named resources are not the type', [[VIEW, ids('a')]], [VIEW, HERE], [VIEW, ids('a')]],
    [
      'named resources add up, and no further',
      [
        [VIEW, ids('a')],
        [VIEW, ids('b')],
      ],
      [VIEW, ids('a', 'c')],
      [VIEW, ids('a', 'b')],
    ],
    [
      'one type is not all resources',
      [[['*'], { resources: ['secret'] }]],
      [['*:view']],
      [['*'], { resources: ['secret'] }],
    ],
    [
      'another value of an attribute',
      [[VIEW, where({ tier: ['dev', 'qa'] })]],
      [VIEW, where({ tier: ['dev', 'prod'] })],
      [VIEW, where({ tier: 'dev', team: 'x' })],
    ],
    [
      'one condition fewer',
      [[VIEW, where({ tier: 'dev', team: 'x' })]],
      [VIEW, where({ tier: 'dev' })],
      [VIEW, where({ tier: 'dev', team: 'x' })],
    ],
    [
      'an owner filter covers other resources in other hands',
      [[VIEW, { resources: OWN('id') }]],
      [VIEW, { resources: OWN('id') }],
      [VIEW, where({ owner: 'lim' })],
    ],
    [
      'a grant that expires, for good',
      [[VIEW, { expiresAt: TOMORROW }]],
      [VIEW],
      [VIEW, { expiresAt: TOMORROW }],
    ],
    [
      'a grant that expires, for longer',
      [[['*'], { expiresAt: TOMORROW }]],
      [VIEW, { expiresAt: inDays(2) }],
      [VIEW, { expiresAt: inDays(0.5) }],
    ],
    [
      'a grant that has expired',
      [[VIEW, { expiresAt: inDays(-1) }], [['pipeline:view']]],
      [VIEW, { expiresAt: TOMORROW }],
      [['pipeline:view']],
    ],
  ])('%s', async (_, held, refused, allowed) => {
    const lim = await world.limitedTo(['assignment:create']);
    for (const grant of held) await world.limitedTo(...grant);
    expect(await lacking(await offer(lim, ...refused))).toEqual(refused[0]);
    await changes((await offer(lim, ...allowed))());
  });

  test("an owner filter for a group stands for any member's resources", async () => {
    await operator.groups.put('acme/team');
    await operator.groups.addMember('acme/team', 'lim');
    await world.limitedTo(VIEW, { resources: OWN('id') });
    const assign = await offer(
      await world.limitedTo(['assignment:create']),
      VIEW,
      { resources: OWN('id') },
      { group: 'team' },
    );
    expect(await lacking(assign)).toEqual(VIEW);
    await world.limitedTo(VIEW);
    await changes(assign());
  });

  test('re-enabled or prolonged, but not shortened, disabled or deleted', async () => {
    const { assignments } = await world.limitedTo(['assignment:*']);
    const { id, role, resourceGroup } = await world.give({ user: 'bob' }, VIEW, { expiresAt: inDays(2) });
    expect(await lacking(() => assignments.update('acme', id, { expiresAt: inDays(3) }))).toEqual(VIEW);
    expect(await lacking(() => assignments.update('acme', id, { expiresAt: null }))).toEqual(VIEW);
    expect(await lacking(() => assignments.create('acme', { user: 'bob', role, resourceGroup }))).toEqual(
      VIEW,
    );
    await changes(assignments.update('acme', id, { expiresAt: TOMORROW }));
    await changes(assignments.update('acme', id, { disabled: true }));
    expect(await lacking(() => assignments.update('acme', id, { disabled: false }))).toEqual(VIEW);
    await changes(assignments.update('acme', id, { disabled: false, expiresAt: inDays(-1) }));
    expect(await lacking(() => assignments.update('acme', id, { expiresAt: TOMORROW }))).toEqual(VIEW);
    await changes(assignments.delete('acme', id));
  });

  test("by an organization's admin stays within the organization", async () => {
    const olga = await world.as('olga');
    expect(await outcomeOf(olga.assignments.create('acme', { user: 'olga', ...ACCOUNT_ADMIN }))).toBe(
      'forbidden',
    );
    expect(
      await outcomeOf(olga.resourceGroups.put(`${ORG}/wide`, { scopes: ['acme/**'], resources: 'all' })),
    ).toBe('invalid_input');
    await changes(
      olga.assignments.create(ORG, { user: 'bob', role: 'organization-admin', resourceGroup: EVERYWHERE }),
    );
  });
});

describe('a definition that is in use', () => {
  test('a role gains only what the editor holds wherever it is assigned', async () => {
    const { role } = await world.give({ user: 'bob' }, ['secret:view', 'secret:edit']);
    await world.limitedTo(['pipeline:edit'], HERE);
    const { roles } = await world.limitedTo(['role:*', 'pipeline:view']);
    expect(
      await lacking(() => roles.update(role, { permissions: ['secret:view', 'pipeline:edit'] })),
    ).toEqual(['pipeline:edit']);
    await changes(roles.update(role, { permissions: ['secret:view', 'pipeline:view'] }));
    await changes(roles.put('acme/unused', { permissions: ['*'] }));
  });

  test("the editor's own role", async () => {
    const { role } = await world.give({ user: 'lim' }, ['role:edit']);
    const { roles } = await world.as('lim');
    expect(await lacking(() => roles.update(role, { permissions: ['*'] }))).toEqual(['*']);
    await changes(roles.update(role, { description: 'Mine' }));
  });

  test('a resource group widens only to where the editor holds its roles', async () => {
    const { resourceGroup } = await world.give({ user: 'bob' }, ['secret:view'], {
      ...HERE,
      resources: [{ type: 'secret', ids: ['a'] }],
    });
    await world.limitedTo(['secret:view'], HERE);
    const { resourceGroups } = await world.limitedTo(['resourcegroup:edit']);
    expect(
      await lacking(() => resourceGroups.put(resourceGroup, { scopes: [`${ORG}/**`], resources: 'all' })),
    ).toEqual(['secret:view']);
    await changes(resourceGroups.put(resourceGroup, { ...HERE, resources: 'all' }));
  });

  test('by a disabled assignment, which someone else may switch on', async () => {
    const { id, role } = await world.give({ user: 'lim' }, ['secret:view']);
    await operator.assignments.update('acme', id, { disabled: true });
    const { roles } = await world.limitedTo(['role:edit']);
    expect(await lacking(() => roles.update(role, { permissions: ['*'] }))).toEqual(['*']);
    await changes(roles.update(role, { permissions: ['role:edit', 'secret:view'] }));
  });

  test("by someone else's open invitation", async () => {
    await operator.roles.put('acme/guest', { permissions: ['secret:view'] });
    await operator.resourceGroups.put('acme/guest', { resources: 'all' });
    const roles = [{ role: 'guest', resourceGroup: 'guest' }];
    const { item } = await (
      await world.as('root')
    ).invitations.create('acme', { email: 'x@example.com', roles });
    const lim = await world.limitedTo(['role:edit', 'resourcegroup:edit']);
    const widen = () => lim.roles.update('acme/guest', { permissions: ['*'] });
    expect(await lacking(widen)).toEqual(['*']);
    expect(await lacking(() => lim.resourceGroups.update('acme/guest', { scopes: ['acme/**'] }))).toEqual([
      'secret:view',
    ]);
    await operator.invitations.withdraw('acme', item.id);
    await changes(widen());
  });
});

describe('a principal', () => {
  test("a new member gets the group's grants", async () => {
    await operator.groups.put('acme/team');
    await world.give({ group: 'team' }, ['secret:view']);
    await operator.groups.addMember('acme/team', 'pat');
    const { groups } = await world.limitedTo(['usergroup:edit']);
    expect(await lacking(() => groups.addMember('acme/team', 'lim'))).toEqual(['secret:view']);
    await changes(groups.removeMember('acme/team', 'pat'));
    await world.limitedTo(['secret:view']);
    await changes(groups.addMember('acme/team', 'bob'));
  });

  test('a re-enabled user or service account gets all theirs back', async () => {
    await operator.serviceAccounts.put('acme/ci');
    await world.give({ serviceAccount: 'ci' }, ['secret:view']);
    await world.give({ user: 'bob' }, ['secret:view']);
    const { users, serviceAccounts } = await world.limitedTo(['user:manage', 'serviceaccount:edit']);
    await changes(users.update('acme', 'bob', { disabled: true }));
    await changes(serviceAccounts.update('acme/ci', { disabled: true }));
    const calls = [
      () => users.put('acme', 'bob'),
      () => serviceAccounts.update('acme/ci', { disabled: null }),
    ];
    for (const call of calls) expect(await lacking(call)).toEqual(['secret:view']);
    await world.limitedTo(['secret:view']);
    for (const call of calls) await changes(call());
  });

  test('a changed email points an owner filter at other resources', async () => {
    await world.give(ALL_USERS, ['secret:view'], { resources: OWN('email') });
    const { users } = await world.limitedTo(['user:manage']);
    for (const user of ['lim', 'bob']) {
      expect(await lacking(() => users.update('acme', user, { email: 'ceo@example.com' }))).toEqual([
        'secret:view',
      ]);
    }
    await changes(users.update('acme', 'bob', { name: 'Bob' }));
    await changes(users.update('acme', 'bob', { email: null }));
  });

  test('joining the account brings what all-users holds, which a service account lacks', async () => {
    await operator.accounts.update('acme', { defaultView: true });
    await operator.serviceAccounts.put('acme/hr');
    await world.give({ serviceAccount: 'hr' }, ['user:invite']);
    const hr = world.withKey((await operator.keys.create({ serviceAccount: 'acme/hr' })).key);
    const calls = [
      () => hr.users.put('acme', 'new'),
      () => hr.invitations.create(PROJECT, { email: 'x@example.com' }),
    ];
    for (const call of calls) expect(await lacking(call)).toEqual(['*:view']);
    await world.give({ serviceAccount: 'hr' }, ['*:view']);
    for (const call of calls) await changes(call());
  });

  test('switching the default view on', async () => {
    const { accounts } = await world.limitedTo(['account:edit']);
    expect(await lacking(() => accounts.update('acme', { defaultView: true }))).toEqual(['*:view']);
    await world.limitedTo(['*:view']);
    await changes(accounts.update('acme', { defaultView: true }));
  });
});

describe('a key for a service account', () => {
  const serviceAccount = 'acme/ci';
  beforeEach(() => operator.serviceAccounts.put(serviceAccount));

  test('made or rotated, but not revoked', async () => {
    await world.give({ serviceAccount }, ['secret:view']);
    const [first, second] = [
      await operator.keys.create({ serviceAccount }),
      await operator.keys.create({ serviceAccount }),
    ];
    const { keys } = await world.limitedTo(['serviceaccount:manage-keys']);
    const calls = [() => keys.create({ serviceAccount }), () => keys.rotate(first.id)];
    for (const call of calls) expect(await lacking(call)).toEqual(['secret:view']);
    await changes(keys.revoke(second.id));
    await world.limitedTo(['secret:view']);
    for (const call of calls) await changes(call());
  });

  test("lasts no longer than its maker's access", async () => {
    await world.give({ serviceAccount }, ['secret:view']);
    const { keys } = await world.limitedTo(['*'], { expiresAt: inDays(2) });
    expect((await refusalOf(keys.create({ serviceAccount }))).message).toContain(
      'for longer than you hold it',
    );
    await changes(keys.create({ serviceAccount, expiresAt: inDays(1) }));
  });

  test.each(['assignment:create', 'serviceaccount:manage-keys'])(
    'that has %s could outlast its own expiry',
    async (permission) => {
      const { id } = await world.give({ serviceAccount }, [permission]);
      const { keys } = await world.limitedTo(['*'], { expiresAt: inDays(2) });
      const create = () => keys.create({ serviceAccount, expiresAt: inDays(1) });
      expect(await lacking(create)).toEqual([permission]);
      await operator.assignments.update('acme', id, { expiresAt: inDays(1) });
      await changes(create());
    },
  );
});

test('an invitation, when it is sent and again when it is accepted', async () => {
  await operator.groups.put(`${PROJECT}/team`);
  await operator.assignments.create(PROJECT, { group: 'team', ...PROJECT_ADMIN });
  const { invitations } = await world.limitedTo(['user:invite', 'assignment:create', 'usergroup:edit']);
  for (const offered of [{ roles: [PROJECT_ADMIN] }, { groups: ['team'] }]) {
    const invite = () => invitations.create(PROJECT, { email: 'x@example.com', ...offered });
    expect(await lacking(invite)).toEqual(['*']);
    const { id } = await world.give({ user: 'lim' }, ['*'], HERE);
    const { token } = await invite();
    const invitee = await world.as(`new ${Object.keys(offered)}`);
    await operator.assignments.update('acme', id, { disabled: true });
    await lacking(() => invitee.invitations.accept(token));
    await operator.assignments.update('acme', id, { disabled: false });
    await changes(invitee.invitations.accept(token));
    await operator.assignments.delete('acme', id);
  }
});

test('an apply, also as a dry run', async () => {
  const lim = await world.limitedTo(['*:view', 'account:edit', 'assignment:create']);
  const policy = await lim.export('acme');
  const withRole = (role: string) => ({
    ...policy,
    assignments: [...policy.assignments!, { user: 'bob', role, resourceGroup: EVERYWHERE }],
  });
  for (const dryRun of [true, false]) {
    expect(await lacking(() => lim.apply(withRole('account-admin'), { dryRun }))).toEqual(['*']);
  }
  expect(await outcomeOf(lim.apply({ ...policy, groups: { team: {} } }))).toBe('forbidden');
  await changes(lim.apply(withRole('account-viewer')));
});
