import type { Catalogue, KnownPermission } from '../model/catalogue';
import type { Permission } from '../model/permission';
import type { CheckedTarget } from '../model/target';
import { judgedPath, type Directory } from './directory';
import { coversResource, coversScope, hasPermission, isLive, type Grant } from './grant';
import type { Subject } from './subject';

export const DENIALS = ['no-grant', 'unknown-scope', 'unknown-principal', 'disabled-principal'] as const;

export type Denial = (typeof DENIALS)[number];

/** Why a check came out as it did. Only `granted` allows. */
export type Reason = 'granted' | Denial;

/** All that a decision rests on. The server reads it from its index, and a client from its cache. */
export interface Facts<G extends Grant = Grant> {
  /** Absent when the account does not exist. */
  readonly directory: Directory | undefined;
  readonly subject: Subject<G>;
}

/** The one evaluation behind every answer: the grant that allows the check, or why none does. */
export function evaluate<G extends Grant>(
  { directory, subject }: Facts<G>,
  permission: KnownPermission,
  target: CheckedTarget,
): G | Denial {
  const scope = directory?.locate(target, permission.idNames);
  if (!scope) return 'unknown-scope';
  if (subject.status !== 'enabled') {
    return subject.status === 'disabled' ? 'disabled-principal' : 'unknown-principal';
  }
  const path = judgedPath(scope, permission);
  for (const { grants, scopeBits } of subject.holdings) {
    if ((scopeBits & scope.chainBits) === 0 || grants === undefined) continue;
    // A resource group reaches only downwards, so grants made elsewhere need no look.
    for (const assignedAt of scope.chain) {
      const candidates = grants.get(assignedAt);
      if (candidates === undefined) continue;
      for (const grant of candidates) {
        if (
          hasPermission(grant, permission) &&
          coversScope(grant, path) &&
          coversResource(grant, permission.type, target, subject) &&
          isLive(grant)
        ) {
          return grant;
        }
      }
    }
  }
  return 'no-grant';
}

export function reasonFor(facts: Facts, permission: KnownPermission, target: CheckedTarget): Reason {
  const outcome = evaluate(facts, permission, target);
  return typeof outcome === 'string' ? outcome : 'granted';
}

export function permissionsFor(facts: Facts, catalogue: Catalogue, target: CheckedTarget): Permission[] {
  return catalogue
    .all()
    .filter((permission) => reasonFor(facts, permission, target) === 'granted')
    .map(({ name }) => name)
    .sort();
}
