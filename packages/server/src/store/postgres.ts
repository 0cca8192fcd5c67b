import { Socket } from 'node:net';
import { InvalidInputError } from '@scopegate/core';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { inTransaction, type Database, type Queries } from './database';

const CHANNEL = 'scopegate_changes';
const WRITE_LOCK = 0x73636f70;
const CONNECT_TIMEOUT_MS = 5000;
const LOCK_TIMEOUT_MS = 60_000;
/** How long a frozen replica can keep the write lock from the others. */
const IDLE_WRITE_TIMEOUT_MS = 10_000;
const SILENT_READ_TIMEOUT_MS = 10_000;
const LISTENER_PING_MS = 3000;
const LISTENER_RETRY_MS = 250;

const BEGIN_WRITE = `begin isolation level read committed;
  set local lock_timeout = ${LOCK_TIMEOUT_MS};
  set local idle_in_transaction_session_timeout = ${IDLE_WRITE_TIMEOUT_MS};
  select pg_advisory_xact_lock(${WRITE_LOCK})`;

// A failure reaches whoever uses the connection next. Without a listener it would end the process.
const ignore = (): void => undefined;

function settingsFor(url: string, silenceMs: number): pg.ClientConfig {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return {
    connectionString: url,
    fallback_application_name: 'scopegate',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    types,
    // A network that swallows packets raises no error, so silence has to end the connection.
    stream() {
      const socket = new Socket();
      return socket.setTimeout(silenceMs, () => socket.destroy(new Error('The database went silent.')));
    },
  };
}

function connect(url: string, max: number, silenceMs: number): Queries {
  const pool = new pg.Pool({ ...settingsFor(url, silenceMs), max, idleTimeoutMillis: silenceMs / 2 });
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

/** Listens until the returned function is called, reconnecting as often as it takes. */
function keepListening(url: string, onRevision: (revision: number) => void): () => Promise<void> {
  let client: pg.Client | undefined;
  let retry: NodeJS.Timeout | undefined;
  const start = (): void => {
    const current = (client = new pg.Client(settingsFor(url, SILENT_READ_TIMEOUT_MS)));
    const ping = setInterval(() => void current.query('select 1').catch(ignore), LISTENER_PING_MS).unref();
    current.on('error', ignore).on('notification', ({ payload }) => onRevision(Number(payload)));
    current.once('end', () => {
      clearInterval(ping);
      if (client === current) retry = setTimeout(start, LISTENER_RETRY_MS).unref();
    });
    current
      .connect()
      .then(() => current.query(`listen ${CHANNEL}`))
      .catch(() => current.end().catch(ignore));
  };
  start();
  return async () => {
    const last = client;
    client = undefined;
    clearTimeout(retry);
    await last?.end().catch(ignore);
  };
}

export async function openPostgres(url: string): Promise<Database> {
  const reader = connect(url, 4, SILENT_READ_TIMEOUT_MS);
  const writer = connect(url, 2, LOCK_TIMEOUT_MS + SILENT_READ_TIMEOUT_MS);
  let stopListening: (() => Promise<void>) | undefined;
  const close = async (): Promise<void> => {
    await Promise.all([stopListening?.(), reader.destroy(), writer.destroy()]);
  };
  try {
    const { rows } = await sql<{ standby: boolean }>`select pg_is_in_recovery() as standby`.execute(reader);
    if (rows[0]?.standby) {
      throw new InvalidInputError(
        'This PostgreSQL server is a standby, which can lag. Give the URL of the primary.',
      );
    }
  } catch (error) {
    await close();
    throw error;
  }
  return {
    reader,
    snapshot: (work) => inTransaction(reader, 'begin isolation level repeatable read read only', work),
    write: (work) => inTransaction(writer, BEGIN_WRITE, work),
    async announce(queries, revision) {
      await sql`select pg_notify(${CHANNEL}, ${String(revision)})`.execute(queries);
    },
    listen(onRevision) {
      stopListening = keepListening(url, onRevision);
    },
    close,
  };
}
