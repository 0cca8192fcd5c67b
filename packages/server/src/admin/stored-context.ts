import { NotFoundError } from '@scopegate/core';
import { accountOf, depthOf, quote, type Checked, type DefinitionContext } from '@scopegate/core/internal';
import { invalidInput } from '../http/read-input';
import type { Model } from '../state/model';
import { scopeOf } from '../state/stored';
import type { Authority } from './rules/authority';
import { requirementFor } from './rules/requirements';

/** Suggestions are worked out under the write lock, so their cost is capped. */
const MOST_CANDIDATES = 10_000;

export function hasScope(model: Model, path: string): boolean {
  return model.get(depthOf(path) === 1 ? 'account' : 'scope', accountOf(path), path) !== undefined;
}

export function requireScope(model: Model, path: string): void {
  if (!hasScope(model, path)) throw new NotFoundError(`There is no scope ${quote(path)}.`);
}

export interface AccountContext extends DefinitionContext {
  readonly model: Model;
  readonly account: string;
}

/** A stored account as the policy rules see one. Their messages suggest only what the caller may view. */
export function contextOf(model: Model, account: string, authority: Authority): AccountContext {
  return {
    model,
    account,
    catalogue: model.index.catalogue,
    exists: (kind, id) =>
      kind === 'scope' ? hasScope(model, id) : model.get(kind, account, id) !== undefined,
    *idsOf(kind) {
      let examined = 0;
      for (const { record } of model.all(kind, account)) {
        if (++examined > MOST_CANDIDATES) return;
        if (authority.may(requirementFor('view', { kind, scope: scopeOf(record), id: record.id })))
          yield record.id;
      }
    },
  };
}

export function valueOf<Value>({ value, faults }: Checked<Value>): Value {
  if (value === undefined) throw invalidInput(faults);
  return value;
}
