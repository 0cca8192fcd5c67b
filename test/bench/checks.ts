// The checks of the workload and their right answers, worked out with no code of the product.
import type { Permission } from 'scopegate/core';
import { seededDraw, type WorkloadPolicy } from '../support/workload';

const VIEWS: Permission[] = ['pipeline:view', 'secret:view', 'template:view'];
export const PERMISSIONS: Permission[] = [...VIEWS, 'pipeline:execute', 'pipeline:edit', 'secret:access'];

/** What the workload's roles hold of `PERMISSIONS`. */
export const ROLES: Record<string, Permission[]> = {
  'project-admin': PERMISSIONS,
  'project-viewer': VIEWS,
  'pipeline-executor': ['pipeline:view', 'secret:view', 'pipeline:execute', 'secret:access'],
};

export interface Check {
  readonly user: string;
  readonly permission: Permission;
  readonly project: string;
  readonly id: string;
  readonly allowed: boolean;
}

/** Roles by user and project, with the groups already resolved. The peers get this for nothing. */
export type Holdings = Map<string, Map<string, string[]>>;

export const projectsOf = ({ orgs }: WorkloadPolicy) =>
  Object.values(orgs).flatMap(({ projects }) => Object.entries(projects));

export function holdingsOf(policy: WorkloadPolicy, users: Iterable<string>): Holdings {
  const holdings: Holdings = new Map(Array.from(users, (user) => [user, new Map()]));
  for (const [project, { assignments }] of projectsOf(policy)) {
    for (const { group, role } of assignments) {
      for (const member of policy.groups[group]!.members) {
        const held = holdings.get(member);
        held?.set(project, [...new Set(held.get(project)).add(role)]);
      }
    }
  }
  return holdings;
}

/** Every second check is in a project where the user holds something. Each has a resource of its own. */
export function drawChecks(
  policy: WorkloadPolicy,
  count: number,
  { users = policy.users, permissions = PERMISSIONS } = {},
): Check[] {
  const draw = seededDraw(2);
  const pick = <Item>(items: Item[]) => items[draw(items.length)]!;
  const projects = projectsOf(policy).map(([name]) => name);
  const askers = Array.from({ length: count }, () => pick(users));
  const holdings = holdingsOf(policy, askers);
  return askers.map((user, index) => {
    const held = holdings.get(user)!;
    const project = pick(index % 2 === 0 ? [...held.keys()] : projects);
    const permission = pick(permissions);
    const allowed = held.get(project)?.some((role) => ROLES[role]!.includes(permission)) ?? false;
    return { user, permission, project, id: `resource-${index}`, allowed };
  });
}

export const userOf = (id: string) => ({ type: 'user', id }) as const;

/** Throws at the first wrong answer. */
export async function verify<Case>(
  contender: string,
  cases: readonly Case[],
  isRight: (one: Case) => boolean | Promise<boolean>,
): Promise<void> {
  const waiting = cases.values();
  const work = async () => {
    for (const one of waiting) {
      if (!(await isRight(one))) throw new Error(`${contender} answered wrongly: ${JSON.stringify(one)}`);
    }
  };
  await Promise.all(Array.from({ length: 16 }, work));
}
