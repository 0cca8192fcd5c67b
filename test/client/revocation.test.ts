import type { Admin } from 'scopegate/client';
import { ConfigurationError, UnauthenticatedError, UnavailableError } from 'scopegate/core';
import { describe, expect, test } from 'vitest';
import { dev, eventually, ops, POLICY, RUN_BUILD, setUp, untilHeard, untilLive } from './fixture';

const CHECKOUT = 'acme/payments/checkout';
const assignmentOfDevelopers = async (admin: Admin) =>
  (await admin.assignments.list(CHECKOUT, { group: 'developers' })).items[0]!.id;

const REVOCATIONS: Record<string, (admin: Admin) => Promise<{ revision: number }>> = {
  'an assignment': async (admin) => admin.assignments.delete(CHECKOUT, await assignmentOfDevelopers(admin)),
  'an assignment, by disabling it': async (admin) =>
    admin.assignments.update(CHECKOUT, await assignmentOfDevelopers(admin), { disabled: true }),
  'a group member': (admin) => admin.groups.removeMember('acme/developers', 'dev'),
  'a group': (admin) => admin.groups.delete('acme/developers'),
  "a role's permission": (admin) => admin.roles.put('acme/runner', { permissions: ['pipeline:view'] }),
  'a named resource': (admin) =>
    admin.resourceGroups.put(`${CHECKOUT}/release`, { resources: [{ type: 'pipeline', ids: ['deploy'] }] }),
  'a user': (admin) => admin.users.delete('acme', 'dev'),
  'a user, by disabling them': (admin) => admin.users.update('acme', 'dev', { disabled: true }),
};

