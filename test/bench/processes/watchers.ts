// Connected clients that each note when they first refuse the bystander.
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { createClient, type Client } from 'scopegate/client';
import { userOf } from '../checks';
import { now } from '../figures';
import { until } from '../until';
import { offer } from './offer';

export async function start(setup: { url: string; key: string; user: string; clients: number }) {
  const { url, key, user } = setup;
  const clients = Array.from({ length: setup.clients }, () => createClient({ url, key }));
  const decide = (client: Client, atLeast?: number) =>
    client.decide(userOf(user), 'pipeline:view', { project: 'project-0' }, { atLeast });
  const echo = createServer({ noDelay: true }, (socket) => socket.pipe(socket)).listen(0, '127.0.0.1');
  await once(echo, 'listening');
  let refusals: Promise<number>[] = [];
  return {
    /** Returns once each client allows from its cache. From then on each asks every millisecond. */
    async watch(revision: number) {
      for (const client of clients) {
        const isWarm = async () => {
          const { allowed, cached } = await decide(client, revision);
          return allowed && cached && client.stats().stream === 'live';
        };
        await until('a client allows from its cache', isWarm, 1);
      }
      refusals = clients.map((client) =>
        until('a client refuses', async () => !(await decide(client)).allowed, 1).then(now),
      );
    },
    refusedAt: () => Promise.all(refusals),
    echoPort: () => (echo.address() as AddressInfo).port,
  };
}

offer(start);
