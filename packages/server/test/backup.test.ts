import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { backUpDatabase, restoreDatabase } from 'scopegate/server';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/scratch';
import { serve, servePolicy, STORES } from '../../../test/support/servers';
import { startTcpProxy } from '../../../test/support/tcp-proxy';
import { workloadPolicy } from '../../../test/support/workload';
import { ALICE, eventually, POLICY, runSql } from './fixtures';

const newFile = () => join(scratchFolder(), 'backup.db');
// With a bound of an hour, only a new start can end an entry.
const LONG_BOUND = { maxStalenessMs: 3_600_000 };
const BOB = { type: 'user', id: 'bob' } as const;

describe.each(STORES)('on $name', (store) => {
  test('a backup taken during writes is one state, and restores into either store', async () => {
    const { db, operator, operatorKey } = await servePolicy(workloadPolicy(200), {
      db: await store.create(),
    });
    const file = newFile();
    const written: { revision: number; item: { id: string } }[] = [];
    let backup: { revision: number } | undefined;
    const backingUp = backUpDatabase({ db, file }).then((result) => (backup = result));
    while (!backup) written.push(await operator.users.put('bench', `late-${written.length}`));
    const { revision } = await backingUp;
    for (const late of written) {
      if (late.revision > revision) await operator.users.delete('bench', late.item.id);
    }
    expect(statSync(file).mode & 0o077).toBe(0);
    chmodSync(file, 0o400);
    const bytes = readFileSync(file, 'hex');
    const audit = (admin: typeof operator) => admin.audit('bench', { action: 'policy.apply', limit: 1000 });

    for (const target of STORES) {
      const copy = await target.create();
      expect(await restoreDatabase({ db: copy, file })).toEqual({ revision });
      const restored = await serve({ db: copy, operatorKey });
      expect(await restored.operator.export('bench')).toEqual(await operator.export('bench'));
      expect(await audit(restored.operator)).toEqual(await audit(operator));
    }
    expect(readFileSync(file, 'hex')).toBe(bytes);
    expect(readdirSync(dirname(file))).toEqual(['backup.db']);
  });

  test('running replicas and their clients start afresh after a restore', async () => {
    const { db, operator, client } = await servePolicy(POLICY, { db: await store.create() });
    const file = newFile();
    await backUpDatabase({ db, file });
    const { revision } = await operator.groups.addMember('acme/readers', 'bob');
    const cached = client(LONG_BOUND);
    expect(await cached.can(BOB, 'secret:view', {}, { atLeast: revision })).toBe(true);

    await expect(restoreDatabase({ db, file })).rejects.toThrow(/--replace/);
    await restoreDatabase({ db, file, replace: true });
    await eventually(() => cached.can(BOB, 'secret:view')).toBe(false);
    expect(await cached.can(ALICE, 'secret:view')).toBe(true);
  });

  test.each([1, 3])(
    'a client that missed a restore and %i later writes cannot take them for its own history',
    async (count) => {
      const { db, url, operator, operatorKey, client } = await servePolicy(POLICY, {
        db: await store.create(),
      });
      const file = newFile();
      await backUpDatabase({ db, file });
      const { revision } = await operator.groups.addMember('acme/readers', 'bob');
      // On PostgreSQL the replica misses it all too. A SQLite file cannot be cut off.
      const databaseLink = db.startsWith('postgres:') ? await startTcpProxy(db) : undefined;
      const link = await startTcpProxy(
        databaseLink ? (await serve({ db: databaseLink.url, operatorKey })).url : url,
      );
      const cached = client({ url: link.url, ...LONG_BOUND });
      expect(await cached.can(BOB, 'secret:view', {}, { atLeast: revision })).toBe(true);

      link.cut();
      databaseLink?.cut();
      await restoreDatabase({ db, file, replace: true });
      for (let made = 0; made < count; made++) {
        expect(await operator.users.put('acme', `new-${made}`)).toMatchObject({ revision: revision + made });
      }
      expect(await cached.can(BOB, 'secret:view')).toBe(true);
      databaseLink?.heal();
      link.heal();
      await eventually(() => cached.can(BOB, 'secret:view')).toBe(false);
    },
  );
});

test('a backup never overwrites, and a failed one leaves nothing behind', async () => {
  const { db } = await serve();
  await expect(backUpDatabase({ db, file: db })).rejects.toThrow(/never overwrites/);
  const file = newFile();
  await runSql(db, 'drop table scopegate_key_uses');
  await expect(backUpDatabase({ db, file })).rejects.toThrow(/The copy failed/);
  expect(readdirSync(dirname(file))).toEqual([]);
});

test('what is no whole backup of a known release is refused, and the database stays as it was', async () => {
  const { db, operator } = await servePolicy(POLICY);
  const [good, text, empty, cut, newer] = [newFile(), newFile(), newFile(), newFile(), newFile()];
  await backUpDatabase({ db, file: good });
  writeFileSync(text, 'version: 1\naccount: acme\n');
  writeFileSync(empty, '');
  writeFileSync(cut, readFileSync(good).subarray(0, -4096));
  writeFileSync(newer, readFileSync(good));
  await runSql(newer, 'update scopegate_schema set version = version + 1');
  await operator.users.put('acme', 'carol');

  const refusals = [
    [text, `"${text}" cannot be opened`],
    [empty, 'not a Scopegate database'],
    [cut, 'malformed'],
    [newer, 'from a newer Scopegate'],
    [newFile(), 'There is no file'],
    ['postgres://me:hunter2@127.0.0.1/db', /^A backup is a file. Give its path.$/],
  ] as const;
  for (const [file, message] of refusals) {
    await expect(restoreDatabase({ db, file, replace: true })).rejects.toThrow(message);
  }
  expect(await operator.users.get('acme', 'carol')).toMatchObject({ id: 'carol' });
});
