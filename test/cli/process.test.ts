import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, it } from 'vitest';
import { bundled } from '../support/bundle';
import { atCleanUp } from '../support/scratch';
import { serve } from '../support/servers';
import { AUDIENCE, createSigner, ISSUER, startKeyHost } from '../support/tokens';
import { commandWith, newPath, offline, POLICY, saved, setUp } from './command';

function start(args: string[], env = {}) {
  const child = spawn(process.execPath, [bundled('packages/cli/src/bin.ts'), ...args], { env });
  atCleanUp(() => child.kill('SIGKILL'));
  return { child, stderr: text(child.stderr), code: once(child, 'exit').then(([code]) => code) };
}

const linesOf = ({ child }: ReturnType<typeof start>) =>
  createInterface(child.stdout)[Symbol.asyncIterator]();

it('serves, shows the operator key on a new database only, and stops on either signal', async () => {
  const db = newPath('.db');
  const signer = await createSigner();
  const { jwksUri } = await startKeyHost(signer);
  const jwt = ['--issuer', ISSUER, '--audience', AUDIENCE, '--jwks-uri', jwksUri];
  const first = start(
    ['serve', '--json', '--port', '0', '--public-url', 'https://access.example.test', ...jwt],
    { SCOPEGATE_DB: db },
  );
  const lines = linesOf(first);
  const { url, operatorKey, ...others } = JSON.parse((await lines.next()).value);
  expect([url, others]).toEqual([expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+$/), {}]);
  const as = (key: string) => commandWith({ SCOPEGATE_URL: url, SCOPEGATE_KEY: key });
  await as(operatorKey)('apply', saved(POLICY));
  expect((await as(await signer.sign({ sub: 'admin' })).json('org list acme')).items).toHaveLength(1);
  first.child.kill('SIGTERM');
  expect([await first.code, (await lines.next()).done]).toEqual([0, true]);
  expect(await first.stderr).toContain('"msg":"Listening"');
  expect(await first.stderr).not.toContain(operatorKey);

  const second = start(['serve', '--db', db, '--port', '0', '--log-level', 'silent']);
  const later = linesOf(second);
  const [, secondUrl] = /^Listening on (\S+)$/.exec((await later.next()).value)!;
  const scopegate = commandWith({ SCOPEGATE_URL: secondUrl, SCOPEGATE_KEY: operatorKey });
  expect((await scopegate('check invoice:approve acme --user admin')).code).toBe(0);
  second.child.kill('SIGINT');
  expect([await second.code, (await later.next()).done, await second.stderr]).toEqual([0, true, '']);
});

it('exits 2 on a busy port, and does not use up the showing of the key', async () => {
  const db = newPath('.db');
  const { code, stderr } = start(['serve', '--db', db, '--port', new URL((await serve()).url).port]);
  expect([await code, await stderr]).toEqual([2, expect.stringContaining('Choose another')]);
  expect((await offline('init --db', db)).stdout).toMatch(/^sg_op_\w+\n$/);
});

describe('with a server', () => {
  let env: object;
  beforeAll(async () => {
    const { url, operatorKey, operator } = await setUp();
    const users = Array.from({ length: 2000 }, (_, index) => String(index).padEnd(250, '-'));
    await operator.apply({ version: 1, account: 'big', users });
    env = { SCOPEGATE_URL: url, SCOPEGATE_KEY: operatorKey };
  });

  it('exits 1 for a denial', async () => {
    expect(await start(['check', 'pipeline:view', 'acme', '--user', 'dev'], env).code).toBe(1);
  });

  it('passes all of a large output through a pipe', async () => {
    const { child, code } = start(['export', 'big', '--json'], env);
    expect(JSON.parse(await text(child.stdout)).users).toHaveLength(2000);
    expect(await code).toBe(0);
  });

  it('ends quietly when the reader leaves', async () => {
    const { child, code, stderr } = start(['export', 'big'], env);
    child.stdout.destroy();
    expect([await code, (await stderr).replace(/^Exporting.*\n/gm, '')]).toEqual([0, '']);
  });
});

it('prepares a database once, and replaces a lost operator key', async () => {
  const db = newPath('.db');
  const { operatorKey: lost, ...others } = await offline.json('init --db', db);
  expect(others).toEqual({});
  expect(await offline('init --db', db)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--replace-operator-key'),
  });
  const { operatorKey } = await commandWith({ SCOPEGATE_DB: db }).json('init --replace-operator-key');
  const { url } = await serve({ db, operatorKey });
  const codeWith = async (key: string) =>
    (await commandWith({ SCOPEGATE_URL: url, SCOPEGATE_KEY: key })('account list')).code;
  expect([await codeWith(lost), await codeWith(operatorKey)]).toEqual([2, 0]);
});

it('backs up, and restores over a database only when told to', async () => {
  const { db, scopegate } = await setUp();
  const file = newPath('.db');
  expect(await offline.json('backup', file, '--db', db)).toEqual({ file, revision: 2 });
  await scopegate('user delete acme dev');
  expect((await offline('restore', file, '--db', db)).code).toBe(2);
  expect((await scopegate('user get acme dev')).code).toBe(2);
  expect((await offline('restore', file, '--db', db, '--replace')).code).toBe(0);
  expect((await scopegate('user get acme dev')).code).toBe(0);

  const missing = newPath('.db');
  expect((await offline('backup', newPath(), '--db', missing)).code).toBe(2);
  expect(existsSync(missing)).toBe(false);
});
