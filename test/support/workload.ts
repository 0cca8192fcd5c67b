import type { Policy } from '@scopegate/core';

const GROUPS_PER_USER = 3;
const ASSIGNMENTS_PER_GROUP = 3;
const PROJECTS_PER_ORG = 50;
const ROLES = ['project-admin', 'project-viewer', 'pipeline-executor'] as const;

interface WorkloadAssignment {
  group: string;
  role: (typeof ROLES)[number];
  resourceGroup: 'all-project-level-resources';
}

/** A policy whose sections are all there, so that a benchmark can model the same access for a peer. */
export interface WorkloadPolicy extends Policy {
  account: string;
  users: string[];
  groups: Record<string, { members: string[] }>;
  orgs: Record<string, { projects: Record<string, { assignments: WorkloadAssignment[] }> }>;
}

/** Gives a function that draws whole numbers below a bound, the same ones for the same seed. */
export function seededDraw(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/**
 * The account `bench`, with `user-0` and on, and a tenth as many `group-N` and `project-N`, 50 projects
 * to each `org-N`. Each user is in 3 groups, and each group holds a built-in role in 3 projects.
 */
export function workloadPolicy(userCount: number, seed = 1): WorkloadPolicy {
  const draw = seededDraw(seed);
  const count = Math.max(GROUPS_PER_USER, ASSIGNMENTS_PER_GROUP, Math.floor(userCount / 10));
  const drawDistinct = (size: number): number[] => {
    const drawn = new Set<number>();
    while (drawn.size < size) drawn.add(draw(count));
    return [...drawn];
  };
  const users = Array.from({ length: userCount }, (_, index) => `user-${index}`);
  const groups = Array.from({ length: count }, () => ({ members: [] as string[] }));
  const projects = Array.from({ length: count }, () => ({ assignments: [] as WorkloadAssignment[] }));
  for (const user of users) {
    for (const group of drawDistinct(GROUPS_PER_USER)) groups[group]!.members.push(user);
  }
  for (const group of groups.keys()) {
    for (const project of drawDistinct(ASSIGNMENTS_PER_GROUP)) {
      projects[project]!.assignments.push({
        group: `group-${group}`,
        role: ROLES[draw(ROLES.length)]!,
        resourceGroup: 'all-project-level-resources',
      });
    }
  }
  const orgs: WorkloadPolicy['orgs'] = {};
  for (const [index, project] of projects.entries()) {
    const org = (orgs[`org-${Math.floor(index / PROJECTS_PER_ORG)}`] ??= { projects: {} });
    org.projects[`project-${index}`] = project;
  }
  return {
    version: 1,
    account: 'bench',
    defaultView: false,
    users,
    groups: Object.fromEntries(groups.map((group, index) => [`group-${index}`, group])),
    orgs,
  };
}
