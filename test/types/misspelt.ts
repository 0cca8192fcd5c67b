// Never run. Each line with the misspelt permission must fail to compile once permissions are registered.
import type { Client } from 'scopegate/client';
import { RequireAll, RequireAny, RequirePermission } from 'scopegate/decorators';
import { requireAll, requireAny, requirePermission } from 'scopegate/express';
import type { Access } from 'scopegate/guard';
import * as forKoa from 'scopegate/koa';

declare const client: Client;
declare const access: Access;
const user = { type: 'user', id: 'dev' } as const;

requirePermission('pipeline:exceute');
requireAll(['pipeline:view', 'pipeline:exceute']);
requireAny(['pipeline:view', 'pipeline:exceute']);
forKoa.requirePermission('pipeline:exceute');
await access.can('pipeline:exceute');
await access.assert('pipeline:exceute');
await access.filter('pipeline:exceute');
await client.can(user, 'pipeline:exceute');
await client.assert(user, 'pipeline:exceute');
await client.canEach(user, [{ permission: 'pipeline:exceute' }]);
await client.explain(user, 'pipeline:exceute');
await client.filter(user, 'pipeline:exceute');
await client.whoCan('pipeline:exceute');

@RequirePermission('pipeline:exceute')
export class Pipelines {
  @RequireAll(['pipeline:exceute'])
  @RequireAny(['pipeline:exceute'])
  run(): string {
    return 'ran';
  }
}
