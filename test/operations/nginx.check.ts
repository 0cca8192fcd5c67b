// Two replicas behind real nginx, with the settings of docs/operations.md. Only the addresses are replaced.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createAdmin, createClient } from 'scopegate/client';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle';
import { spawnServer, stopProcess } from '../support/processes';
import { atCleanUp, freePort, scratchFolder } from '../support/scratch';
import { POSTGRES } from '../support/servers';
import { readMetrics } from './metrics';

const PATIENTLY = { timeout: 40_000 };

function documentedSettings(port: number, replicas: string[]): string {
  const page = readFileSync(join(ROOT, 'docs/operations.md'), 'utf8');
  const settings = /```nginx\n([^`]+)```/.exec(page)![1]!;
  expect(settings.match(/^\s*(server \S+|listen .*);/gm)).toHaveLength(replicas.length + 1);
  const hosts = replicas.map((url) => new URL(url).host);
  return settings
    .replace(/server \S+;/g, () => `server ${hosts.shift()};`)
    .replace(/listen .*;/, `listen 127.0.0.1:${port};`);
}

async function startNginx(replicas: string[]): Promise<string> {
  const [folder, port] = [scratchFolder(), await freePort()];
  // Started by root, its workers run as another user.
  chmodSync(folder, 0o755);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid pid; error_log log; events {}
     http { access_log off; ${temporary.join(' ')} ${documentedSettings(port, replicas)} }`,
  );
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  await once(nginx, 'spawn');
  atCleanUp(() => stopProcess(nginx, 'SIGTERM'));
  const url = `http://127.0.0.1:${port}`;
  await expect.poll(async () => (await fetch(`${url}/readyz`)).status, PATIENTLY).toBe(200);
  return url;
}

test('through nginx, a large apply passes and the stream carries revocations, also once its replica is killed', async () => {
  const db = await POSTGRES.create();
  const replicas = await Promise.all([0, 1].map(() => spawnServer(db, { flags: ['--trust-proxy'] })));
  const key = replicas.map(({ operatorKey }) => operatorKey).find(Boolean)!;
  const url = await startNginx(replicas.map((replica) => replica.url));
  const applied = await fetch(`${url}/v1/accounts/acme/policy`, {
    method: 'PUT',
    headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
    body: JSON.stringify({ version: 1, account: 'acme', users: ['alice', 'bob'] }).padEnd(8 * 2 ** 20),
  });
  const { revision: atLeast } = (await applied.json()) as { revision: number };
  expect(applied.status).toBe(200);

  // With a bound of an hour, nothing but the stream can end an entry.
  const client = createClient({ url, key, account: 'acme', maxStalenessMs: 3_600_000, timeoutMs: 20_000 });
  atCleanUp(() => client.close());
  const revoke = async (id: string) => {
    const decide = () => client.decide({ type: 'user', id }, 'secret:view', {}, { atLeast });
    await expect.poll(decide, PATIENTLY).toMatchObject({ allowed: true, cached: true });
    await expect.poll(() => client.stats().stream, PATIENTLY).toBe('live');
    await createAdmin({ url, key }).users.delete('acme', id);
    await expect.poll(decide, PATIENTLY).toMatchObject({ allowed: false });
  };
  await revoke('alice');

  const streams = await Promise.all(
    replicas.map(async (replica) => (await readMetrics(replica.url, key)).scopegate_streams),
  );
  await stopProcess(replicas[streams.indexOf(1)]!.child);
  for (let count = 0; count < 4; count++) {
    expect(await client.explain({ type: 'user', id: 'bob' }, 'secret:view')).toMatchObject({ allowed: true });
  }
  await revoke('bob');
});
