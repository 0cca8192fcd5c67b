// kill -9 at the worst moments, on both stores.
import { statSync } from 'node:fs';
import { createAdmin, type Admin } from 'scopegate/client';
import { describe, expect, test, vi } from 'vitest';
import { query } from '../support/postgres';
import { spawnServer, stopProcess } from '../support/processes';
import { serve, SQLITE, STORES } from '../support/servers';
import { workloadPolicy } from '../support/workload';
import { wholeAudit } from './whole-audit';

const PATIENTLY = { timeout: 50_000, interval: 2 };
const MIB = 2 ** 20;

/** Whether megabytes of a transaction have reached the database, committed or not. */
async function isDeepInWrite(db: string): Promise<boolean> {
  if (!db.startsWith('postgres:')) return statSync(`${db}-wal`).size > MIB;
  const [{ size }] = await query(db, "select pg_relation_size('scopegate_records') as size");
  return Number(size) > MIB / 2;
}

describe.each(STORES)('on $name', (store) => {
  test('replicas that start on a new database at the same moment make one operator key', async () => {
    const db = await store.create();
    const servers = await Promise.all([spawnServer(db), spawnServer(db), spawnServer(db)]);
    const keys = servers.flatMap(({ operatorKey }) => operatorKey ?? []);
    expect(keys).toHaveLength(1);
    for (const { url, child } of servers) {
      expect((await createAdmin({ url, key: keys[0]! }).keys.list()).items).toHaveLength(1);
      await stopProcess(child);
    }
  });

  test('after kill -9 during writes, each is there with its audit entry or not at all, and none acknowledged is lost', async () => {
    const db = await store.create();
    const acknowledged = new Map<string, number>();
    let key: string | undefined;
    let sent = 0;
    const keepWriting = async (operator: Admin) => {
      for (;;) {
        const id = `user-${sent++}`;
        acknowledged.set(id, (await operator.users.put('acme', id)).revision);
      }
    };
    for (const goal of [20, 45]) {
      const { url, operatorKey, child } = await spawnServer(db);
      const operator = createAdmin({ url, key: (key ??= operatorKey!) });
      await operator.accounts.put('acme');
      const writers = Promise.allSettled(Array.from({ length: 8 }, () => keepWriting(operator)));
      await vi.waitUntil(() => acknowledged.size >= goal, PATIENTLY);
      await stopProcess(child);
      for (const writer of await writers) expect(writer).toMatchObject({ reason: { code: 'unavailable' } });
    }

    const { operator } = await serve({ db, operatorKey: key });
    const revisionsOf = (items: readonly { id: string; revision: number }[]) =>
      Object.fromEntries(items.map(({ id, revision }) => [id, revision]));
    const stored = revisionsOf((await operator.users.list('acme', { limit: 1000 })).items);
    expect(stored).toMatchObject(Object.fromEntries(acknowledged));
    expect(revisionsOf((await wholeAudit(operator, 'acme')).filter(({ kind }) => kind === 'user'))).toEqual(
      stored,
    );
  });

  test('after kill -9 during an apply, none of it is there; after its answer, all of it', async () => {
    const db = await store.create();
    const [small, large] = [workloadPolicy(30), workloadPolicy(store === SQLITE ? 3000 : 2000)];
    const first = await spawnServer(db);
    const adminAt = ({ url }: { url: string }) => createAdmin({ url, key: first.operatorKey! });
    const contents = async (admin: Admin) =>
      [await admin.export('bench'), await wholeAudit(admin, 'bench')] as const;
    await adminAt(first).apply(small);
    const before = await contents(adminAt(first));

    const applying = adminAt(first)
      .apply(large)
      .catch((error: unknown) => error);
    // The server runs only in short turns, so that it cannot finish while a busy machine holds this test up.
    await vi.waitUntil(async () => {
      first.child.kill('SIGCONT');
      await new Promise((resolve) => setTimeout(resolve, 10));
      first.child.kill('SIGSTOP');
      return isDeepInWrite(db);
    }, PATIENTLY);
    await stopProcess(first.child);
    expect(await applying).toMatchObject({ code: 'unavailable' });

    const second = await spawnServer(db);
    expect(await contents(adminAt(second))).toEqual(before);
    const { created, updated, deleted } = await adminAt(second).apply(large);
    await stopProcess(second.child);

    const { operator } = await serve({ db, operatorKey: first.operatorKey });
    expect(await operator.apply(large, { dryRun: true })).toMatchObject({
      created: 0,
      updated: 0,
      deleted: 0,
    });
    expect(await wholeAudit(operator, 'bench')).toHaveLength(before[1].length + created + updated + deleted);
  });
});
