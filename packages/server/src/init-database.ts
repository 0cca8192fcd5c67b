import { ConflictError } from '@scopegate/core';
import { pino } from 'pino';
import { makeOperatorKey } from './operator-key';
import { Replica } from './state/replica';
import { openDatabase } from './store/open-database';

/**
 * Prepares a SQLite file or a PostgreSQL database, and returns its operator key, which is never shown again.
 * `replaceOperatorKey` is for a lost one: it makes a new key and revokes the old, and running servers follow.
 *
 * @throws ConflictError when the database has an operator key already.
 */
export async function initDatabase(options: {
  db: string;
  replaceOperatorKey?: boolean;
}): Promise<{ operatorKey: string }> {
  const database = await openDatabase(options.db);
  try {
    const operatorKey = await makeOperatorKey(
      new Replica(database, pino({ level: 'silent' })),
      options.replaceOperatorKey === true,
    );
    if (operatorKey !== undefined) return { operatorKey };
    throw new ConflictError(
      'The database is already prepared, and its operator key was shown then. If that is lost, run init with --replace-operator-key.',
    );
  } finally {
    await database.close();
  }
}
