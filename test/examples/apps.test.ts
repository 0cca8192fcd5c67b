import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createAdmin, createLocalClient, type Client } from 'scopegate/client';
import { parsePolicy } from 'scopegate/core';
import request from 'supertest';
import { describe, expect, it } from 'vitest';
import { openDatabase } from '../../examples/common/database';
import { Store } from '../../examples/common/store';
import { VERSIONS } from '../../examples/tour/apps';
import { createLogin } from '../../examples/tour/login';
import { offline } from '../cli/command';
import { ROOT } from '../support/bundle';
import { listen } from '../support/frameworks';
import { servePolicy } from '../support/servers';
import { bearer } from '../support/tokens';

const FILE = join(ROOT, 'examples/policy.yaml');
const policy = parsePolicy(readFileSync(FILE));
const login = await createLogin();

it("passes the policy's own tests", async () => {
  expect(await offline.json('test', FILE)).toMatchObject({ passed: 7, failed: 0 });
});

describe.each(Object.entries(VERSIONS))('%s', (_name, createApp) => {
  async function start(client: Client = createLocalClient(policy)) {
    const database = openDatabase();
    const app = createApp(new Store(database), client, login.options);
    const handle = 'callback' in app ? app.callback() : app;
    const { url } = await listen((req, res) => void handle(req, res));
    const send = async (user: string, method: 'get' | 'post' | 'put', path: string, body?: object) => {
      const sending = request(url)[method](path);
      return sending.set(bearer(await login.tokenFor(user))).send(body);
    };
    const runs = () => database.prepare('SELECT pipeline_id, started_by FROM runs').raw().all();
    return { url, send, runs };
  }

  it('runs pipelines for those who may, and for nobody else', async () => {
    const client = createLocalClient(policy);
    const { url, send, runs } = await start(client);
    await request(url).get('/health').expect(200);
    await request(url).post('/projects/checkout/run').expect(401);
    for (const [user, project] of [
      ['dev-1', 'search'],
      ['analyst-1', 'search'],
      ['stranger', 'checkout'],
    ] as const) {
      expect((await send(user, 'post', `/projects/${project}/run`)).status).toBe(403);
    }
    const asCi = (path: string) => request(url).post(path).set('x-api-key', client.issueKey('acme/ci'));
    await asCi('/projects/ledger/run').expect(403);
    expect(runs()).toEqual([]);
    await asCi('/projects/ledger/pipelines/ledger-build/run').expect(200);
    await send('admin-1', 'post', '/projects/search/run');
    expect(runs()).toEqual([
      ['ledger-build', 'acme/ci'],
      ['search-reindex', 'admin-1'],
    ]);
  });

  it("refuses another project's row under an allowed project's URL", async () => {
    const { send, runs } = await start();
    const foreign = await send('lead-1', 'post', '/projects/checkout/pipelines/search-reindex/run');
    const missing = await send('lead-1', 'post', '/projects/checkout/pipelines/nothing/run');
    expect([foreign.status, foreign.body, runs()]).toEqual([403, missing.body, []]);
    const path = '/projects/checkout/secrets/index-password';
    expect((await send('lead-1', 'get', path)).status).toBe(404);
    expect((await send('lead-1', 'put', path, { value: 'mine' })).status).toBe(404);
  });

  it('changes and reveals a secret', async () => {
    const { send } = await start();
    const path = '/projects/checkout/secrets/gateway-token';
    expect((await send('lead-1', 'put', path, { value: "it's new" })).status).toBe(204);
    expect((await send('lead-1', 'put', path, { value: true })).status).toBe(400);
    expect((await send('dev-1', 'put', path, { value: 'mine' })).status).toBe(403);
    expect((await send('dev-1', 'get', path)).status).toBe(403);
    expect((await send('lead-1', 'get', path)).body).toEqual({ id: 'gateway-token', value: "it's new" });
  });

  it('pages through just the rows that the caller may see', async () => {
    const { send } = await start();
    const pages = async (user: string, path: string, after = ''): Promise<string[][]> => {
      const { items, next } = (await send(user, 'get', `${path}?limit=3&after=${after}`)).body;
      return [items.map(({ id }: { id: string }) => id), ...(next ? await pages(user, path, next) : [])];
    };
    expect(await pages('dev-1', '/pipelines')).toEqual([
      ['checkout-build', 'checkout-deploy', 'ledger-build'],
      ['ledger-deploy'],
    ]);
    expect(await pages('analyst-1', '/pipelines')).toEqual([['search-reindex']]);
    expect(await pages('admin-1', '/projects')).toEqual([['checkout', 'ledger', 'search']]);
    expect(await pages('analyst-1', '/projects')).toEqual([['search']]);
    expect(await pages('stranger', '/projects')).toEqual([[]]);
    for (const query of ['limit=0', 'limit=x', 'after=a&after=b']) {
      expect(await send('dev-1', 'get', `/pipelines?${query}`)).toMatchObject({
        status: 400,
        type: 'text/plain',
      });
    }
  });

  it('says which buttons to show', async () => {
    const { send } = await start();
    const buttons = async (user: string, project: string) =>
      (await send(user, 'get', `/projects/${project}/buttons`)).body;
    expect(await buttons('lead-1', 'checkout')).toEqual({
      run: true,
      revealSecrets: true,
      editSecrets: true,
    });
    expect(await buttons('lead-1', 'ledger')).toEqual({
      run: true,
      revealSecrets: false,
      editSecrets: false,
    });
    expect(await buttons('analyst-1', 'search')).toEqual({
      run: false,
      revealSecrets: false,
      editSecrets: false,
    });
  });

  it('lets in someone whom an admin invited, until they are removed', async () => {
    const server = await servePolicy(policy, { jwt: login.options });
    const client = server.client();
    const { send, runs } = await start(client);
    const adminAs = async (user: string) => createAdmin({ url: server.url, key: await login.tokenFor(user) });
    const statusAfter = async ({ revision }: { revision: number }) => {
      await expect.poll(() => client.stats().revision, { timeout: 30_000 }).toBe(revision);
      return (await send('new-1', 'post', '/projects/checkout/pipelines/checkout-build/run')).status;
    };
    const [lead, scope] = [await adminAs('lead-1'), 'acme/payments/checkout'];
    expect((await send('new-1', 'post', '/projects/checkout/run')).status).toBe(403);

    const invitation = await lead.invitations.create(scope, {
      email: 'new@example.com',
      roles: [{ role: 'pipeline-executor', resourceGroup: 'all-project-level-resources' }],
    });
    expect(await statusAfter(invitation)).toBe(403);
    expect(await statusAfter(await (await adminAs('new-1')).invitations.accept(invitation.token))).toBe(200);
    expect(await statusAfter(await lead.members.remove(scope, 'new-1'))).toBe(403);
    expect(runs()).toEqual([['checkout-build', 'new-1']]);
  });
});
