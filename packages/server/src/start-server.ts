import { once, setMaxListeners } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { isIPv6, type AddressInfo } from 'node:net';
import { InvalidInputError } from '@scopegate/core';
import { LIMITS, quote } from '@scopegate/core/internal';
import type { JwtOptions } from '@scopegate/guard';
import { pino } from 'pino';
import { createApp } from './http/create-app';
import { createMetrics } from './http/metrics';
import { makeOperatorKey } from './operator-key';
import type { Services } from './services';
import { Replica } from './state/replica';
import { KeyUses } from './store/key-uses';
import { causeOf, openDatabase } from './store/open-database';

/** Options of `startServer`. */
export interface ServerOptions {
  /** The path of a SQLite file, or a `postgres://` URL. */
  readonly db: string;
  /** 0 takes any free port. Default: 7400. */
  readonly port?: number;
  /** Default: 127.0.0.1. */
  readonly host?: string;
  /** Lets users call the admin API with their JWT. Default: keys only. */
  readonly jwt?: JwtOptions;
  /** Serves HTTPS, from PEM text. With `clientCa`, callers need a certificate that it signed. */
  readonly tls?: {
    readonly cert: string | Buffer;
    readonly key: string | Buffer;
    readonly clientCa?: string | Buffer;
  };
  /** The base URL that callers use, for the AuthZEN metadata and the OpenAPI document. Default: the one listened on. */
  readonly publicUrl?: string;
  /** Takes a caller's address from the last entry of `X-Forwarded-For`. Only for use behind a proxy. */
  readonly trustProxy?: boolean;
  /** Logs are JSON lines on standard error. Default: `info`. */
  readonly logLevel?: 'silent' | 'error' | 'warn' | 'info' | 'debug';
}

/** A server that is listening. */
export interface RunningServer {
  readonly url: string;
  /** Only when this start prepared a new database. It is never shown again. */
  readonly operatorKey?: string;
  /** Ends the streams, lets requests under way finish for up to 10 s, and closes the database. */
  readonly close: () => Promise<void>;
}

const DEFAULT_PORT = 7400;
const DRAIN_MS = 10_000;
const SAVE_KEY_USES_MS = 30_000;
/** Longer than the 60 s for which common proxies keep an idle connection. */
const KEEP_ALIVE_MS = 65_000;

function createListener({ tls }: ServerOptions, handle: http.RequestListener): http.Server {
  // Twice the longest credential, so that one just past the limit gets a clear refusal.
  const settings = { maxHeaderSize: 2 * LIMITS.credentialBytes, keepAliveTimeout: KEEP_ALIVE_MS };
  if (!tls) return http.createServer(settings, handle);
  try {
    const { cert, key, clientCa: ca } = tls;
    return https.createServer({ ...settings, cert, key, ca, requestCert: ca !== undefined }, handle);
  } catch (error) {
    throw new InvalidInputError(
      `The TLS certificate and key cannot be used: ${causeOf(error)}. Both must be PEM, and match.`,
    );
  }
}

async function listen(
  listener: http.Server,
  { host = '127.0.0.1', port = DEFAULT_PORT, tls }: ServerOptions,
): Promise<string> {
  try {
    // Node takes an empty host to mean every interface.
    if (host === '') throw new Error('the host is empty');
    await once(listener.listen(port, host), 'listening');
  } catch (error) {
    throw new InvalidInputError(
      `Cannot listen on port ${quote(port)} of ${quote(host)}: ${causeOf(error)}. Choose another.`,
    );
  }
  return `${tls ? 'https' : 'http'}://${isIPv6(host) ? `[${host}]` : host}:${(listener.address() as AddressInfo).port}`;
}

async function drain(listener: http.Server): Promise<void> {
  const cutOff = setTimeout(() => listener.closeAllConnections(), DRAIN_MS);
  await new Promise((resolve) => listener.close(resolve));
  clearTimeout(cutOff);
}

function checkPublicUrl(url: string | undefined): string | undefined {
  if (url === undefined || (URL.canParse(url) && /^https?:\/\/[^?#@]+$/.test(url)))
    return url?.replace(/\/$/, '');
  throw new InvalidInputError(
    'The public URL must start with http:// or https://, and have no user, query or fragment.',
  );
}

/**
 * Starts the decision and admin server in this process. A new database is prepared first.
 *
 * @throws InvalidInputError for a busy port, an unusable file or a database from a newer release.
 * @throws UnavailableError when PostgreSQL cannot be reached.
 * @example
 * const { url, operatorKey, close } = await startServer({ db: 'scopegate.db' });
 */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const publicUrl = checkPublicUrl(options.publicUrl);
  const logger = pino({ level: options.logLevel ?? 'info', base: undefined }, process.stderr);
  const database = await openDatabase(options.db);
  const replica = new Replica(database, logger);
  const keyUses = new KeyUses(database);
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  let url = '';
  const services: Services = {
    database,
    replica,
    keyUses,
    logger,
    metrics: createMetrics(replica),
    closing: closing.signal,
    publicUrl: () => publicUrl ?? url,
  };

  const saveKeyUses = (): Promise<void> =>
    keyUses
      .save()
      .catch((error: unknown) => logger.warn({ cause: causeOf(error) }, "Keys' last uses were not saved"));
  const saving = setInterval(() => void saveKeyUses(), SAVE_KEY_USES_MS);
  let listener: http.Server | undefined;
  let closed: Promise<void> | undefined;
  const shutDown = async (): Promise<void> => {
    closing.abort();
    clearInterval(saving);
    if (listener) await drain(listener);
    await replica.stop();
    await saveKeyUses();
    await database.close();
  };

  try {
    const handle = createApp(services, options).callback();
    listener = createListener(options, (request, response) => void handle(request, response));
    await replica.sync();
    replica.follow();
    url = await listen(listener, options);
    // Last, since a start that failed after this would lose the only showing of the key.
    const operatorKey = await makeOperatorKey(replica, false);
    logger.info({ url, revision: replica.position.revision }, 'Listening');
    return { url, ...(operatorKey !== undefined && { operatorKey }), close: () => (closed ??= shutDown()) };
  } catch (error) {
    await shutDown();
    throw error;
  }
}
