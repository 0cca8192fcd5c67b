// What an operator sees of a running server: its shutdown, its logs and its metrics.
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { createAdmin, createClient } from 'scopegate/client';
import { expect, test } from 'vitest';
import { query } from '../support/postgres';
import { spawnServer, stopProcess } from '../support/processes';
import { freePort } from '../support/scratch';
import { POSTGRES, servePolicy, SQLITE } from '../support/servers';
import { startTcpProxy } from '../support/tcp-proxy';
import { readMetrics } from './metrics';

const PATIENTLY = { timeout: 40_000 };
const bearer = (key: string) => ({ authorization: `Bearer ${key}` });

test('on SIGTERM, streams end, a write under way finishes, and the process exits with 0', async () => {
  const { url, child, operatorKey } = await spawnServer(await SQLITE.create());
  const headers = { ...bearer(operatorKey!), 'content-type': 'application/json' };
  const unused = connect(Number(new URL(url).port), '127.0.0.1').resume();
  const unusedClosed = once(unused, 'close');
  const stream = await fetch(`${url}/v1/changes`, { headers });
  const write = request(`${url}/v1/accounts/acme`, {
    method: 'PUT',
    headers: { ...headers, expect: '100-continue' },
  });
  await once(write, 'continue');

  const exitCode = stopProcess(child, 'SIGTERM');
  expect(await stream.text()).toContain('"type":"reset"');
  await unusedClosed;
  await expect(fetch(`${url}/readyz`)).rejects.toThrow('fetch failed');
  const [response] = await once(write.end('{"name":"Acme"}'), 'response');
  expect(response.headers.connection).toBe('close');
  expect(await json(response)).toMatchObject({ changed: true, item: { name: 'Acme' } });
  expect(await exitCode).toBe(0);
});

test('logs are JSON lines with no secret, through failures and a shutdown with the database gone silent', async () => {
  const db = await POSTGRES.create();
  const link = await startTcpProxy(db);
  const { url, child, operatorKey, log } = await spawnServer(link.url, { flags: ['--log-level', 'debug'] });
  const operator = createAdmin({ url, key: operatorKey! });
  await operator.apply({ version: 1, account: 'acme', serviceAccounts: { ci: {} } });
  const { key } = await operator.keys.create({ serviceAccount: 'acme/ci' });
  const { token } = await operator.invitations.create('acme', { email: 'new@example.com' });
  for (let count = 0; count < 200 && !log().includes('Limiting'); count++) {
    await fetch(`${url}/v1/accounts?key=${key}`, { headers: bearer(`${key}x`) });
  }
  await query(db, 'alter table scopegate_audit rename to moved');
  await expect(operator.keys.create({ app: 'shop' })).rejects.toMatchObject({ code: 'unavailable' });
  link.cut();
  await expect.poll(log, PATIENTLY).toContain('Lost the database');
  link.heal();
  await expect.poll(log, PATIENTLY).toContain('The database is back');
  link.swallow();
  expect(await stopProcess(child, 'SIGTERM')).toBe(0);

  const lines = log()
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.map(({ msg }) => msg)).toEqual(
    expect.arrayContaining([
      'Listening',
      'Changed',
      'Limiting failed authentications',
      'A write failed in the database',
      'Stopped',
    ]),
  );
  for (const secret of [operatorKey!, key, token]) expect(log()).not.toContain(secret.slice(-32));
  expect(log()).not.toContain(new URL(db).password);
});

test('a database that cannot be reached ends the start with its cause, and without its password', async () => {
  const failure = await spawnServer(`postgres://me:hunter2@127.0.0.1:${await freePort()}/db`).catch(String);
  expect(failure).toMatch(/exited with 3[^]*ECONNREFUSED/);
  expect(failure).not.toContain('hunter2');
});

test('metrics need a key, count what happened, and take no label from a caller', async () => {
  const { url, appKey, operator } = await servePolicy({ version: 1, account: 'acme', users: ['alice'] });
  const { revision } = await operator.users.put('acme', 'bob');
  const client = createClient({
    url,
    key: appKey,
    cache: 'decisions',
    timeoutMs: 20_000,
    maxStalenessMs: 60_000,
  });
  for (const id of ['alice', 'bob', 'mallory']) await client.can({ type: 'user', id }, 'secret:view');
  await fetch(`${url}/mallory`);
  expect((await fetch(`${url}/metrics`)).status).toBe(401);

  await expect
    .poll(() => readMetrics(url, appKey), PATIENTLY)
    .toMatchObject({
      scopegate_revision: revision,
      scopegate_streams: 1,
      'scopegate_decisions_total{reason="granted"}': 2,
      'scopegate_decisions_total{reason="unknown-principal"}': 1,
      'scopegate_request_duration_seconds_count{action="decisions.lookups",status="200"}': 3,
      'scopegate_request_duration_seconds_count{action="status.metrics",status="401"}': 1,
    });
  expect(Object.keys(await readMetrics(url, appKey)).join()).not.toMatch(/mallory|acme/);
  client.close();
  await expect.poll(() => readMetrics(url, appKey), PATIENTLY).toMatchObject({ scopegate_streams: 0 });
});
