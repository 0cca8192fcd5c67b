import express, { type Express } from 'express';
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
} from 'scopegate/express';
import { buttonsFor } from '../common/buttons';
import { answerMistakes } from '../common/express-errors';
import type { Store } from '../common/store';

export function createExpressApp(store: Store, client: Client, login: JwtOptions): Express {
  const app = express();
  app.use(scopegate({ client, authenticate: [apiKey(), jwt(login)] }));

  app.get('/health', allowPublic(), (_req, res) => {
    res.json({ ok: true });
  });

  app.get('/projects', requireAuthentication(), async (req, res) => {
    res.json(store.projects(await access(req).filter('project:view'), req.query));
  });

  app.get('/pipelines', requireAuthentication(), async (req, res) => {
    res.json(store.pipelines(await access(req).filter('pipeline:view'), req.query));
  });

  app.get(
    '/projects/:projectId/buttons',
    requirePermission('project:view', fromParams('projectId')),
    async (req, res) => {
      res.json(await buttonsFor(access(req)));
    },
  );

  app.post(
    '/projects/:projectId/run',
    requirePermission('pipeline:execute', fromParams('projectId')),
    (req, res) => {
      const { target, principal } = access(req);
      res.json(store.run(target, principal));
    },
  );

  // A pipeline's id is unique across projects, so the row says which project to check, and not the URL.
  app.post(
    '/projects/:projectId/pipelines/:pipelineId/run',
    requirePermission('pipeline:execute', (req) => store.targetOfPipeline(req.params.pipelineId)),
    (req, res) => {
      const { target, principal } = access(req);
      res.json(store.run(target, principal));
    },
  );

  app.get(
    '/projects/:projectId/secrets/:secretId',
    requirePermission('secret:access', fromParams('projectId', 'secretId')),
    (req, res) => {
      res.json(store.secret(access(req).target));
    },
  );

  app.put(
    '/projects/:projectId/secrets/:secretId',
    requirePermission('secret:edit', fromParams('projectId', 'secretId')),
    express.json(),
    (req, res) => {
      store.changeSecret(access(req).target, req.body);
      res.sendStatus(204);
    },
  );

  app.use(answerMistakes);
  assertRoutesGuarded(app);
  return app;
}
