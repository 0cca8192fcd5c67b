import { describe, expect, it } from 'vitest';
import { FRAMEWORKS } from '../support/frameworks';
import { AUDIENCE, bearer, createSigner, ISSUER } from '../support/tokens';
import { as, newClient } from './policy';

const client = newClient();
const signer = await createSigner();

describe.each(FRAMEWORKS)('on $name, the answer or the log names', ({ adapter, family, serve }) => {
  const { requireAuthentication, requirePermission, fromBody, jwt, session } = adapter;
  const routes = [{ path: '/', guards: [requireAuthentication()] }];

  it("a guard from the other framework's adapter", async () => {
    const other = FRAMEWORKS.find((one) => one.family !== family)!.adapter;
    const app = await serve({ client, routes: [{ path: '/', guards: [other.requireAuthentication()] }] });
    await app.http.get('/').set(as('dev')).expect(500);
    expect([app.ran, app.errors]).toMatchObject([
      [],
      [{ message: expect.stringContaining('from the adapter') }],
    ]);
  });

  it('a session id that went through String()', async () => {
    const authenticate = [session((request) => String(request.headers['x-user']))];
    const { http, ran, logs } = await serve({ client, authenticate, routes });
    await http.get('/').expect(500);
    expect([ran, logs]).toEqual([[], [expect.stringContaining('without String()')]]);
  });

  it('a credential that no authenticator takes, and a wrong issuer or audience', async () => {
    const authenticate = [jwt({ issuer: ISSUER, audience: AUDIENCE, key: signer.jwk })];
    const { http, ran } = await serve({ client, authenticate, routes });
    const send = async (claims: object) =>
      (await http.get('/').set(bearer(await signer.sign({ sub: 'dev', ...claims })))).body.detail;
    await http
      .get('/')
      .set('x-api-key', 'sg_sa_1')
      .expect(401, /no authenticator for the kind/);
    expect(await send({ aud: ['a', 'b'] })).toContain('"a", "b" is not exactly the "audience"');
    expect(await send({ iss: `${ISSUER}/` })).toContain(`"${ISSUER}/" is not exactly the "issuer"`);
    expect(ran).toEqual([]);
  });

  it('a body that no parser has read', async () => {
    const guards = [requirePermission('pipeline:view', fromBody('projectId'))];
    const { http } = await serve({ client, routes: [{ method: 'post', path: '/', guards }] });
    await http
      .post('/')
      .set(as('dev'))
      .type('text/csv')
      .send('a')
      .expect(400, /no parser before the guard/);
    await http
      .post('/')
      .set(as('dev'))
      .send({})
      .expect(400, /is missing\./);
  });
});
