import { ForbiddenError, InvalidInputError } from '@scopegate/core';
import {
  LIMITS,
  policyOfRecords,
  policySchema,
  quote,
  SERVER_WIDE,
  type AccessRecord,
} from '@scopegate/core/internal';
import { z } from 'zod';
import { defineRoute, type Route } from '../../http/route';
import type { Draft } from '../../state/draft';
import { administer } from '../administer';
import { compileInTurns, draftPolicy, planOf, POLICY_KINDS, type Plan } from '../apply-policy';
import type { Authority } from '../rules/authority';
import { isCovered } from '../rules/reach';
import { applySchema, flag, SCOPE_URLS } from '../schemas';
import { hasScope, requireScope } from '../stored-context';
import { authorityOf } from './collection-reads';

const path = `${SCOPE_URLS[0]}/policy`;
const SHOWN_TYPES = [
  'account',
  'organization',
  'project',
  'user',
  'usergroup',
  'serviceaccount',
  'role',
  'resourcegroup',
  'assignment',
];

/** An export, and an apply's plan, show the whole account. */
function requireFullView(authority: Authority, account: string): void {
  if (authority.actor.type === 'operator') return;
  const owner = authority.subjectIn(account);
  const held = authority.liveGrantsIn(account).map((grant) => ({ grant, owner }));
  const whole = { action: 'view', ids: undefined, where: new Map<string, string[]>(), until: 0 };
  const lacking = SHOWN_TYPES.filter(
    (type) => !isCovered({ ...whole, type, scope: { path: account, children: type !== 'account' } }, held),
  ).map((type) => `${type}:view`);
  if (lacking.length === 0) return;
  throw new ForbiddenError(
    `This shows the whole account, so it needs ${lacking.join(', ')} in all of it.`,
    lacking,
  );
}

export const policyRoutes: readonly Route[] = [
  defineRoute({
    method: 'PUT',
    path,
    action: 'policy.apply',
    summary: 'Make an account match a policy, in one transaction',
    access: ({ scope }, model) => (hasScope(model, scope) ? { anyOf: ['account:edit'], scope } : 'operator'),
    // The compiler checks the body against `policySchema`, a piece at a time.
    body: z
      .unknown()
      .meta(z.toJSONSchema(policySchema, { io: 'input', unrepresentable: 'any' }) as z.core.GlobalMeta),
    bodyLimit: LIMITS.policyBytes,
    query: z.strictObject({ dryRun: flag }),
    response: applySchema,
    async handle(call) {
      const { account } = call.params;
      const dryRun = call.query.dryRun === true;
      const policy = await compileInTurns(call.body);
      if (policy.account !== account) {
        throw new InvalidInputError(
          `The policy is for the account ${quote(policy.account)}, but the URL names ${quote(account)}.`,
        );
      }
      let unlisted: AccessRecord[] = [];
      let plan: Plan | undefined;
      const draftIt = async (draft: Draft, authority: Authority): Promise<void> => {
        requireFullView(authority, account);
        unlisted = await draftPolicy(draft, policy);
      };
      const review = (draft: Draft): void => {
        plan = planOf(draft, unlisted);
        if (dryRun) draft.discard();
      };
      return { ...(await administer(call, draftIt, { review })), dryRun, ...plan };
    },
  }),
  defineRoute({
    method: 'GET',
    path,
    action: 'policy.export',
    summary: 'An account as a policy, without secrets',
    access: ({ scope }) => ({ anyOf: ['account:view'], scope }),
    response: z.looseObject({ version: z.literal(1), account: z.string() }),
    handle(call) {
      const { account } = call.params;
      const { model } = call.replica;
      requireFullView(authorityOf(call), account);
      requireScope(model, account);
      const stored = [
        model.all('resourceType', SERVER_WIDE),
        ...(['account', ...POLICY_KINDS] as const).map((kind) => model.all(kind, account)),
      ];
      return policyOfRecords(
        account,
        stored.flatMap((ofKind) =>
          Array.from<{ record: AccessRecord }, AccessRecord>(ofKind, ({ record }) => record),
        ),
      );
    },
  }),
];
