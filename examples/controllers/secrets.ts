import type { Request, Response } from 'express';
import { fromParams, RequirePermission } from 'scopegate/decorators';
import { access } from 'scopegate/express';
import type { Store } from '../common/store';

export class Secrets {
  constructor(private readonly store: Store) {}

  @RequirePermission('secret:access', fromParams('projectId', 'secretId'))
  reveal(req: Request, res: Response): void {
    res.json(this.store.secret(access(req).target));
  }

  @RequirePermission('secret:edit', fromParams('projectId', 'secretId'))
  change(req: Request, res: Response): void {
    this.store.changeSecret(access(req).target, req.body);
    res.sendStatus(204);
  }
}
