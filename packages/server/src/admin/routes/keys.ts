import { ConflictError, ForbiddenError, InvalidInputError } from '@scopegate/core';
import { hashSecret, nameSchema, pageOf, SERVER_WIDE, timeSchema, type Key } from '@scopegate/core/internal';
import { z } from 'zod';
import { defineRoute, type Call, type Params, type Route } from '../../http/route';
import type { Draft } from '../../state/draft';
import { endOf, newKey, workingKey } from '../../state/keys';
import type { Model } from '../../state/model';
import { fieldsOf, type KeyRecord, type Stored } from '../../state/stored';
import { administer } from '../administer';
import { actorOf, type Authority } from '../rules/authority';
import { keysRequirement } from '../rules/requirements';
import { keyItem, pageQuery, pageSchema, writeSchema } from '../schemas';
import { requireScope } from '../stored-context';
import { notFound } from './collection-reads';

const DAY_SECONDS = 24 * 60 * 60;
const SERVICE_ACCOUNT_KEY_MS = 90 * DAY_SECONDS * 1000;

const expiresAt = timeSchema.nullish().describe('null for a key that does not expire.');
const issuing = {
  method: 'POST',
  response: writeSchema.extend({
    ...keyItem.shape,
    key: z.string().optional().describe('Shown once: a repeat has none.'),
  }),
} as const;
const creating = {
  ...issuing,
  headers: { 'Idempotency-Key': 'Any text. A repeat with the same one makes no second key.' },
};

const inMs = (ms: number): string => new Date(Date.now() + ms).toISOString();
const serviceAccountAt = ({ scope, name }: Params): { type: 'serviceAccount'; holder: string } => ({
  type: 'serviceAccount',
  holder: `${scope}/${name}`,
});

function keyOf(record: KeyRecord, lastUsedAt?: string): Key {
  return {
    ...fieldsOf(record),
    ...(record.account !== SERVER_WIDE && { account: record.account }),
    ...(lastUsedAt !== undefined && { lastUsedAt }),
  };
}

type Issued = { record: KeyRecord; key?: string };

async function issue(call: Call, make: (draft: Draft, authority: Authority) => Issued): Promise<object> {
  let issued: Issued | undefined;
  const result = await administer(call, (draft, authority) => {
    issued = make(draft, authority);
    if (issued.key === undefined) return;
    if (endOf(issued.record) <= Date.now()) throw new InvalidInputError('"expiresAt" is in the past.');
    draft.put(issued.record);
  });
  return { ...result, ...(issued && { ...keyOf(issued.record), key: issued.key }) };
}

/** With an `Idempotency-Key`, the key's id follows from it, so a repeat finds the first key. */
function createOnce({ ctx, caller }: Call, model: Model, fields: Parameters<typeof newKey>[0]): Issued {
  const token = ctx.get('idempotency-key');
  if (token === '') return newKey(fields);
  const id = hashSecret(
    JSON.stringify([actorOf(caller), fields.type, fields.account, fields.holder, token]),
  ).slice(0, 16);
  const record = model.key(id);
  return record ? { record } : newKey(fields, id);
}

async function listKeys(
  { query, keyUses }: Call<unknown, z.infer<typeof pageQuery>>,
  keys: Iterable<Stored<KeyRecord>>,
  accept: (key: KeyRecord) => boolean,
): Promise<object> {
  const page = pageOf(
    keys,
    ({ record }) => `${record.createdAt} ${record.id}`,
    ({ record }) => accept(record),
    query,
  );
  const lastUses = await keyUses.read(page.items.map(({ record }) => record.id));
  return { ...page, items: page.items.map(({ record }) => keyOf(record, lastUses.get(record.id))) };
}

/** Only the operator learns whether an id exists, or whose it is. */
function managedKey(model: Model, authority: Authority, id: string): KeyRecord {
  const record = model.key(id);
  if (record && authority.may(keysRequirement(record))) return record;
  if (authority.actor.type === 'operator') throw notFound('key with the id', id);
  throw new ForbiddenError('There is no such key among those that you may manage.', [
    'serviceaccount:manage-keys',
  ]);
}

