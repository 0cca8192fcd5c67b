import { UnauthenticatedError } from '@scopegate/core';
import { checkPrincipal, checkTarget, createFilter } from '@scopegate/core/internal';
import type { ScopegateOptions } from '@scopegate/guard';
import type { Services } from '../services';
import { verifyKey } from '../state/keys';

export const BAD_KEY =
  'The key is mistyped, unknown, expired or revoked, or its service account is disabled.';

/** What the server's own guards ask: the replica's model, with no cache between. */
export function ownClient({ replica }: Services): ScopegateOptions<unknown>['client'] {
  return {
    async decide(principal, permission, target) {
      const reason = replica.model.index.reason(checkPrincipal(principal), permission, checkTarget(target));
      return { allowed: reason === 'granted', reason, revision: replica.position.revision, cached: false };
    },
    filter: async (principal, permission, target) =>
      createFilter(replica.model.index.filter(checkPrincipal(principal), permission, checkTarget(target))),
    permissions: async (principal, target) =>
      replica.model.index.permissions(checkPrincipal(principal), checkTarget(target)),
    async verifyKey(key) {
      const record = verifyKey(replica.model, key);
      if (record?.type !== 'serviceAccount') throw new UnauthenticatedError(BAD_KEY);
      return { type: 'serviceAccount', id: record.holder };
    },
  };
}