describe.each(['grants', 'decisions'] as const)('cache: %s', (cache) => {
  test.each(Object.entries(REVOCATIONS))(
    'removing %s is refused at once, and others stay cached',
    async (_, revoke) => {
      const { admin, client } = await setUp({ cache });
      expect(await Promise.all([client.can(dev, ...RUN_BUILD), client.can(ops, ...RUN_BUILD)])).toEqual([
        true,
        true,
      ]);
      await untilHeard(client, await revoke(admin));
      expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
      expect(await client.decide(ops, ...RUN_BUILD)).toMatchObject({ allowed: true, cached: true });
    },
  );

  test.each([
    ['project', (admin: Admin) => admin.projects.delete(CHECKOUT)],
    ['organization', (admin: Admin) => admin.organizations.delete('acme/payments')],
  ])('a deleted %s is denied even to one whose grant is higher up', async (_, remove) => {
    const { admin, client } = await setUp({ cache });
    await admin.assignments.create('acme', {
      user: 'acme/ci',
      role: 'account-admin',
      resourceGroup: 'all-resources-including-child-scopes',
    });
    const boss = { type: 'user', id: 'acme/ci' } as const;
    expect(await client.can(boss, ...RUN_BUILD)).toBe(true);
    await untilHeard(client, await remove(admin));
    expect(await client.decide(boss, ...RUN_BUILD)).toMatchObject({
      allowed: false,
      reason: 'unknown-scope',
    });
  });

  test('a revoked key, and the key of a disabled service account, are refused at once', async () => {
    const { admin, client } = await setUp({ cache });
    const [first, second] = [
      await admin.keys.create({ serviceAccount: 'acme/ci' }),
      await admin.keys.create({ serviceAccount: 'acme/ci' }),
    ];
    for (const { key } of [first, second]) {
      expect(await client.verifyKey(key)).toEqual({ type: 'serviceAccount', id: 'acme/ci' });
    }
    await untilHeard(client, await admin.keys.revoke(first.id));
    await expect(client.verifyKey(first.key)).rejects.toThrow(UnauthenticatedError);
    await untilHeard(client, await admin.serviceAccounts.update('acme/ci', { disabled: true }));
    await expect(client.verifyKey(second.key)).rejects.toThrow(UnauthenticatedError);
    await untilHeard(client, await admin.serviceAccounts.update('acme/ci', { disabled: false }));
    expect((await client.verifyKey(second.key)).id).toBe('acme/ci');
  });

  test('an answer held across a revocation is not stored, not joined and not used', async () => {
    const { client, relay, revokeDev } = await setUp({ cache });
    await client.can(ops, ...RUN_BUILD);
    const held = relay.holdNextAnswer();
    const early = client.can(dev, ...RUN_BUILD);
    const release = await held;
    await untilHeard(client, await revokeDev());
    expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
    release();
    expect(await early).toBe(false);
    expect(await client.decide(dev, ...RUN_BUILD)).toMatchObject({ allowed: false, cached: true });
  });

  test("a client's very first answer, held across a revocation, is dropped by the stream's replay", async () => {
    const { client, relay, revokeDev } = await setUp({ cache });
    const held = relay.holdNextAnswer();
    const early = client.can(dev, ...RUN_BUILD);
    const release = await held;
    const revoked = await revokeDev();
    release();
    await early;
    await untilHeard(client, revoked);
    expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
  });

  test('atLeast reads its own write, in both directions, with the stream silent', async () => {
    const { admin, client, relay, revokeDev } = await setUp({ cache });
    relay.stream = 'swallow';
    expect(await client.can(dev, ...RUN_BUILD)).toBe(true);
    const revoked = await revokeDev();
    expect(await client.can(dev, ...RUN_BUILD)).toBe(true);
    expect(await client.can(dev, ...RUN_BUILD, { atLeast: revoked.revision })).toBe(false);
    const granted = await admin.groups.addMember('acme/developers', 'dev');
    expect(await client.can(dev, ...RUN_BUILD, { atLeast: granted.revision })).toBe(true);
  });

  test('atLeast does not join a request that set out before the write', async () => {
    const { client, relay, revokeDev } = await setUp({ cache });
    const held = relay.holdNextAnswer();
    const early = client.can(dev, ...RUN_BUILD);
    const release = await held;
    expect(await client.can(dev, ...RUN_BUILD, { atLeast: (await revokeDev()).revision })).toBe(false);
    release();
    await early;
    expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
  });

  test('a revision that does not exist fails that check alone', async () => {
    const { client } = await setUp({ cache });
    const [wrong, right] = await Promise.allSettled([
      client.can(dev, ...RUN_BUILD, { atLeast: 999 }),
      client.can(ops, ...RUN_BUILD),
    ]);
    expect(wrong).toMatchObject({ reason: expect.any(UnavailableError) });
    expect(right).toMatchObject({ value: true });
  });

  test('no entry outlives its assignment or its key', async () => {
    const { admin, client } = await setUp({ cache });
    const end = Date.now() + 2500;
    const expiresAt = new Date(end).toISOString();
    await admin.assignments.update(CHECKOUT, await assignmentOfDevelopers(admin), { expiresAt });
    const { key } = await admin.keys.create({ serviceAccount: 'acme/ci', expiresAt });
    expect(await Promise.all([client.can(dev, ...RUN_BUILD), client.verifyKey(key)])).toEqual([
      true,
      expect.anything(),
    ]);
    await eventually(() => Date.now() > end).toBe(true);
    expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
    await expect(client.verifyKey(key)).rejects.toThrow(UnauthenticatedError);
  });

  test("revoking the app's own key ends what it had cached", async () => {
    const { admin, client } = await setUp({ cache });
    await client.can(dev, ...RUN_BUILD);
    await untilLive(client);
    await admin.keys.revoke((await admin.keys.list()).items.find(({ type }) => type === 'app')!.id);
    await eventually(() => client.stats().entries).toBe(0);
    await expect(client.can(dev, ...RUN_BUILD)).rejects.toThrow(ConfigurationError);
  });

  test('a stream that was cut goes on where it stopped', async () => {
    const { client, relay, revokeDev } = await setUp({ cache });
    await Promise.all([client.can(dev, ...RUN_BUILD), client.can(ops, ...RUN_BUILD)]);
    await untilLive(client);
    relay.stream = 'refuse';
    relay.cutStreams();
    const revoked = await revokeDev();
    relay.stream = 'pass';
    await untilHeard(client, revoked);
    expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
    expect((await client.decide(ops, ...RUN_BUILD)).cached).toBe(true);
  });
});

test('new grants are never judged against old scopes', async () => {
  const { admin, client, relay } = await setUp();
  relay.stream = 'swallow';
  await client.can(ops, ...RUN_BUILD);
  // The project leaves the organization just as dev becomes its admin: neither policy lets dev in.
  const { revision } = await admin.apply({
    ...POLICY,
    orgs: {
      payments: {
        assignments: [
          { user: 'dev', role: 'organization-admin', resourceGroup: 'all-resources-including-child-scopes' },
        ],
      },
      platform: { projects: { checkout: {} } },
    },
  });
  expect(await client.decide(dev, 'secret:delete', { project: 'checkout' })).toMatchObject({
    allowed: false,
    revision,
  });
});

test('a permission that is declared later is known at once', async () => {
  const { admin, client } = await setUp();
  await expect(client.can(ops, 'invoice:approve', { project: 'checkout' })).rejects.toThrow(
    ConfigurationError,
  );
  await untilHeard(client, await admin.resourceTypes.put('invoice', ['approve']));
  expect(await client.can(ops, 'invoice:approve', { project: 'checkout' })).toBe(true);
});
