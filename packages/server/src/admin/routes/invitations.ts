import { randomBytes, randomUUID } from 'node:crypto';
import { ForbiddenError, InvalidInputError, NotFoundError } from '@scopegate/core';
import {
  ALL_USERS,
  assignmentRecord,
  assignmentSchema,
  checkAssignment,
  hashSecret,
  isAtOrBelow,
  labelSchema,
  membershipRecord,
  nameOf,
  pageOf,
  References,
  strongerAssignment,
  timeSchema,
  userRecord,
  type DefinitionContext,
} from '@scopegate/core/internal';
import { z } from 'zod';
import { invalidInput } from '../../http/read-input';
import { defineRoute, type Params, type Route } from '../../http/route';
import { Draft } from '../../state/draft';
import { fieldsOf, type Change, type InvitationRecord } from '../../state/stored';
import { administer, enforceRules } from '../administer';
import { Authority } from '../rules/authority';
import { requirementFor, type Requirement } from '../rules/requirements';
import { invitationItem, pageSchema, writeSchema } from '../schemas';
import { contextOf, requireScope, valueOf } from '../stored-context';
import { authorityOf, belowQuery } from './collection-reads';

const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;
const MOST_ENTRIES = 100;

const invitationSchema = z.strictObject({
  email: labelSchema
    .unwrap()
    .unwrap()
    .regex(/^[^\s@]+@[^\s@]+$/, 'This is not an email address.'),
  roles: z
    .array(assignmentSchema.pick({ role: true, resourceGroup: true, expiresAt: true }))
    .max(MOST_ENTRIES)
    .default([]),
  groups: z.array(z.string()).max(MOST_ENTRIES).default([]),
  expiresAt: timeSchema.optional().describe('When the token stops working. Default: in 7 days.'),
});

const inviteNeed = ({ scope }: Pick<Params, 'scope'>): Requirement =>
  requirementFor('create', { kind: 'invitation', scope, id: '' });

/** `user:invite` at the invitation's scope stands for adding the user to the account. */
const isJoining = ({ record }: Change): boolean => record.kind === 'user';

function draftAcceptance(
  draft: Draft,
  { account, scope, email, roles, groups }: InvitationRecord,
  user: string,
): void {
  if (!draft.get('user', account, user)) draft.put(userRecord(account, { id: user, email }));
  for (const group of groups) draft.put(membershipRecord(group, user));
  for (const role of roles) {
    const offered = assignmentRecord({ scope, principal: { type: 'user', id: user }, ...role });
    const held = draft.get('assignment', account, offered.id)?.record;
    draft.put(held ? strongerAssignment(held, offered) : offered);
  }
}

function resolveOffer(
  scope: string,
  body: z.infer<typeof invitationSchema>,
  context: DefinitionContext,
): Pick<InvitationRecord, 'roles' | 'groups'> {
  const references = new References(scope, context);
  const groups = body.groups.flatMap((name) => references.find('group', name) ?? []);
  for (const group of groups) references.requireUsable('group', group);
  if (references.faults.length > 0) throw invalidInput(references.faults);
  const roles = body.roles.map((offer) => {
    // Any principal serves to resolve the names, and this one is in every account.
    const { role, resourceGroup, expiresAt } = valueOf(
      checkAssignment(scope, { ...offer, group: ALL_USERS }, context),
    );
    return { role, resourceGroup, ...(expiresAt !== undefined && { expiresAt }) };
  });
  return { roles, groups: [...new Set(groups)].filter((group) => nameOf(group) !== ALL_USERS) };
}

