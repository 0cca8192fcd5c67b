// Past 20,000 changes, the account is built anew beside the live one. Nothing may get lost in the swap.
import { statSync } from 'node:fs';
import { createAdmin } from 'scopegate/client';
import { UnauthenticatedError, type Policy } from 'scopegate/core';
import { expect, test } from 'vitest';
import { servePolicy } from '../support/servers';
import { AUDIENCE, createSigner, ISSUER } from '../support/tokens';

const EVERYWHERE = 'all-resources-including-child-scopes';
const crowd = Array.from({ length: 10_001 }, (_, n) => `user-${n}`);
const user = (id: string) => ({ type: 'user', id }) as const;

const small = {
  version: 1,
  account: 'acme',
  defaultView: false,
  users: ['boss', 'leaver'],
  groups: { admins: { members: ['boss', 'leaver'] } },
  serviceAccounts: { stays: {}, goes: {} },
  assignments: [{ group: 'admins', role: 'account-admin', resourceGroup: EVERYWHERE }],
} satisfies Policy;

const large = (admins: string[]): Policy => ({
  ...small,
  users: ['boss', ...crowd],
  groups: { admins: { members: admins }, crowd: { members: crowd } },
  serviceAccounts: { stays: {} },
  orgs: {
    north: { assignments: [{ group: 'crowd', role: 'organization-viewer', resourceGroup: EVERYWHERE }] },
  },
});

test('a large apply keeps what it does not change, and ends what it removes', async () => {
  const { publicKey, sign } = await createSigner();
  const server = await servePolicy(small, { jwt: { issuer: ISSUER, audience: AUDIENCE, key: publicKey } });
  const { operator, url, db } = server;
  const as = async (sub: string) => createAdmin({ url, key: await sign({ sub }) });
  await operator.apply({ version: 1, account: 'other', users: ['boss'] });
  const [stays, goes] = await Promise.all(
    ['acme/stays', 'acme/goes'].map((serviceAccount) => operator.keys.create({ serviceAccount })),
  );
  const { token } = await operator.invitations.create('acme', { email: 'guest@example.com' });
  const client = server.client();
  expect(await client.can(user('leaver'), 'account:edit')).toBe(true);

  await expect((await as('boss')).apply(large([]))).rejects.toMatchObject({ code: 'last_admin' });
  const { revision: atLeast, created } = await operator.apply({
    ...large(['boss']),
    resourceTypes: { invoice: ['view'] },
  });

  expect(created).toBeGreaterThan(20_000);
  expect(await client.can(user('user-10000'), 'invoice:view', { org: 'north' }, { atLeast })).toBe(true);
  expect(await client.can(user('boss'), 'account:edit', {}, { atLeast })).toBe(true);
  expect(await client.can(user('leaver'), 'account:edit', {}, { atLeast })).toBe(false);
  expect((await client.verifyKey(stays!.key)).id).toBe('acme/stays');
  await expect(client.verifyKey(goes!.key)).rejects.toThrow(UnauthenticatedError);
  expect((await (await as('guest')).invitations.accept(token)).changed).toBe(true);
  expect((await operator.users.list('other')).items).toHaveLength(1);
  expect(await operator.apply(large(['boss']))).toMatchObject({ changed: false, kept: 1 });
  // The log is moved into the file while the server runs, and so does not grow without end.
  await expect.poll(() => statSync(db).size, { timeout: 30_000 }).toBeGreaterThan(2_000_000);
});
