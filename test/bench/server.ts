// The Scopegate server as a real process, with the workload applied.
import { join } from 'node:path';
import { createAdmin, type Admin } from 'scopegate/client';
import type { Policy } from 'scopegate/core';
import { spawnServer } from '../support/processes';
import { scratchFolder } from '../support/scratch';

/** A user who is in no group of the workload, so that what is written about them touches nobody else. */
export const BYSTANDER = 'bystander';

export const withBystander = <Given extends Policy>(policy: Given): Given => ({
  ...policy,
  users: [...policy.users!, BYSTANDER],
});

export async function startEmptyServer(db = join(scratchFolder(), 'bench.db')) {
  const { child, url, operatorKey } = await spawnServer(db);
  return { child, url, db, operatorKey: operatorKey!, operator: createAdmin({ url, key: operatorKey! }) };
}

export const appKeyOf = async (operator: Admin) =>
  (await operator.keys.create({ app: 'bench', account: 'bench' })).key;

export async function startServerWith(policy: Policy, db?: string) {
  const server = await startEmptyServer(db);
  await server.operator.apply(withBystander(policy));
  return { ...server, key: await appKeyOf(server.operator) };
}

export type Server = Awaited<ReturnType<typeof startServerWith>>;

/** Lets the bystander view `project-0`. */
export async function grantBystander(operator: Admin) {
  const scope = 'bench/org-0/project-0';
  const grant = { user: BYSTANDER, role: 'project-viewer', resourceGroup: 'all-project-level-resources' };
  const { item, revision } = await operator.assignments.create(scope, grant);
  return { revision, revoke: () => operator.assignments.delete(scope, item.id) };
}

/** The sum of the server's metrics whose line matches. */
export async function readMetric(url: string, key: string, pattern: RegExp): Promise<number> {
  const reply = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${key}` } });
  if (!reply.ok) throw new Error(`/metrics answered ${reply.status}.`);
  return (await reply.text())
    .split('\n')
    .filter((line) => pattern.test(line))
    .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}
