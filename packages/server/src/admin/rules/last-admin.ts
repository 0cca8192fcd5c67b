import { ConflictError } from '@scopegate/core';
import {
  allUsersOf,
  grantsOf,
  isLive,
  quote,
  type AccountIndex,
  type Principal,
} from '@scopegate/core/internal';
import type { Model } from '../../state/model';
import type { Change } from '../../state/stored';
import { principalsTouched } from '../../state/tags';
import { isAdminGrant } from './authority';

function hasEnabledHolder(account: AccountIndex, principal: Principal): boolean {
  const node = account.find(principal);
  if (principal.type !== 'group') return node?.status === 'enabled';
  for (const member of principal.id === allUsersOf(account.id)
    ? account.principals()
    : (node?.members ?? [])) {
    if (member.type === 'user' && member.status === 'enabled') return true;
  }
  return false;
}

function adminCover(account: AccountIndex | undefined): 'none' | 'expiring' | 'lasting' {
  if (!account) return 'none';
  let cover: 'none' | 'expiring' = 'none';
  for (const grant of account.grants()) {
    if (
      !isAdminGrant(grant, account.id) ||
      !isLive(grant) ||
      !hasEnabledHolder(account, grant.assignment.principal)
    )
      continue;
    if (grant.expiresAt === Infinity) return 'lasting';
    cover = 'expiring';
  }
  return cover;
}

/** Throws if the changes would leave the account with no admin, now or once an expiry passes. */
export function keepLastAdmin(model: Model, account: string, changes: readonly Change[]): void {
  const isAdmin = (principal: Principal): boolean =>
    grantsOf(model.index.facts(principal, account).subject).some((grant) => isAdminGrant(grant, account));
  // Most writes take nothing from any admin, and are spared the look at every assignment.
  if (!changes.some((change) => change.before && principalsTouched(model, change).some(isAdmin))) return;

  const before = adminCover(model.index.account(account));
  const after = model.preview(changes, () => adminCover(model.index.account(account)));
  if (after === 'lasting' || after === before || before === 'none') return;
  throw new ConflictError(
    `This would leave the account ${quote(account)} without an enabled admin${after === 'expiring' ? ' once an assignment expires' : ''}. ` +
      'First give someone else account-admin on all-resources-including-child-scopes, with no expiry.',
    'last_admin',
  );
}
