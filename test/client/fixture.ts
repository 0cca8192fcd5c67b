import type { Client, ClientOptions } from 'scopegate/client';
import type { Policy } from 'scopegate/core';
import { expect } from 'vitest';
import { servePolicy } from '../support/servers';
import { startRelay } from './relay';

export const dev = { type: 'user', id: 'dev' } as const;
export const ops = { type: 'user', id: 'ops' } as const;
export const RUN_BUILD = ['pipeline:execute', { project: 'checkout', id: 'build' }] as const;
/** A bound that no test reaches, so that only the stream can end an entry. */
export const AN_HOUR = 3_600_000;

export const POLICY = {
  version: 1,
  account: 'acme',
  defaultView: false,
  users: ['dev', 'ops', 'acme/ci'],
  groups: { developers: { members: ['dev'] } },
  serviceAccounts: { ci: {} },
  roles: { runner: { permissions: ['pipeline:execute', 'pipeline:view'] } },
  orgs: {
    payments: {
      projects: {
        checkout: {
          resourceGroups: {
            release: {
              resources: [
                { type: 'pipeline', ids: ['build', 'deploy'] },
                { type: 'pipeline', where: { tier: 'dev' } },
              ],
            },
          },
          assignments: [
            { group: 'developers', role: 'runner', resourceGroup: 'release' },
            { user: 'ops', role: 'project-admin', resourceGroup: 'all-project-level-resources' },
            { serviceAccount: 'ci', role: 'pipeline-executor', resourceGroup: 'all-project-level-resources' },
          ],
        },
      },
    },
    platform: {},
  },
} satisfies Policy;

export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 20_000, interval: 5 });

export const untilLive = (client: Client) => eventually(() => client.stats().stream).toBe('live');
export const untilHeard = (client: Client, { revision }: { revision: number }) =>
  eventually(() => client.stats().revision).toBe(revision);

/** A server with the policy, and a client that reaches it through a relay. */
export async function setUp(options: Partial<ClientOptions> = {}) {
  const server = await servePolicy(POLICY);
  const relay = await startRelay(server.url);
  const client = server.client({ url: relay.url, maxStalenessMs: AN_HOUR, ...options });
  const revokeDev = () => server.operator.groups.removeMember('acme/developers', 'dev');
  return { server, admin: server.operator, relay, client, revokeDev };
}
