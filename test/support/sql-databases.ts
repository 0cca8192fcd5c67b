// An app's own database, of either kind, to run filters against.
import Libsql from 'libsql';
import pg from 'pg';
import { atCleanUp } from './scratch';
import { POSTGRES } from './servers';

export type Run = (sql: string, params?: unknown[]) => Promise<any[]>;

export const SQL_DATABASES = [
  {
    dialect: 'sqlite',
    open: async (): Promise<Run> => {
      const database = new Libsql(':memory:');
      return async (sql, params = []) => database.prepare(sql).all(params);
    },
  },
  {
    dialect: 'postgres',
    open: async (): Promise<Run> => {
      const client = new pg.Client(await POSTGRES.create());
      await client.connect();
      atCleanUp(() => client.end());
      return async (sql, params) => (await client.query(sql, params)).rows;
    },
  },
] as const;
