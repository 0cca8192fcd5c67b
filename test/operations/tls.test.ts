import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Agent, request, type AgentOptions } from 'node:https';
import { join } from 'node:path';
import { createAdmin, createClient } from 'scopegate/client';
import { expect, test } from 'vitest';
import { spawnServer } from '../support/processes';
import { atCleanUp, scratchFolder } from '../support/scratch';
import { serve, SQLITE } from '../support/servers';
import { selfSignedCertificate } from './certificate';

const server = selfSignedCertificate('server');
const app = selfSignedCertificate('app');
const stranger = selfSignedCertificate('stranger');

function fileWith(text: string): string {
  const file = join(scratchFolder(), 'file.pem');
  writeFileSync(file, text);
  return file;
}

test('over HTTPS with client certificates, checks and the stream work, and others cannot connect', async () => {
  const flags = [
    '--tls-cert',
    fileWith(server.cert),
    '--tls-key',
    fileWith(server.key),
    '--tls-client-ca',
    fileWith(app.cert),
  ];
  const { url, operatorKey } = await spawnServer(await SQLITE.create(), { flags });
  const connection = (tls: AgentOptions) => ({
    url,
    key: operatorKey!,
    agent: new Agent(tls),
    timeoutMs: 20_000,
  });
  const trusted = connection({ ca: server.cert, ...app });
  const operator = createAdmin(trusted);
  await operator.apply({ version: 1, account: 'acme', users: ['alice'] });

  const client = createClient({ ...trusted, account: 'acme', maxStalenessMs: 3_600_000 });
  atCleanUp(() => client.close());
  const mayView = () => client.can({ type: 'user', id: 'alice' }, 'secret:view');
  expect(await mayView()).toBe(true);
  await operator.users.delete('acme', 'alice');
  await expect.poll(mayView, { timeout: 40_000 }).toBe(false);

  for (const tls of [{ ca: server.cert }, { ca: server.cert, ...stranger }, { ca: stranger.cert, ...app }]) {
    await expect(createAdmin(connection(tls)).accounts.list()).rejects.toThrow(/cannot be reached/);
  }
});

test('without a client CA no certificate is asked for, and a shutdown lets a request finish', async () => {
  const { url, operatorKey, close } = await serve({ tls: server });
  const headers = { authorization: `Bearer ${operatorKey}`, expect: '100-continue' };
  const write = request(`${url}/v1/accounts/acme`, { method: 'PUT', ca: server.cert, headers });
  await once(write, 'continue');
  const closed = close();
  const [response] = await once(write.end(), 'response');
  expect(response.resume().statusCode).toBe(200);
  await closed;
});

test.each([
  ['a key of another certificate', { ...server, key: app.key }],
  ['text that is no PEM', { ...server, cert: 'cert.pem' }],
  ['an empty key', { ...server, key: '' }],
  ['a missing key', { cert: server.cert } as never],
  ['null for a client CA', { ...server, clientCa: null as never }],
  ['an empty client CA', { ...server, clientCa: '' }],
])('%s is refused at the start', async (_, tls) => {
  await expect(serve({ tls })).rejects.toThrow(/^The TLS certificate and key cannot be used/);
});

test('a CA that is no certificate stops the start, and an untrusted server is named as such', async () => {
  await expect(serve({ tls: { ...server, clientCa: 'version: 1' } })).rejects.toThrow('CA is no certificate');
  const { operator } = await serve({ tls: server });
  await expect(operator.accounts.list()).rejects.toThrow('NODE_EXTRA_CA_CERTS');
});