export function serviceAccountKeyRoutes(scopeUrl: string): Route[] {
  const common = {
    path: `${scopeUrl}/service-accounts/:name/keys`,
    access: (params: Params) => keysRequirement(serviceAccountAt(params)),
  };
  const holderAt = (model: Model, params: Params): string => {
    const { holder } = serviceAccountAt(params);
    if (!model.get('serviceAccount', params.account, holder)) throw notFound('service account', holder);
    return holder;
  };
  return [
    defineRoute({
      ...common,
      ...creating,
      action: 'keys.create',
      summary: 'Make a key for a service account. It lasts 90 days unless told otherwise',
      body: z.strictObject({ expiresAt }),
      handle: (call) =>
        issue(call, ({ model }) =>
          createOnce(call, model, {
            type: 'serviceAccount',
            holder: holderAt(model, call.params),
            account: call.params.account,
            expiresAt: call.body.expiresAt === undefined ? inMs(SERVICE_ACCOUNT_KEY_MS) : call.body.expiresAt,
          }),
        ),
    }),
    defineRoute({
      ...common,
      method: 'GET',
      action: 'keys.list',
      summary: "List a service account's keys",
      query: pageQuery,
      response: pageSchema(keyItem),
      handle(call) {
        const { model } = call.replica;
        const holder = holderAt(model, call.params);
        return listKeys(
          call,
          model.all('key', call.params.account),
          (key) => key.type === 'serviceAccount' && key.holder === holder,
        );
      },
    }),
  ];
}

export const keyRoutes: readonly Route[] = [
  defineRoute({
    ...creating,
    path: '/v1/keys',
    action: 'keys.createForApp',
    summary: 'Make an app key, for one account or for all. It does not expire unless told to',
    access: () => 'operator',
    body: z.strictObject({ app: nameSchema, account: nameSchema.optional(), expiresAt }),
    handle: (call) =>
      issue(call, ({ model }) => {
        const { app, account } = call.body;
        if (account !== undefined) requireScope(model, account);
        return createOnce(call, model, {
          type: 'app',
          holder: app,
          account: account ?? SERVER_WIDE,
          expiresAt: call.body.expiresAt ?? null,
        });
      }),
  }),
  defineRoute({
    method: 'GET',
    path: '/v1/keys',
    action: 'keys.listAll',
    summary: 'List every key',
    access: () => 'operator',
    query: pageQuery,
    response: pageSchema(keyItem),
    handle: (call) => listKeys(call, call.replica.model.inEveryAccount('key'), () => true),
  }),
  defineRoute({
    ...issuing,
    path: '/v1/keys/:id/rotate',
    action: 'keys.rotate',
    summary: 'Replace a key. The old one works on through a grace period',
    access: 'authenticated',
    body: z.strictObject({
      graceSeconds: z
        .int()
        .min(0)
        .max(365 * DAY_SECONDS)
        .default(DAY_SECONDS),
      expiresAt: expiresAt.describe('Default: the new key lasts as long as the old one was made to.'),
    }),
    handle: (call) =>
      issue(call, (draft, authority) => {
        const old = managedKey(draft.model, authority, call.params.id);
        const successor = old.replacedBy === undefined ? undefined : draft.model.key(old.replacedBy);
        if (successor) return { record: successor };
        if (old.revokedAt !== undefined) throw new ConflictError('The key is revoked. Create a new one.');
        const { type, holder, account } = old;
        const lifetimeMs = endOf(old) - Date.parse(old.createdAt);
        const usualEnd =
          lifetimeMs === Infinity ? null : inMs(Math.min(lifetimeMs, 3650 * DAY_SECONDS * 1000));
        const made = newKey({
          type,
          holder,
          account,
          expiresAt: call.body.expiresAt === undefined ? usualEnd : call.body.expiresAt,
        });
        const graceEnd = Math.min(endOf(old), Date.now() + call.body.graceSeconds * 1000);
        draft.put({ ...old, replacedBy: made.record.id, expiresAt: new Date(graceEnd).toISOString() });
        return made;
      }),
  }),
  defineRoute({
    method: 'DELETE',
    path: '/v1/keys/:id',
    action: 'keys.revoke',
    summary: 'Revoke a key at once',
    access: 'authenticated',
    response: writeSchema,
    handle: (call) =>
      administer(call, (draft, authority) => {
        const { model } = draft;
        const key = managedKey(model, authority, call.params.id);
        if (key.revokedAt !== undefined) return;
        const isOtherOperatorKey = ({ record }: Stored<KeyRecord>): boolean =>
          record.type === 'operator' && record.id !== key.id && workingKey(model, record.id) !== undefined;
        if (key.type === 'operator' && ![...model.all('key', SERVER_WIDE)].some(isOtherOperatorKey)) {
          throw new ConflictError(
            'This is the only operator key that works. Rotate it with no grace period instead.',
          );
        }
        draft.put({ ...key, revokedAt: new Date().toISOString() });
      }),
  }),
];
