import { parentOf } from '@scopegate/core/internal';
import { z } from 'zod';
import { parseInput } from '../../http/read-input';
import { defineRoute, type Call, type Need, type Params, type Route } from '../../http/route';
import type { Draft } from '../../state/draft';
import type { Model } from '../../state/model';
import { fieldsOf, type Stored, type StoredRecord } from '../../state/stored';
import { administer } from '../administer';
import { itemOf, type Collection } from '../collection';
import { requireFreeName } from '../collections';
import { CONDITION_HEADERS, etagOf, requireConditions } from '../conditions';
import type { Authority } from '../rules/authority';
import { requirementFor, type Place } from '../rules/requirements';
import { writeSchema } from '../schemas';
import { contextOf, hasScope, requireScope } from '../stored-context';
import { notFound, placeOf } from './collection-reads';

/** Either permission lets a put in, so that a creation can be repeated. What it then changes is judged by itself. */
export function putNeed(place: Place, model: Model): Need {
  const [create, update] = [requirementFor('create', place), requirementFor('update', place)];
  if (!hasScope(model, place.scope) && (place.kind === 'account' || place.kind === 'scope')) return create;
  if (create === 'operator' || update === 'operator') return update;
  return { ...update, anyOf: [...create.anyOf, ...update.anyOf] };
}

/** A scope that is gone is judged in its parent, so that deleting it can be repeated. */
function deleteNeed(place: Place, model: Model): Need {
  const need = requirementFor('delete', place);
  const isGone = place.kind === 'scope' && !hasScope(model, place.scope);
  return isGone && need !== 'operator' ? { ...need, scope: parentOf(place.scope) } : need;
}

/** Stores the record that `make` gives, if the request's conditions hold, and answers with it. */
export async function writeItem(
  call: Call,
  make: (draft: Draft, authority: Authority) => StoredRecord,
): Promise<object> {
  let stored: Stored | undefined;
  const result = await administer(call, (draft, authority) => {
    const record = make(draft, authority);
    requireConditions(call.ctx, draft.get(record.kind, record.account, record.id));
    draft.put(record);
    stored = draft.get(record.kind, record.account, record.id);
  });
  if (stored) call.ctx.set('ETag', etagOf(stored));
  return { ...result, item: stored && itemOf(stored) };
}

/** A merge patch of a schema's fields: each can be left out, and `null` removes it. */
export function patchSchema(fields: z.ZodObject): z.ZodType<Record<string, unknown>> {
  const shape = fields.shape as Record<string, z.ZodType>;
  return z.strictObject(
    Object.fromEntries(Object.entries(shape).map(([name, field]) => [name, field.nullish()])),
  );
}

export function patched(fields: object, patch: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries({ ...fields, ...patch }).filter(([, value]) => value !== null));
}

export function writeRoutes(collection: Collection, path: string): Route[] {
  const { name, noun, kind, fields } = collection;
  const common = {
    path,
    headers: CONDITION_HEADERS,
    response: writeSchema.extend({ item: collection.item }),
  };
  const idToWrite = (params: Params, model: Model): string => {
    const id = collection.idOf(params);
    if (kind !== 'account') requireScope(model, kind === 'scope' ? parentOf(id) : params.scope);
    requireFreeName(model, kind, id);
    return id;
  };
  return [
    defineRoute({
      ...common,
      method: 'PUT',
      action: `${name}.put`,
      summary: `Create or replace one ${noun}`,
      access: (params, model) => putNeed(placeOf(collection, params), model),
      body: fields,
      handle: (call) =>
        writeItem(call, ({ model }, authority) =>
          collection.recordOf(
            idToWrite(call.params, model),
            call.body,
            contextOf(model, call.params.account, authority),
          ),
        ),
    }),
    defineRoute({
      ...common,
      method: 'PATCH',
      action: `${name}.update`,
      summary: `Change some fields of one ${noun}`,
      access: (params) => requirementFor('update', placeOf(collection, params)),
      body: patchSchema(fields),
      handle: (call) =>
        writeItem(call, ({ model }, authority) => {
          const { account } = call.params;
          const stored = model.get(kind, account, idToWrite(call.params, model));
          if (!stored) throw notFound(noun, collection.idOf(call.params));
          const { id, ...current } = fieldsOf(stored.record);
          return collection.recordOf(
            id,
            parseInput(fields, patched(current, call.body)),
            contextOf(model, account, authority),
          );
        }),
    }),
    defineRoute({
      ...common,
      method: 'DELETE',
      action: `${name}.delete`,
      summary: `Delete one ${noun}, and all that rests on it`,
      access: (params, model) => deleteNeed(placeOf(collection, params), model),
      response: writeSchema,
      handle: (call) =>
        administer(call, (draft) => {
          const { account } = call.params;
          const id = kind === 'scope' ? collection.idOf(call.params) : idToWrite(call.params, draft.model);
          requireConditions(call.ctx, draft.get(kind, account, id));
          draft.remove({ kind, account, id });
        }),
    }),
  ];
}
