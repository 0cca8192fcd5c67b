import { generateKeyPairSync } from 'node:crypto';
import expressSession from 'express-session';
import koaSession from 'koa-session';
import Provider, { type JWK } from 'oidc-provider';
import supertest from 'supertest';
import { describe, expect, it, vi } from 'vitest';
import { FRAMEWORKS, listen } from '../support/frameworks';
import { AUDIENCE, bearer } from '../support/tokens';
import { newClient } from './policy';

const client = newClient();
const [oldKey, newKey] = ['old', 'new'].map((kid) => ({
  ...generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' }),
  kid,
})) as [JWK, JWK];

// oidc-provider has advice on production settings and Node versions.
vi.spyOn(console, 'warn').mockReturnValue();

/** A provider that signs with its first key, and gives the client `dev` tokens in its own name. */
function providerAt(issuer: string, keys: JWK[]) {
  return new Provider(issuer, {
    jwks: { keys },
    ttl: { ClientCredentials: 600 },
    clients: [
      { client_id: 'dev', client_secret: 'secret', grant_types: ['client_credentials'], response_types: [] },
    ],
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        enabled: true,
        getResourceServerInfo: () => ({ scope: '', accessTokenFormat: 'jwt' }),
      },
    },
  }).callback();
}

describe.each(FRAMEWORKS)('real logins on $name', ({ adapter, family, serve }) => {
  const guards = [adapter.requirePermission('pipeline:execute', adapter.fromParams('projectId'))];
  const run = { path: '/run/:projectId', guards };

  it('finds an OIDC provider by discovery, and follows its key rotation', async () => {
    const host = await listen((req, res) => provider(req, res));
    let provider = providerAt(host.url, [oldKey]);
    const logIn = async (resource = AUDIENCE) => {
      const grant = { grant_type: 'client_credentials', resource };
      const { body } = await host.http
        .post('/token')
        .auth('dev', 'secret')
        .type('form')
        .send(grant)
        .expect(200);
      return bearer(body.access_token);
    };
    const authenticate = [adapter.jwt({ issuer: host.url, audience: AUDIENCE })];
    const { http, ran } = await serve({ client, authenticate, routes: [run] });

    const before = await logIn();
    await http.get('/run/ledger').set(before).expect(403);
    await http
      .get('/run/checkout')
      .set(await logIn('https://other.example.test'))
      .expect(401);
    await http.get('/run/checkout').set(before).expect(200);
    provider = providerAt(host.url, [newKey]);
    await http
      .get('/run/checkout')
      .set(await logIn())
      .expect(200);
    await http.get('/run/checkout').set(before).expect(401);
    expect(ran).toHaveLength(2);
  });

  it(`follows a login and a logout through ${family}-session`, async () => {
    const setUser = (userId: number | null) => (_access: unknown, request: any) =>
      (request.session.userId = userId);
    const { url, ran } = await serve({
      client,
      before: (app) =>
        family === 'koa'
          ? app.use(koaSession(Object.assign(app, { keys: ['secret'] })))
          : app.use(expressSession({ secret: 'secret', resave: false, saveUninitialized: false })),
      authenticate: [adapter.session((request: any) => request.session.userId)],
      routes: [
        { path: '/login', guards: [adapter.allowPublic()], handler: setUser(42) },
        { path: '/logout', guards: [adapter.requireAuthentication()], handler: setUser(null) },
        run,
      ],
    });
    const browser = supertest.agent(url);
    await browser.get('/run/checkout').expect(401);
    await browser.get('/login').expect(200);
    await browser.get('/run/checkout').expect(200);
    await browser.get('/run/ledger').expect(403);
    await browser.get('/logout').expect(200);
    await browser.get('/run/checkout').expect(401);
    expect(ran).toEqual(['/login', run.path, '/logout']);
  });
});
