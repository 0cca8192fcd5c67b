import { ForbiddenError, NotFoundError } from '@scopegate/core';
import { depthOf, isAtOrBelow, nameOf, pageOf, quote } from '@scopegate/core/internal';
import { defineRoute, type Call, type Params, type Route } from '../../http/route';
import { scopeOf } from '../../state/stored';
import { itemOf, type Collection, type Shown } from '../collection';
import { etagOf } from '../conditions';
import { actorOf, Authority } from '../rules/authority';
import { requirementFor, type Place } from '../rules/requirements';
import { flag, pageQuery, pageSchema } from '../schemas';
import { requireScope } from '../stored-context';

export const authorityOf = ({ replica, caller }: Call): Authority =>
  new Authority(replica.model, actorOf(caller));

export const placeOf = (collection: Collection, params: Params): Place => ({
  kind: collection.kind,
  scope: params.scope,
  id: collection.idOf(params),
});

export const notFound = (noun: string, id: string): NotFoundError =>
  new NotFoundError(`There is no ${noun} ${quote(id)}.`);

export const belowQuery = pageQuery.extend({ below: flag.describe('Also list those of the scopes below.') });

function builtInsAt(collection: Collection, scope: string): Shown[] {
  return (collection.builtIns?.(scope) ?? []).map((record) => ({
    record,
    revision: 0,
    created: 0,
    origin: 'built-in',
  }));
}

export function listRoute(collection: Collection, path: string): Route {
  const { name, noun, kind } = collection;
  const isDefinition = collection.param === 'name';
  return defineRoute({
    method: 'GET',
    path,
    action: `${name}.list`,
    summary: `List the ${noun}s that the caller may view`,
    access:
      kind === 'account' ? 'authenticated' : ({ scope }) => ({ somewhere: collection.viewPermission, scope }),
    query: isDefinition ? belowQuery : pageQuery,
    response: pageSchema(collection.item),
    handle(call) {
      const { params, query, replica } = call;
      const { scope, account } = params;
      const authority = authorityOf(call);
      if (kind !== 'account') requireScope(replica.model, scope);
      const stored =
        kind === 'account' ? replica.model.inEveryAccount(kind) : replica.model.all(kind, account);
      const isListed = ({ record, origin }: Shown): boolean => {
        const home = origin === 'built-in' ? scope : scopeOf(record);
        const isHere =
          kind === 'account' ||
          (kind === 'scope'
            ? isAtOrBelow(home, scope) && depthOf(home) === (noun === 'project' ? 3 : 2)
            : home === scope) ||
          ('below' in query && query.below === true && isAtOrBelow(home, scope));
        return isHere && authority.may(requirementFor('view', { kind, scope: home, id: record.id }));
      };
      const page = pageOf<Shown>(
        [...builtInsAt(collection, scope), ...stored],
        ({ record }) => record.id,
        isListed,
        query,
      );
      if (
        kind === 'account' &&
        page.items.length === 0 &&
        query.after === undefined &&
        call.caller.type !== 'operator'
      ) {
        throw new ForbiddenError('This needs the permission account:view in some account.', ['account:view']);
      }
      return { ...page, items: page.items.map(itemOf) };
    },
  });
}

export function getRoute(collection: Collection, path: string): Route {
  const { name, noun, kind } = collection;
  return defineRoute({
    method: 'GET',
    path,
    action: `${name}.get`,
    summary: `Read one ${noun}`,
    access: (params) => requirementFor('view', placeOf(collection, params)),
    response: collection.item,
    handle({ ctx, params, replica }) {
      const id = collection.idOf(params);
      if (kind !== 'account') requireScope(replica.model, params.scope);
      const shown =
        replica.model.get(kind, params.account, id) ??
        builtInsAt(collection, params.scope).find(({ record }) => nameOf(record.id) === params.name);
      if (!shown) throw notFound(noun, id);
      ctx.set('ETag', etagOf(shown));
      return itemOf(shown);
    },
  });
}
