// An app can load the ESM and the CommonJS build at once. Loading the source twice stands in for that.
import { expect, it, vi } from 'vitest';
import { EXPRESS_VERSIONS } from '../support/frameworks';
import { AUDIENCE, bearer, createSigner, ISSUER } from '../support/tokens';
import { newClient } from './policy';

const { adapter: one, serve, express } = EXPRESS_VERSIONS[1]!;
vi.resetModules();
const two = await import('scopegate/express');

it('works with the parts taken from two copies', async () => {
  expect(two.scopegate).not.toBe(one.scopegate);
  const signer = await createSigner();
  const trust = { issuer: ISSUER, audience: AUDIENCE, key: signer.jwk };
  const guard = two.requirePermission('pipeline:execute', one.fromParams('projectId'));
  const { http, ran } = await serve({
    client: newClient(),
    authenticate: [
      one.jwt({ ...trust, issuer: 'other', userPrefix: 'other|' }),
      two.jwt(trust),
      two.apiKey(),
    ],
    routes: [{ path: '/:projectId', guards: [guard], handler: (_access, req) => two.access(req).principal }],
  });
  const token = bearer(await signer.sign({ sub: 'dev' }));
  await http.get('/ledger').set(token).expect(403);
  await http.get('/a%2Fb').set(token).expect(400);
  await http
    .get('/checkout')
    .set({ ...bearer('sg_a'), 'x-api-key': 'sg_b' })
    .expect(401, /unauthenticated/);
  expect(ran).toEqual([]);
  await http.get('/checkout').set(token).expect(200, { type: 'user', id: 'dev' });
  expect(one.listRoutes(express().get('/', guard, () => undefined))[0]?.rules).toHaveLength(1);
});
