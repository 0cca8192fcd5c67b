import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import type { Client } from 'scopegate/client';
import {
  access,
  allowPublic,
  apiKey,
  assertRoutesGuarded,
  fromParams,
  jwt,
  requireAuthentication,
  requirePermission,
  scopegate,
  type JwtOptions,
} from 'scopegate/koa';
import { buttonsFor } from '../common/buttons';
import type { Store } from '../common/store';

export function createKoaApp(store: Store, client: Client, login: JwtOptions): Koa {
  const router = new Router();

  router.get('/health', allowPublic(), (ctx) => {
    ctx.body = { ok: true };
  });

  router.get('/projects', requireAuthentication(), async (ctx) => {
    ctx.body = store.projects(await access(ctx).filter('project:view'), ctx.query);
  });

  router.get('/pipelines', requireAuthentication(), async (ctx) => {
    ctx.body = store.pipelines(await access(ctx).filter('pipeline:view'), ctx.query);
  });

  router.get(
    '/projects/:projectId/buttons',
    requirePermission('project:view', fromParams('projectId')),
    async (ctx) => {
      ctx.body = await buttonsFor(access(ctx));
    },
  );

  router.post(
    '/projects/:projectId/run',
    requirePermission('pipeline:execute', fromParams('projectId')),
    (ctx) => {
      const { target, principal } = access(ctx);
      ctx.body = store.run(target, principal);
    },
  );

  // A pipeline's id is unique across projects, so the row says which project to check, and not the URL.
  router.post(
    '/projects/:projectId/pipelines/:pipelineId/run',
    requirePermission('pipeline:execute', (ctx) => store.targetOfPipeline(ctx.params.pipelineId)),
    (ctx) => {
      const { target, principal } = access(ctx);
      ctx.body = store.run(target, principal);
    },
  );

  router.get(
    '/projects/:projectId/secrets/:secretId',
    requirePermission('secret:access', fromParams('projectId', 'secretId')),
    (ctx) => {
      ctx.body = store.secret(access(ctx).target);
    },
  );

  router.put(
    '/projects/:projectId/secrets/:secretId',
    requirePermission('secret:edit', fromParams('projectId', 'secretId')),
    bodyParser(),
    (ctx) => {
      store.changeSecret(access(ctx).target, ctx.request.body);
      ctx.status = 204;
    },
  );

  const app = new Koa();
  app.use(scopegate({ client, authenticate: [apiKey(), jwt(login)] }));
  app.use(router.routes());
  assertRoutesGuarded(app);
  return app;
}
