import type { Request, Response } from 'express';
import { Authenticated, fromParams, RequirePermission } from 'scopegate/decorators';
import { access } from 'scopegate/express';
import type { Store } from '../common/store';

/** A decorator is written before there is an instance, so its source finds the store through the app. */
const storeOf = (req: Request): Store => req.app.locals.store as Store;

@Authenticated()
export class Pipelines {
  constructor(private readonly store: Store) {}

  async list(req: Request, res: Response): Promise<void> {
    res.json(this.store.pipelines(await access(req).filter('pipeline:view'), req.query));
  }

  @RequirePermission('pipeline:execute', fromParams('projectId'))
  runAll(req: Request, res: Response): void {
    this.#run(req, res);
  }

  // A pipeline's id is unique across projects, so the row says which project to check, and not the URL.
  @RequirePermission('pipeline:execute', (req: Request) =>
    storeOf(req).targetOfPipeline(req.params.pipelineId),
  )
  runOne(req: Request, res: Response): void {
    this.#run(req, res);
  }

  #run(req: Request, res: Response): void {
    const { target, principal } = access(req);
    res.json(this.store.run(target, principal));
  }
}
