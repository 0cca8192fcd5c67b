import type { Request, Response } from 'express';
import { Authenticated, fromParams, RequirePermission } from 'scopegate/decorators';
import { access } from 'scopegate/express';
import { buttonsFor } from '../common/buttons';
import type { Store } from '../common/store';

@Authenticated()
export class Projects {
  constructor(private readonly store: Store) {}

  async list(req: Request, res: Response): Promise<void> {
    res.json(this.store.projects(await access(req).filter('project:view'), req.query));
  }

  @RequirePermission('project:view', fromParams('projectId'))
  async buttons(req: Request, res: Response): Promise<void> {
    res.json(await buttonsFor(access(req)));
  }
}
