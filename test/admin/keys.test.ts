import type { Admin } from 'scopegate/client';
import { initDatabase } from 'scopegate/server';
import { afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { serve } from '../support/servers';
import { idsOf, inDays, outcomeOf, PROJECT, refusalOf, startWorld, type World } from './fixture';

const serviceAccount = `${PROJECT}/ci`;
let world: World;
let pat: Admin;
beforeAll(async () => {
  world = await startWorld();
  pat = await world.as('pat');
});
beforeEach(async () => {
  await world.reset();
  await pat.serviceAccounts.put(serviceAccount);
});
afterEach(() => vi.useRealTimers());

const works = async ({ key }: { key: string }) =>
  (await world.send('GET', '/v1/openapi.json', { key })).status === 200;
const daysLeft = ({ expiresAt }: { expiresAt: string | null }) =>
  Math.round((Date.parse(expiresAt!) - Date.now()) / 86_400_000);
const skipDays = (days: number) => vi.useFakeTimers({ toFake: ['Date'], now: new Date(inDays(days)) });

test('a key is shown once, and listed with its last use', async () => {
  const { key, revision, changed, ...shown } = await pat.keys.create({ serviceAccount });
  expect(key).toMatch(new RegExp(`^sg_sa_${shown.id}_[0-9a-f]{72}$`));
  expect((await pat.keys.list({ serviceAccount })).items).toEqual([shown]);
  const before = new Date().toISOString();
  expect(await works({ key })).toBe(true);
  expect((await pat.keys.list({ serviceAccount })).items[0]!.lastUsedAt! >= before).toBe(true);
});

test("a service account's key lasts 90 days unless told otherwise, and an app's does not expire", async () => {
  const usual = await pat.keys.create({ serviceAccount });
  const lasting = await pat.keys.create({ serviceAccount, expiresAt: null });
  const app = await world.operator.keys.create({ app: 'shop', account: 'acme' });
  expect(await outcomeOf(pat.keys.create({ serviceAccount, expiresAt: inDays(-1) }))).toBe('invalid_input');
  skipDays(89);
  expect(await works(usual)).toBe(true);
  skipDays(2);
  expect(await Promise.all([usual, lasting, app].map(works))).toEqual([false, true, true]);
});

test('a rotated key works through its grace period, and its successor lasts as long as it was made to', async () => {
  const old = await pat.keys.create({ serviceAccount, expiresAt: inDays(10) });
  const next = await pat.keys.rotate(old.id);
  expect(daysLeft(next)).toBe(10);
  const listed = (await pat.keys.list({ serviceAccount })).items.find(({ id }) => id === old.id)!;
  expect([listed.replacedBy, daysLeft(listed)]).toEqual([next.id, 1]);
  expect(await Promise.all([old, next].map(works))).toEqual([true, true]);
  skipDays(1);
  expect(await Promise.all([old, next].map(works))).toEqual([false, true]);
});

test('a grace period can be nil, and never prolongs a key', async () => {
  const old = await pat.keys.create({ serviceAccount, expiresAt: inDays(1) });
  const next = await pat.keys.rotate(old.id, { graceSeconds: 30 * 86_400, expiresAt: inDays(5) });
  await pat.keys.rotate(next.id, { graceSeconds: 0 });
  expect(await works(next)).toBe(false);
  skipDays(1);
  expect(await works(old)).toBe(false);
});

test('a repeated creation or rotation makes no second key', async () => {
  const url = '/v1/accounts/acme/orgs/pay/projects/web/service-accounts/ci/keys';
  const create = () => world.send('POST', url, { headers: { 'idempotency-key': 'once' } });
  const answers = (await Promise.all([create(), create()])).map(({ body }) => body);
  expect(answers[0].id).toBe(answers[1].id);
  expect(answers.filter(({ key }) => key !== undefined)).toHaveLength(1);
  const next = await pat.keys.rotate(answers[0].id);
  expect((await refusalOf(pat.keys.rotate(answers[0].id))).message).toContain(next.id);
  expect(idsOf(await pat.keys.list({ serviceAccount })).sort()).toEqual([answers[0].id, next.id].sort());
});

test('revoking ends one key for good; disabling the service account suspends them all', async () => {
  const keys = [await pat.keys.create({ serviceAccount }), await pat.keys.create({ serviceAccount })];
  await pat.keys.revoke(keys[0]!.id);
  expect(await Promise.all(keys.map(works))).toEqual([false, true]);
  expect(await outcomeOf(pat.keys.rotate(keys[0]!.id))).toBe('conflict');
  await pat.serviceAccounts.update(serviceAccount, { disabled: true });
  expect(await Promise.all(keys.map(works))).toEqual([false, false]);
  await pat.serviceAccounts.update(serviceAccount, { disabled: false });
  expect(await Promise.all(keys.map(works))).toEqual([false, true]);
});

test("even an account's admin cannot touch app and operator keys, or tell them from unknown ones", async () => {
  const root = await world.as('root');
  const app = await world.operator.keys.create({ app: 'shop', account: 'acme' });
  const ids = [app.id, world.operatorKey.split('_')[2]!, '0'.repeat(16)];
  const refusals = await Promise.all(
    ids.flatMap((id) => [root.keys.rotate(id), root.keys.revoke(id)]).map(refusalOf),
  );
  expect([...new Set(refusals.map(({ code, message }) => `${code}: ${message}`))]).toEqual([
    'forbidden: There is no such key among those that you may manage.',
  ]);
});

test('the operator key can be rotated but not lost by revocation, and the database can replace it', async () => {
  const { operator, operatorKey, db } = await serve();
  const id = operatorKey.split('_')[2]!;
  expect(await outcomeOf(operator.keys.revoke(id))).toBe('conflict');
  const next = await operator.keys.rotate(id);
  expect(await outcomeOf(operator.keys.revoke(next.id))).toBe('conflict');

  const replaced = await initDatabase({ db, replaceOperatorKey: true });
  expect(await outcomeOf(operator.accounts.list())).toBe('unauthenticated');
  const again = await serve({ db, operatorKey: replaced.operatorKey });
  const { items } = await again.operator.keys.list();
  expect(
    items
      .filter(({ revokedAt }) => revokedAt)
      .map((key) => key.id)
      .sort(),
  ).toEqual([id, next.id].sort());
});

test('rotating again cuts the grace period short, and never prolongs it', async () => {
  const old = await pat.keys.create({ serviceAccount });
  const next = await pat.keys.rotate(old.id);
  expect((await refusalOf(pat.keys.rotate(old.id, { graceSeconds: 0 }))).message).toContain('now as short');
  await refusalOf(pat.keys.rotate(old.id, { graceSeconds: 3600 }));
  expect([await works(old), await works(next)]).toEqual([false, true]);
});

test('a key that is pasted into a text is refused, and not repeated', async () => {
  const { key } = await pat.keys.create({ serviceAccount });
  for (const write of [
    () => pat.serviceAccounts.put(serviceAccount, { description: `Its key is ${key}` }),
    () => pat.resourceGroups.put(`${PROJECT}/named`, { resources: [{ type: 'secret', ids: [key] }] }),
    () => world.operator.keys.create({ app: key }),
    () => world.operator.apply({ version: 1, account: 'leaky', users: [key] }),
  ]) {
    const { message } = await refusalOf(write());
    expect(message).toContain('has a key');
    expect(message).not.toContain(key.slice(30));
  }
});
