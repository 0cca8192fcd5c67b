import { randomUUID } from 'node:crypto';
import { EscalationError, InvalidInputError, type Principal } from '@scopegate/core';
import {
  formatScopePattern,
  grantsOf,
  isLive,
  quote,
  type AssignedGrant,
  type Owner,
} from '@scopegate/core/internal';
import { endOf } from '../../state/keys';
import type { Model } from '../../state/model';
import type { Change } from '../../state/stored';
import { principalsTouched, principalTag } from '../../state/tags';
import type { Authority } from './authority';
import { isCovered, permissionOf, reachesOf, type Held, type Reach } from './reach';

/*
 * One rule for every path: compare each touched principal before and after the write. Whatever an assignment
 * gives them afterwards, and did not give them before, the actor must hold.
 */

const MOST_REACHES = 200_000;
const MOST_REPORTED = 100;
/** A group's owner filter stands for any member, today's or a later one, so for values that nobody has listed. */
const ANY_MEMBER: Owner = { id: randomUUID(), email: randomUUID() };

interface Standing {
  readonly isEnabled: boolean;
  readonly owner: Owner;
  /** The live grants, by assignment. */
  readonly grants: ReadonlyMap<string, AssignedGrant>;
}

function standingOf(model: Model, account: string, principal: Principal): Standing {
  const { subject } = model.index.facts(principal, account);
  const live = subject.status === 'unknown' ? [] : grantsOf(subject).filter(isLive);
  return {
    isEnabled: subject.status === 'enabled',
    owner: principal.type === 'group' ? ANY_MEMBER : { id: subject.id, email: subject.email },
    grants: new Map(live.map((grant) => [grant.assignment.id, grant])),
  };
}

interface Handout {
  readonly held: Held;
  /** What the same assignment gave the same principal already. */
  readonly prior?: Held;
  readonly notAfter?: number;
}

function* gainsOf(before: Standing, after: Standing): Iterable<Handout> {
  const isSwitchedOn = after.isEnabled && !before.isEnabled;
  for (const [id, grant] of after.grants) {
    const prior = isSwitchedOn ? undefined : before.grants.get(id);
    if (prior === grant && before.owner.email === after.owner.email) continue;
    yield { held: { grant, owner: after.owner }, prior: prior && { grant: prior, owner: before.owner } };
  }
}

/** Whoever makes a key holds all that its service account does, for as long as the key lasts. */
function* keyHandouts(model: Model, { record, before, after }: Change): Iterable<Handout> {
  if (record.kind !== 'key' || record.type !== 'serviceAccount' || before || !after) return;
  const { grants, owner } = standingOf(model, record.account, { type: 'serviceAccount', id: record.holder });
  for (const grant of grants.values()) yield { held: { grant, owner }, notAfter: endOf(record) };
}

function handoutsOf(model: Model, account: string, changes: readonly Change[]): Handout[] {
  const touched = changes.flatMap((change) => principalsTouched(model, change));
  const principals = new Map(touched.map((principal) => [principalTag(account, principal), principal]));
  const standings = Array.from(principals.values(), (principal) => ({
    principal,
    before: standingOf(model, account, principal),
  }));
  return model.preview(changes, () => [
    ...standings.flatMap(({ principal, before }) => [
      ...gainsOf(before, standingOf(model, account, principal)),
    ]),
    ...changes.flatMap((change) => [...keyHandouts(model, change)]),
  ]);
}

function refusal(lacking: readonly Reach[], own: readonly Held[]): EscalationError {
  const missing = lacking.map((reach) => ({
    permission: permissionOf(reach),
    scope: formatScopePattern(reach.scope),
  }));
  const list = missing.map(({ permission, scope }) => `${permission} at ${quote(scope)}`).join(', ');
  const isOnlyTooLong = lacking.every((reach) => isCovered({ ...reach, until: 0 }, own));
  const message = isOnlyTooLong
    ? `You cannot hand out access for longer than you hold it: ${list}. Give it an earlier expiry.`
    : `You cannot hand out access that you do not hold: ${list}.`;
  return new EscalationError(message, missing);
}

/** Throws `EscalationError` if the changes would give anyone something that the actor lacks. */
export function refuseEscalation(
  model: Model,
  authority: Authority,
  account: string,
  changes: readonly Change[],
): void {
  if (authority.holdsEverythingIn(account)) return;
  const { id, email } = authority.subjectIn(account);
  const own = authority.liveGrantsIn(account).map((grant) => ({ grant, owner: { id, email } }));
  const lacking = new Map<string, Reach>();
  let examined = 0;
  for (const { held, prior, notAfter } of handoutsOf(model, account, changes)) {
    const sources = prior ? [prior, ...own] : own;
    for (const reach of reachesOf(held, notAfter)) {
      if (++examined > MOST_REACHES) {
        throw new InvalidInputError(
          "This change is too large to compare with your own access. Split it, or ask the account's admin.",
          'too_large',
        );
      }
      if (lacking.size < MOST_REPORTED && !isCovered(reach, sources)) {
        lacking.set(`${permissionOf(reach)} ${formatScopePattern(reach.scope)}`, reach);
      }
    }
  }
  if (lacking.size > 0) throw refusal([...lacking.values()], own);
}
