import express, { type Express } from 'express';
import type { Client } from 'scopegate/client';
import { handlerOf } from 'scopegate/decorators';
import { allowPublic, apiKey, assertRoutesGuarded, jwt, scopegate, type JwtOptions } from 'scopegate/express';
import { answerMistakes } from '../common/express-errors';
import type { Store } from '../common/store';
import { Pipelines } from './pipelines';
import { Projects } from './projects';
import { Secrets } from './secrets';

export function createControllersApp(store: Store, client: Client, login: JwtOptions): Express {
  const [projects, pipelines, secrets] = [new Projects(store), new Pipelines(store), new Secrets(store)];
  const app = express();
  app.locals.store = store;
  app.use(scopegate({ client, authenticate: [apiKey(), jwt(login)] }), express.json());

  app.get('/health', allowPublic(), (_req, res) => res.json({ ok: true }));
  app.get('/projects', handlerOf(projects, 'list'));
  app.get('/projects/:projectId/buttons', handlerOf(projects, 'buttons'));
  app.get('/pipelines', handlerOf(pipelines, 'list'));
  app.post('/projects/:projectId/run', handlerOf(pipelines, 'runAll'));
  app.post('/projects/:projectId/pipelines/:pipelineId/run', handlerOf(pipelines, 'runOne'));
  app.get('/projects/:projectId/secrets/:secretId', handlerOf(secrets, 'reveal'));
  app.put('/projects/:projectId/secrets/:secretId', handlerOf(secrets, 'change'));

  app.use(answerMistakes);
  assertRoutesGuarded(app);
  return app;
}
