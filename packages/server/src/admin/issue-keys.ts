import { InvalidInputError } from '@scopegate/core';
import { hashSecret, pageOf, SERVER_WIDE, timeSchema, type Key } from '@scopegate/core/internal';
import { z } from 'zod';
import type { Call } from '../http/route';
import type { Draft } from '../state/draft';
import { endOf, newKey } from '../state/keys';
import type { Model } from '../state/model';
import { fieldsOf, type KeyRecord, type Stored } from '../state/stored';
import { administer } from './administer';
import { actorOf, type Authority } from './rules/authority';
import { keyItem, writeSchema, type pageQuery } from './schemas';

// Making and showing keys, for every kind of holder.

export const DAY_SECONDS = 24 * 60 * 60;

export const expiresAt = timeSchema.nullish().describe('null for a key that does not expire.');
export const issuing = {
  method: 'POST',
  response: writeSchema.extend({
    ...keyItem.shape,
    key: z.string().optional().describe('Shown once: a repeat has none.'),
  }),
} as const;
export const creating = {
  ...issuing,
  headers: { 'Idempotency-Key': 'Any text. A repeat with the same one makes no second key.' },
};

export const inMs = (ms: number): string => new Date(Date.now() + ms).toISOString();

function keyOf(record: KeyRecord, lastUsedAt?: string): Key {
  return {
    ...fieldsOf(record),
    ...(record.account !== SERVER_WIDE && { account: record.account }),
    ...(lastUsedAt !== undefined && { lastUsedAt }),
  };
}

type Issued = { record: KeyRecord; key?: string };

export async function issue(
  call: Call,
  make: (draft: Draft, authority: Authority) => Issued,
): Promise<object> {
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
export function createOnce(
  { ctx, caller }: Call,
  model: Model,
  fields: Parameters<typeof newKey>[0],
): Issued {
  const token = ctx.get('idempotency-key');
  if (token === '') return newKey(fields);
  const id = hashSecret(
    JSON.stringify([actorOf(caller), fields.type, fields.account, fields.holder, token]),
  ).slice(0, 16);
  const record = model.key(id);
  return record ? { record } : newKey(fields, id);
}

export async function listKeys(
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
