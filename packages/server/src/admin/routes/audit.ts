import { accountOf, depthOf, idFault, SERVER_WIDE, targetAt, timeSchema } from '@scopegate/core/internal';
import { z } from 'zod';
import { defineRoute, type Call, type Route } from '../../http/route';
import { readAudit, type AuditQuery } from '../../store/read-audit';
import { auditItem, pageQuery, pageSchema } from '../schemas';

const exact = z
  .string()
  .refine((text) => idFault('resource', text) === undefined, 'This cannot be an id.')
  .optional();

const auditQuery = pageQuery.extend({
  actor: exact.describe("A user's id, a service account's path, or the id of an operator key."),
  action: exact,
  kind: exact,
  id: exact,
  since: timeSchema.optional(),
  until: timeSchema.optional(),
});

/** The operator reads everything. Others read their own scopes, and nothing of an earlier scope of that name. */
function readableBy({
  caller,
  params: { scope },
  replica: { model },
}: Call): Pick<AuditQuery, 'fromRevision' | 'onlyScopes'> {
  if (caller.type !== 'principal') return { fromRevision: 0 };
  const fromRevision =
    model.get(depthOf(scope) === 1 ? 'account' : 'scope', accountOf(scope), scope)?.created ?? 0;
  const { kind, conditions } = model.index.filter(caller.principal, 'audit:view', targetAt(scope));
  if (kind === 'all') return { fromRevision };
  return {
    fromRevision,
    onlyScopes: conditions.flatMap(({ scopes, ids, attributes }) => (ids || attributes ? [] : scopes)),
  };
}

const common = { method: 'GET', query: auditQuery, response: pageSchema(auditItem) } as const;

export function auditRoute(scopeUrl: string): Route {
  return defineRoute({
    ...common,
    path: `${scopeUrl}/audit`,
    action: 'audit.list',
    summary: 'The changes at and below a scope, newest first',
    access: ({ scope }) => ({ somewhere: 'audit:view', scope }),
    handle: (call) =>
      readAudit(call.database.reader, { ...call.query, scope: call.params.scope, ...readableBy(call) }),
  });
}

export const serverAuditRoute = defineRoute({
  ...common,
  path: '/v1/audit',
  action: 'audit.listServerWide',
  summary: 'The changes that belong to no account: the catalogue, operator keys and unbound app keys',
  access: () => 'operator',
  handle: ({ database, query }) =>
    readAudit(database.reader, { ...query, scope: SERVER_WIDE, fromRevision: 0 }),
});
