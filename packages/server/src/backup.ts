import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { ConflictError, InvalidInputError } from '@scopegate/core';
import { quote } from '@scopegate/core/internal';
import { copyTables } from './store/copy-tables';
import type { Database } from './store/database';
import { openDatabase } from './store/open-database';
import { readHead } from './store/read-revisions';

async function copy(from: string, to: string, mayReplace: boolean): Promise<{ revision: number }> {
  const source = await openDatabase(from, { mustExist: true });
  let target: Database | undefined;
  try {
    const opened = (target = await openDatabase(to));
    return await source.snapshot((reads) =>
      opened.write(async (writes) => {
        if (!mayReplace && (await readHead(writes)).revision > 0) {
          throw new ConflictError(
            'The database is not empty. To replace all that it holds, restore with --replace.',
          );
        }
        await copyTables(reads, writes);
        const { revision } = await readHead(writes);
        await opened.announce(writes, revision);
        return { revision };
      }),
    );
  } finally {
    await source.close();
    await target?.close();
  }
}

/**
 * Copies one consistent state of a SQLite or PostgreSQL database to a new SQLite file. Servers can keep running.
 *
 * @throws InvalidInputError when the file exists, or the database does not.
 */
export async function backUpDatabase({
  db,
  file,
}: {
  db: string;
  file: string;
}): Promise<{ revision: number }> {
  if (existsSync(file))
    throw new InvalidInputError(`${quote(file)} exists. A backup never overwrites a file.`);
  // A backup that was cut short must not look like a whole one.
  const partial = `${file}.${process.pid}.partial`;
  try {
    const result = await copy(db, partial, false);
    await rename(partial, file);
    return result;
  } finally {
    await Promise.all(['', '-wal', '-shm'].map((suffix) => rm(partial + suffix, { force: true })));
  }
}

/**
 * Fills a SQLite or PostgreSQL database from a backup, in one transaction. Running servers and their clients
 * start afresh. Whatever was revoked after the backup holds again.
 *
 * @throws ConflictError when the database is not empty, unless `replace` is set.
 */
export function restoreDatabase({
  db,
  file,
  replace,
}: {
  db: string;
  file: string;
  replace?: boolean;
}): Promise<{ revision: number }> {
  return copy(file, db, replace === true);
}
