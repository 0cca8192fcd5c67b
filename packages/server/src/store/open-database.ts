import { existsSync } from 'node:fs';
import { InvalidInputError, ScopegateError, UnavailableError } from '@scopegate/core';
import { printable, quote } from '@scopegate/core/internal';
import type { Database } from './database';
import { checkSchemaVersion, migrate } from './migrations';

const POSTGRES_URL = /^postgres(ql)?:\/\//i;

/** The driver's own words. Errors are not passed on whole, since some carry the URL and its password. */
export function causeOf(error: unknown): string {
  const { message, code } = error as { message?: string; code?: string };
  return printable([message, code].find(Boolean) ?? 'no cause given');
}

/** Opens a SQLite file or a PostgreSQL URL, loading only that driver, and brings the schema up to date. */
export async function openDatabase(location: string, { mustExist = false } = {}): Promise<Database> {
  const isPostgres = POSTGRES_URL.test(location);
  // Such text is not quoted, since a misspelt URL holds a password.
  if (!isPostgres && /^$|^:memory:$|^file:|:\/\/|:.*@|password=/i.test(location)) {
    throw new InvalidInputError('The database must be the path of a SQLite file, or a postgres:// URL.');
  }
  if (mustExist && !isPostgres && !existsSync(location))
    throw new InvalidInputError(`There is no file ${quote(location)}.`);
  let database: Database | undefined;
  try {
    database = isPostgres
      ? await (await import('./postgres')).openPostgres(location)
      : await (await import('./sqlite')).openSqlite(location);
    if (mustExist && (await checkSchemaVersion(database.reader)) === 0) {
      throw new InvalidInputError('That is not a Scopegate database: it has none of its tables.');
    }
    await migrate(database);
    return database;
  } catch (error) {
    await database?.close();
    if (error instanceof ScopegateError) throw error;
    if (isPostgres)
      throw new UnavailableError(`The PostgreSQL database cannot be opened: ${causeOf(error)}.`);
    throw new InvalidInputError(
      `${quote(location)} cannot be opened as a SQLite database: ${causeOf(error)}.`,
    );
  }
}
