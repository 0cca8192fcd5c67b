import type { Route } from '../http/route';
import { COLLECTIONS } from './collections';
import { assignmentRoutes } from './routes/assignments';
import { auditRoute, serverAuditRoute } from './routes/audit';
import { getRoute, listRoute } from './routes/collection-reads';
import { writeRoutes } from './routes/collection-writes';
import { groupMemberRoutes } from './routes/group-members';
import { acceptInvitationRoute, invitationRoutes } from './routes/invitations';
import { keyRoutes, serviceAccountKeyRoutes } from './routes/keys';
import { policyRoutes } from './routes/policy';
import { resourceTypeRoutes } from './routes/resource-types';
import { scopeMemberRoutes } from './routes/scope-members';
import { SCOPE_URLS } from './schemas';

export const adminRoutes: readonly Route[] = [
  ...COLLECTIONS.flatMap((collection) => [
    ...collection.urls.flatMap((url) => {
      const itemUrl = `${url}/:${collection.param}`;
      return [listRoute(collection, url), getRoute(collection, itemUrl), ...writeRoutes(collection, itemUrl)];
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