export function invitationRoutes(scopeUrl: string): Route[] {
  const path = `${scopeUrl}/invitations`;
  return [
    defineRoute({
      method: 'POST',
      path,
      action: 'invitations.create',
      summary: 'Invite an email address. Inviting it again replaces the invitation and its token',
      access: inviteNeed,
      body: invitationSchema,
      response: writeSchema.extend({
        item: invitationItem,
        token: z.string().describe('Shown once. Deliver it to the invitee.'),
      }),
      async handle(call) {
        const { body, params } = call;
        const { account, scope } = params;
        const { email, expiresAt = new Date(Date.now() + LIFETIME_MS).toISOString() } = body;
        if (Date.parse(expiresAt) <= Date.now()) throw new InvalidInputError('"expiresAt" is in the past.');
        const token = `sg_inv_${randomBytes(32).toString('hex')}`;
        const id = hashSecret(`${scope}\n${email.toLowerCase()}`).slice(0, 32);
        let invitation: InvitationRecord | undefined;
        const result = await administer(call, (draft, authority) => {
          requireScope(draft.model, scope);
          const offer = resolveOffer(scope, body, contextOf(draft.model, account, authority));
          invitation = {
            kind: 'invitation',
            account,
            id,
            scope,
            email,
            ...offer,
            invitedBy: authority.actor,
            expiresAt,
            hash: hashSecret(token),
          };
          // Tried on a stranger, so that what the sender may not give is refused now and not at acceptance.
          const rehearsal = new Draft(draft.model, draft.revision);
          draftAcceptance(rehearsal, invitation, randomUUID());
          enforceRules(rehearsal, authority, isJoining);
          draft.put(invitation);
        });
        return { ...result, item: invitation && fieldsOf(invitation), token };
      },
    }),
    defineRoute({
      method: 'GET',
      path,
      action: 'invitations.list',
      summary: 'List the invitations that have not been accepted or withdrawn',
      access: ({ scope }) => ({ somewhere: 'user:invite', scope }),
      query: belowQuery,
      response: pageSchema(invitationItem),
      handle(call) {
        const { params, query, replica } = call;
        const authority = authorityOf(call);
        requireScope(replica.model, params.scope);
        const page = pageOf(
          replica.model.all('invitation', params.account),
          ({ record }) => record.id,
          ({ record }) =>
            (query.below ? isAtOrBelow(record.scope, params.scope) : record.scope === params.scope) &&
            authority.may(inviteNeed(record)),
          query,
        );
        return { ...page, items: page.items.map(({ record }) => fieldsOf(record)) };
      },
    }),
    defineRoute({
      method: 'DELETE',
      path: `${path}/:id`,
      action: 'invitations.withdraw',
      summary: 'Withdraw an invitation',
      access: inviteNeed,
      response: writeSchema,
      handle: (call) =>
        administer(call, (draft) => {
          const invitation = draft.get('invitation', call.params.account, call.params.id)?.record;
          if (invitation?.scope === call.params.scope) draft.remove(invitation);
        }),
    }),
  ];
}

export const acceptInvitationRoute = defineRoute({
  method: 'POST',
  path: '/v1/invitations/accept',
  action: 'invitations.accept',
  summary: "Accept an invitation, with the invitee's JWT",
  access: 'authenticated',
  body: z.strictObject({ token: z.string() }),
  response: writeSchema.extend({ scope: z.string(), user: z.string() }),
  async handle(call) {
    const { caller, body } = call;
    if (caller.type !== 'principal' || caller.principal.type !== 'user') {
      throw new ForbiddenError("An invitation is accepted with the invitee's own JWT, not with a key.");
    }
    const user = caller.principal.id;
    const openInvitation = ({ model }: Draft): InvitationRecord => {
      const invitation = model.invitationFor(body.token.trim());
      if (invitation && Date.parse(invitation.expiresAt) > Date.now()) return invitation;
      throw new NotFoundError('The invitation is unknown, used, withdrawn or expired. Ask for a new one.');
    };
    let scope = '';
    const accept = (draft: Draft, sender: Authority): void => {
      const invitation = openInvitation(draft);
      if (caller.email !== undefined && caller.email.toLowerCase() !== invitation.email.toLowerCase()) {
        throw new ForbiddenError(
          'The invitation is for another email address than the one that you are signed in with.',
        );
      }
      if (draft.get('user', invitation.account, user)?.record.disabled)
        throw new ForbiddenError('Your user is disabled in this account.');
      if (!sender.may(inviteNeed(invitation)))
        throw new ForbiddenError('Whoever sent the invitation may no longer invite. Ask for a new one.');
      draftAcceptance(draft, invitation, user);
      draft.remove(invitation);
      ({ scope } = invitation);
    };
    const authority = (draft: Draft): Authority =>
      new Authority(draft.model, openInvitation(draft).invitedBy);
    const result = await administer(call, accept, { authority, isExempt: isJoining });
    return { ...result, scope, user };
  },
});
