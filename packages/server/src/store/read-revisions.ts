import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Position } from '@scopegate/core/internal';
import { sql } from 'kysely';
import type { Kind, Stored, StoredRecord } from '../state/stored';
import type { Queries } from './database';
import type { Revision } from './write-revision';

const ROWS_PER_READ = 2000;

export function readHead(queries: Queries): Promise<Position> {
  return queries
    .selectFrom('scopegate_changes')
    .select(['revision', 'stamp'])
    .orderBy('revision', 'desc')
    .limit(1)
    .executeTakeFirstOrThrow();
}

/** The log from `revision` on, as far as it still reaches. */
export async function readLog(queries: Queries, revision: number): Promise<Revision[]> {
  const rows = await queries
    .selectFrom('scopegate_changes')
    .select(['revision', 'stamp', 'account', 'touched'])
    .where('revision', '>=', revision)
    .orderBy('revision')
    .execute();
  return rows.map((row) => ({ ...row, touched: JSON.parse(row.touched) as string[] }));
}

export type RecordName = [account: string, kind: Kind, id: string];

export async function readRemovedAfter(queries: Queries, revision: number): Promise<RecordName[]> {
  const rows = await queries
    .selectFrom('scopegate_changes')
    .select('removed')
    .where('revision', '>', revision)
    .execute();
  return rows.flatMap(({ removed }) => JSON.parse(removed) as RecordName[]);
}

/** Hands over each record written after `revision`, and lets checks run between pages. */
export async function readRecordsAfter(
  queries: Queries,
  revision: number,
  take: (stored: Stored) => void,
): Promise<void> {
  let last = { revision: revision + 1, place: -1 };
  for (;;) {
    const rows = await queries
      .selectFrom('scopegate_records')
      .select(['revision', 'place', 'created', 'origin', 'data'])
      .where(sql<boolean>`(revision, place) > (${last.revision}, ${last.place})`)
      .orderBy('revision')
      .orderBy('place')
      .limit(ROWS_PER_READ)
      .execute();
    for (const row of rows) {
      const origin = row.origin === 'policy' ? 'policy' : 'api';
      take({
        record: JSON.parse(row.data) as StoredRecord,
        revision: row.revision,
        created: row.created,
        origin,
      });
      last = row;
    }
    if (rows.length < ROWS_PER_READ) return;
    await letOthersRun();
  }
}
