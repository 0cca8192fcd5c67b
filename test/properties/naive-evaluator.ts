// The rules of a decision, written as plainly as they can be. It shares no code with the engine.
import type { Principal } from 'scopegate/core';
import {
  emailOf,
  GROUPS,
  SCOPES,
  USERS,
  type RandomAssignment,
  type Row,
  type Selector,
  type World,
} from './random-policy';

const DEFAULT_VIEW: RandomAssignment = {
  scope: 'w',
  principal: { type: 'group', id: 'w/all-users' },
  role: 'account-viewer',
  resourceGroup: 'all-resources-including-child-scopes',
};

function permissionsOf(role: RandomAssignment['role']): string[] {
  if (Array.isArray(role)) return role;
  if (role.endsWith('-admin')) return ['*'];
  if (role.endsWith('-viewer')) return ['*:view'];
  // Only those that the random checks ask about.
  return role === 'pipeline-executor'
    ? ['pipeline:view', 'pipeline:execute', 'project:view']
    : ['featureflag:edit'];
}

export function scopeNamed(permission: string, { account, org, project, id }: Row): string[] | undefined {
  const [type, action] = permission.split(':');
  if (id !== null && action !== 'create' && type === 'organization') {
    if (org !== null && org !== id) return undefined;
    org = id;
  }
  if (id !== null && action !== 'create' && type === 'project') {
    if (project !== null && project !== id) return undefined;
    project = id;
  }
  return SCOPES.map((path) => path.split('/')).find((parts) => {
    if (parts[0] !== account) return false;
    if (project !== null) return parts[2] === project && (org === null || parts[1] === org);
    return parts.length === (org === null ? 1 : 2) && parts[1] === (org ?? undefined);
  });
}

function levelOf(permission: string): number {
  if (permission.startsWith('account:') || permission === 'organization:create') return 1;
  return permission.startsWith('organization:') || permission === 'project:create' ? 2 : 3;
}

function picks(
  { type, ids, where = {} }: Selector,
  permission: string,
  row: Row,
  principal: Principal,
): boolean {
  if (!permission.startsWith(`${type}:`) || (ids && (row.id === null || !ids.includes(row.id)))) return false;
  const own = { id: principal.id, email: principal.type === 'user' ? emailOf(principal.id) : undefined };
  return Object.entries(where).every(([name, rule]) => {
    const accepted = Array.isArray(rule) ? rule : [own[rule.principal]];
    return [row.attributes[name as 'tier' | 'tags']]
      .flat()
      .some((value) => value !== null && accepted.includes(value));
  });
}

export function naiveCan(world: World, principal: Principal, permission: string, row: Row): boolean {
  const scope = scopeNamed(permission, row)?.slice(0, levelOf(permission)).join('/');
  if (scope === undefined) return false;
  const isUser = principal.type === 'user';
  if (isUser && (!USERS.includes(principal.id) || principal.id === world.disabledUser)) return false;
  const groups = isUser
    ? ['w/all-users', ...GROUPS.filter((_, index) => world.members[index]!.includes(principal.id))]
    : [];
  const [type, action] = permission.split(':');

  return [...world.assignments, ...(world.defaultView ? [DEFAULT_VIEW] : [])].some((assignment) => {
    const { principal: holder, resourceGroup: given } = assignment;
    const { scopes, resources } =
      typeof given === 'object'
        ? given
        : { scopes: [assignment.scope + (given.includes('child') ? '/**' : '')], resources: 'all' as const };
    return (
      !assignment.disabled &&
      !assignment.expiresAt?.startsWith('2001') &&
      ((holder.type === principal.type && holder.id === principal.id) ||
        (holder.type === 'group' && groups.includes(holder.id))) &&
      permissionsOf(assignment.role).some((entry) =>
        ['*', permission, `${type}:*`, `*:${action}`].includes(entry),
      ) &&
      scopes.some(
        (entry) => entry === scope || (entry.endsWith('/**') && `${scope}/`.startsWith(entry.slice(0, -2))),
      ) &&
      (resources === 'all' || resources.some((selector) => picks(selector, permission, row, principal)))
    );
  });
}
