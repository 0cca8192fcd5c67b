// Two replicas on one PostgreSQL, with a proxy on each of their links, and the faults that can strike them.
import type { ChildProcess } from 'node:child_process';
import { startPostgres } from '../support/postgres';
import { spawnServer, stopProcess } from '../support/processes';
import { freePort } from '../support/scratch';
import { startTcpProxy, type TcpProxy } from '../support/tcp-proxy';

export interface Fault {
  readonly name: string;
  /** Two faults can overlap when their targets differ. A replica needs its database in order to start. */
  readonly target: string;
  /** Strikes, awaits `meanwhile`, and undoes the damage. */
  readonly strike: (meanwhile: () => Promise<void>) => Promise<void>;
}

/** Switches the clients' invalidation off from outside. The length stays, as HTTP has framed the text. */
const emptyTouched = (text: string) =>
  text.replace(/"touched":\[[^\]]*\]/g, (list) => '"touched":[]'.padEnd(list.length));

async function startReplica(db: string, breaksInvalidation: boolean) {
  const [port, databaseLink] = [await freePort(), await startTcpProxy(db)];
  const server = await spawnServer(databaseLink.url, { port });
  const clientLink = await startTcpProxy(server.url, breaksInvalidation ? emptyTouched : undefined);
  const replica = {
    server,
    databaseLink,
    clientLink,
    restart: async () => void (replica.server = await spawnServer(databaseLink.url, { port })),
  };
  return replica;
}

export async function startCluster(breaksInvalidation: boolean) {
  const postgres = await startPostgres();
  const db = await postgres.createDatabase();
  const replicas = await Promise.all([
    startReplica(db, breaksInvalidation),
    startReplica(db, breaksInvalidation),
  ]);
  const operatorKey = replicas.map(({ server }) => server.operatorKey).find(Boolean)!;
  return { postgres, replicas, operatorKey };
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

const fault = (name: string, target: string, begin: () => unknown, end: () => unknown): Fault => ({
  name,
  target,
  async strike(meanwhile) {
    await begin();
    await meanwhile();
    await end();
  },
});

const freeze = (name: string, target: string, child: () => ChildProcess) =>
  fault(
    name,
    target,
    () => child().kill('SIGSTOP'),
    () => child().kill('SIGCONT'),
  );

/** One fault of each kind, in a drawn order and on drawn victims. */
export function drawFaults(
  { postgres, replicas }: Cluster,
  apps: ChildProcess[],
  draw: (bound: number) => number,
): Fault[] {
  const anyReplica = () => replicas[draw(replicas.length)]!;
  const onLink = (name: string, target: string, link: () => TcpProxy) =>
    (['cut', 'delay', 'swallow'] as const).map((harm) => {
      const [proxy, delayMs, staysSilent] = [link(), 50 + draw(700), draw(4) === 0];
      const mend = () => {
        // Connections left silent cost a replica ten seconds, in which few writes would test anything.
        if (harm === 'swallow' && !staysSilent) proxy.cut();
        proxy.heal();
      };
      return fault(`${harm} ${name}`, target, () => proxy[harm](delayMs), mend);
    });
  const [killed, frozen, app] = [anyReplica(), anyReplica(), apps[draw(apps.length)]!];
  const deck = [
    fault('kill a replica', 'servers', () => stopProcess(killed.server.child), killed.restart),
    freeze('freeze a replica', 'servers', () => frozen.server.child),
    fault('restart PostgreSQL', 'servers', () => postgres.stop('fast'), postgres.start),
    fault('crash PostgreSQL', 'servers', () => postgres.stop('immediate'), postgres.start),
    ...onLink('a database link', 'servers', () => anyReplica().databaseLink),
    ...onLink('a client link', 'client links', () => anyReplica().clientLink),
    freeze('freeze an app', 'apps', () => app),
  ];
  return Array.from({ length: deck.length }, () => deck.splice(draw(deck.length), 1)[0]!);
}
