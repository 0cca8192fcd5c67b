import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { query } from '../support/postgres';
import { STORES } from '../support/servers';
import { allPages, inDays, ORG, outcomeOf, PROJECT, PROJECT_ADMIN, startWorld, type World } from './fixture';

/** Every byte of a SQLite database and its log, or every row of a PostgreSQL one. */
async function contentsOf(db: string): Promise<string> {
  if (!db.startsWith('postgres')) {
    return readdirSync(dirname(db))
      .map((file) => readFileSync(join(dirname(db), file), 'latin1'))
      .join();
  }
  const tables = await query(db, `select tablename from pg_tables where schemaname = 'public'`);
  return JSON.stringify(
    await Promise.all(tables.map(({ tablename }) => query(db, `select * from ${tablename}`))),
  );
}

afterEach(() => vi.useRealTimers());

describe.each(STORES)('the audit log on $name', (store) => {
  let world: World;
  beforeAll(async () => (world = await startWorld(store)));
  beforeEach(() => world.reset());

  test('says who changed what, where and when, with before and after', async () => {
    const pat = await world.as('pat');
    const id = `${PROJECT}/runner`;
    const startedAt = new Date().toISOString();
    const { revision } = await pat.roles.put(id, { permissions: ['pipeline:view'] });
    await pat.roles.update(id, { permissions: ['pipeline:execute'] });
    await pat.roles.delete(id);
    const common = {
      actor: { type: 'user', id: 'pat' },
      kind: 'role',
      scope: PROJECT,
      id,
      at: expect.toSatisfy((at) => at >= startedAt),
    };
    const [first, second] = [
      { id, permissions: ['pipeline:view'] },
      { id, permissions: ['pipeline:execute'] },
    ];
    expect((await pat.audit(PROJECT, { kind: 'role' })).items).toEqual([
      { ...common, revision: revision + 2, action: 'roles.delete', operation: 'delete', before: second },
      {
        ...common,
        revision: revision + 1,
        action: 'roles.update',
        operation: 'update',
        before: first,
        after: second,
      },
      { ...common, revision, action: 'roles.put', operation: 'create', after: first },
    ]);
  });

  test('has each part of a cascade, and nothing of a refusal, a repeat or a dry run', async () => {
    const root = await world.as('root');
    const { revision } = await root.users.delete('acme', 'pat');
    await root.users.delete('acme', 'pat');
    await outcomeOf(root.users.delete('acme', 'root'));
    await world.operator.apply({ version: 1, account: 'acme' }, { dryRun: true });
    const latest = (await root.audit('acme')).items.filter((entry) => entry.revision >= revision);
    expect(latest).toMatchObject([
      { kind: 'assignment', scope: PROJECT, revision },
      { kind: 'user', id: 'pat', revision },
    ]);
  });

  test('can be filtered and paged', async () => {
    const root = await world.as('root');
    await root.groups.put('acme/a');
    const tomorrow = inDays(1);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(tomorrow) });
    await (await world.as('olga')).groups.put(`${ORG}/b`);
    vi.useRealTimers();
    await root.groups.delete('acme/a');
    const found = async (filter: object, scope = 'acme') =>
      (await root.audit(scope, { kind: 'group', ...filter })).items.map(
        ({ operation, id }) => `${operation} ${id}`,
      );
    expect(await found({ actor: 'olga' })).toEqual(['create acme/pay/b']);
    expect(await found({ action: 'groups.delete' })).toEqual(['delete acme/a']);
    expect(await found({ since: tomorrow })).toEqual(['create acme/pay/b']);
    expect(await found({}, ORG)).toEqual(['create acme/pay/b']);
    for (const filter of [{ id: 'acme/a' }, { until: tomorrow }]) {
      expect(await found(filter)).toEqual(['delete acme/a', 'create acme/a']);
    }
    const pages = await allPages((after) => root.audit('acme', { limit: 4, after }));
    expect(pages.length).toBeGreaterThan(3);
    expect(pages.flat()).toEqual((await root.audit('acme')).items);
  });

  test('shows a reader only their scopes, and nothing of an earlier scope of that name', async () => {
    const { operator } = world;
    await operator.organizations.put('acme/payroll');
    const scopesSeen = async (user: string, scope: string) =>
      [...new Set((await (await world.as(user)).audit(scope)).items.map((entry) => entry.scope))].sort();
    for (const scope of ['acme', ORG]) {
      expect(await scopesSeen('olga', scope)).toEqual([ORG, 'acme/pay/api', PROJECT]);
    }
    expect(await outcomeOf(scopesSeen('bob', PROJECT))).toBe('forbidden');

    await operator.projects.delete(PROJECT);
    const { revision } = await operator.projects.put(PROJECT);
    await operator.assignments.create(PROJECT, { user: 'bob', ...PROJECT_ADMIN });
    const bob = await world.as('bob');
    for (const scope of ['acme', ORG, PROJECT]) {
      expect((await bob.audit(scope)).items.map((entry) => entry.revision)).toEqual([revision + 1, revision]);
    }
  });

  test('holds no secret and no hash, and the database no secret', async () => {
    const { operator } = world;
    await operator.serviceAccounts.put('acme/ci');
    const first = await operator.keys.create({ serviceAccount: 'acme/ci' });
    const second = await operator.keys.rotate(first.id);
    await operator.keys.revoke(second.id);
    const app = await operator.keys.create({ app: 'shop' });
    const { token } = await operator.invitations.create('acme', { email: 'x@example.com' });
    const jwt = await world.tokenOf('new');
    await world.withKey(jwt).invitations.accept(token);

    const shown = JSON.stringify([
      await operator.audit('acme'),
      await operator.audit(null),
      await operator.keys.list(),
      await operator.export('acme'),
    ]);
    const stored = await contentsOf(world.db);
    for (const text of [shown, stored]) {
      for (const trace of [first.id, app.id, 'x@example.com']) expect(text.includes(trace)).toBe(true);
    }
    for (const secret of [world.operatorKey, first.key, second.key, app.key, token, jwt]) {
      const randomPart = secret.slice(-40, -8);
      expect([shown.includes(randomPart), stored.includes(randomPart)]).toEqual([false, false]);
      expect(shown.includes(createHash('sha256').update(secret).digest('hex'))).toBe(false);
    }
  });
});
