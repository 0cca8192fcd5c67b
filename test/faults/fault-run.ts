// Grants, revocations and checks without pause, while faults strike. The result is a history to judge.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createAdmin, createClient } from 'scopegate/client';
import { bundled } from '../support/bundle';
import { stopProcess } from '../support/processes';
import { atCleanUp } from '../support/scratch';
import { seededDraw } from '../support/workload';
import type { Setup } from './app-process';
import { drawFaults, startCluster, type Cluster, type Fault } from './cluster';
import { now, type Check, type History } from './history';
import { hasAccess, type Subject } from './subject';
import { wholeAudit } from './whole-audit';
import { POLICY, startWriters } from './writers';

const MAX_STALENESS_MS = 500;
/** The next fault waits for this many acknowledged writes, so that a slow machine gets as much done. */
const WRITES_BETWEEN_FAULTS = 12;
/** A fault lasts until this many revocations were acknowledged under it, if any can be, and then past the bound. */
const REVOCATIONS_PER_FAULT = 2;
const RECOVERY_LIMIT_MS = 90_000;

export interface Run extends History {
  readonly faults: readonly string[];
}

interface RunOptions {
  readonly seed: number;
  /** Asked between faults. */
  readonly isEnough: (soFar: Run) => boolean;
  /** In place of the faults, a proxy hides from the clients what each change touches. */
  readonly breaksInvalidation?: boolean;
}

async function waitUntil(what: string, condition: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = now() + RECOVERY_LIMIT_MS;
  while (!(await condition())) {
    if (now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(50);
  }
}

function startApp(setup: Setup, checks: Check[]): ChildProcess {
  const app = fork(bundled('test/faults/app-process.ts'), { execArgv: [], serialization: 'advanced' });
  atCleanUp(() => stopProcess(app));
  app.on('message', (batch: Check[]) => checks.push(...batch)).send(setup);
  return app;
}

/** The next fault, with the one after it when the two can overlap. */
function takeFaults(deck: Fault[]): Fault[] {
  return deck.splice(0, deck[1] && deck[1].target !== deck[0]?.target ? 2 : 1);
}

/** Asks each replica about every subject that there ever was, at the latest revision. */
async function checkFinalState(
  { replicas }: Cluster,
  key: string,
  subjects: Subject[],
  atLeast: number,
): Promise<Check[]> {
  const checks = replicas.flatMap(({ server: { url } }) => {
    const client = createClient({ url, key, cache: false, timeoutMs: 20_000 });
    return subjects.map(async (subject) => {
      const startedAt = now();
      const allowed = await hasAccess(client, subject, atLeast);
      return { client: 'final state', subject: subject.id, startedAt, endedAt: now(), atLeast, allowed };
    });
  });
  return Promise.all(checks);
}

export async function faultRun({ seed, isEnough, breaksInvalidation = false }: RunOptions): Promise<Run> {
  const cluster = await startCluster(breaksInvalidation);
  const { replicas, operatorKey } = cluster;
  const operator = createAdmin({ url: replicas.map(({ server }) => server.url), key: operatorKey });
  await operator.apply(POLICY);
  const { key } = await operator.keys.create({ app: 'fault-run', account: 'acme' });

  const urls = replicas.map(({ clientLink }) => clientLink.url);
  const checks: Check[] = [];
  const apps = [urls, urls.toReversed()].map((url, index) =>
    startApp(
      { name: `app ${index + 1}`, options: { url, key, maxStalenessMs: MAX_STALENESS_MS, timeoutMs: 1000 } },
      checks,
    ),
  );
  await Promise.all(apps.map((app) => once(app, 'message')));
  const writers = startWriters({
    urls,
    key: operatorKey,
    seed,
    maxStalenessMs: MAX_STALENESS_MS,
    tell: (news) => apps.forEach((app) => app.connected && app.send(news)),
  });
  const faults: string[] = [];
  const run: Run = {
    maxStalenessMs: MAX_STALENESS_MS,
    writes: writers.writes,
    checks,
    faults,
    final: [],
    audit: [],
  };

  async function outlastRevocations() {
    const startedAt = now();
    const revoked = () =>
      run.writes.filter(({ allows, ack, sentAt }) => !allows && ack && sentAt > startedAt);
    await waitUntil(
      'revocations',
      () => revoked().length >= REVOCATIONS_PER_FAULT || now() > startedAt + 1000,
    );
    await sleep(MAX_STALENESS_MS * 1.5);
  }

  async function strikeUntilEnough() {
    const draw = seededDraw(seed);
    const acknowledged = () => run.writes.filter(({ ack }) => ack).length;
    const deck: Fault[] = [];
    for (;;) {
      const goal = acknowledged() + WRITES_BETWEEN_FAULTS;
      await waitUntil(`writes after ${faults.slice(-2).join(' and ')}`, () => acknowledged() >= goal);
      const dead = [...apps, ...replicas.map(({ server }) => server.child)].find(
        (child) => child.exitCode !== null || child.signalCode,
      );
      if (dead) throw new Error(`A process ended by itself: ${dead.spawnargs[1]}`);
      if (isEnough(run)) return;
      if (breaksInvalidation) continue;
      if (deck.length === 0) deck.push(...drawFaults(cluster, apps, draw));
      const struck = takeFaults(deck);
      await Promise.all(struck.map(({ strike }) => strike(outlastRevocations)));
      faults.push(...struck.map(({ name }) => name));
    }
  }
  await Promise.race([strikeUntilEnough(), writers.running]).finally(writers.stop);
  await writers.running;
  await Promise.all(apps.map((app) => stopProcess(app)));

  for (const { server, databaseLink } of replicas) {
    // Ends the connections that were left silent, which a replica would take ten seconds to give up.
    databaseLink.cut();
    databaseLink.heal();
    const admin = createAdmin({ url: server.url, key: operatorKey });
    await waitUntil('a replica', () => admin.audit('acme', { limit: 1 }).then(Boolean, () => false));
  }
  const latest = run.writes.reduce((most, { ack }) => Math.max(most, ack?.revision ?? 0), 0);
  const final = await checkFinalState(cluster, key, writers.subjects, latest);
  return { ...run, final, audit: await wholeAudit(operator, 'acme') };
}
