import type { Route } from '../http/route';
import { COLLECTIONS } from './collections';
import { acceptInvitationRoute } from './routes/accept-invitation';
import { assignmentRoutes } from './routes/assignments';
import { auditRoute, serverAuditRoute } from './routes/audit';
import { accountListRoute, getRoute, listRoute } from './routes/collection-reads';
import { writeRoutes } from './routes/collection-writes';
import { groupMemberRoutes } from './routes/group-members';
import { invitationRoutes } from './routes/invitations';
import { keyRoutes } from './routes/keys';
import { policyRoutes } from './routes/policy';
import { resourceTypeRoutes } from './routes/resource-types';
import { scopeMemberRoutes } from './routes/scope-members';
import { serviceAccountKeyRoutes } from './routes/service-account-keys';
import { SCOPE_URLS } from './schemas';

export const adminRoutes: readonly Route[] = [
  ...COLLECTIONS.flatMap((collection) => [
    ...collection.urls.flatMap((url) => {
      const itemUrl = `${url}/:${collection.param}`;
      const list = collection.kind === 'account' ? accountListRoute : listRoute(collection, url);
      return [list, getRoute(collection, itemUrl), ...writeRoutes(collection, itemUrl)];
    }),
    ...(collection.param === 'project' ? [listRoute(collection, `${SCOPE_URLS[0]}/projects`)] : []),
  ]),
  ...SCOPE_URLS.flatMap((url) => [
    ...assignmentRoutes(url),
    ...groupMemberRoutes(url),
    ...scopeMemberRoutes(url),
    ...invitationRoutes(url),
    ...serviceAccountKeyRoutes(url),
    auditRoute(url),
  ]),
  acceptInvitationRoute,
  ...keyRoutes,
  ...policyRoutes,
  ...resourceTypeRoutes,
  serverAuditRoute,
];
