import { createClient } from 'scopegate/client';
import { spawnServer, stopProcess } from '../../support/processes';
import { workloadPolicy } from '../../support/workload';
import { drawChecks, userOf, verify } from '../checks';
import { figure, interleave, now, ratios, timed, usersText, type Figure, type Measure } from '../figures';
import type { start } from '../processes/prober';
import {
  appKeyOf,
  BYSTANDER,
  grantBystander,
  readMetric,
  startEmptyServer,
  startServerWith,
  withBystander,
} from '../server';
import { startProcess } from '../start-process';

const MOST_ROUNDS = 3;

async function residentMegabytes(url: string, key: string): Promise<number> {
  const bytes = await readMetric(url, key, /^process_resident_memory_bytes /);
  if (bytes === 0) throw new Error("The server's metrics do not have its memory.");
  return bytes / 1e6;
}

/** An apply to an empty server, then a start from that database. */
async function applyAndRestart(users: number) {
  const policy = workloadPolicy(users);
  const first = await startEmptyServer();
  const apply = (await timed(() => first.operator.apply(policy))) / 1000;
  const key = await appKeyOf(first.operator);
  const applied = await residentMegabytes(first.url, key);
  await stopProcess(first.child, 'SIGTERM');

  const startedAt = now();
  const { url, child } = await spawnServer(first.db);
  const startUp = (now() - startedAt) / 1000;
  const client = createClient({ url, key, cache: false });
  await verify(
    'The restarted server',
    drawChecks(policy, 1000),
    async ({ user, permission, project, allowed }) =>
      (await client.can(userOf(user), permission, { project })) === allowed,
  );
  client.close();
  const loaded = await residentMegabytes(url, key);
  await stopProcess(child);
  return { apply, startUp, applied, loaded };
}

/** The policy of another seed replaces nearly every membership and assignment of the live account. */
async function checksDuringApply(users: number): Promise<Figure[]> {
  const { url, key, operator } = await startServerWith(workloadPolicy(users));
  await grantBystander(operator);
  const next = withBystander(workloadPolicy(users, 2));
  const prober = await startProcess<typeof start>('prober', { url, key, user: BYSTANDER });
  const ms = await timed(() => operator.apply(next));
  const { answered, failures, longestGapMs } = await prober.stop();
  return [
    figure(`An apply that rewrites the access of ${usersText(users)}`, 's', ms / 1000),
    figure('Meanwhile: answered', 'checks', answered),
    figure('Meanwhile: failed', 'checks', failures, ['at most', 0]),
    figure('Meanwhile: longest gap between answers', 'ms', longestGapMs),
  ];
}

export const apply: Measure = {
  title: 'Apply and start-up',
  async run({ rounds, sizes: [, usual, large] }) {
    const [few, many] = await interleave(Math.min(rounds, MOST_ROUNDS), [usual, large], applyAndRestart);
    const growth = (name: string, part: 'apply' | 'startUp') => {
      const [before, after] = [few!, many!].map((samples) => samples.map((sample) => sample[part]));
      return [
        figure(`${name}, ${usersText(usual)}`, 's', before!),
        figure(`${name}, ${usersText(large)}`, 's', after!),
        figure(`${name}, growth`, 'x', ratios(after!, before!), ['at most', 12]),
      ];
    };
    const memory = `Resident memory, ${usersText(large)}`;
    return [
      ...growth('Apply', 'apply'),
      ...growth('Start-up', 'startUp'),
      figure(
        `${memory}, once loaded`,
        'MB',
        many!.map(({ loaded }) => loaded),
        ['under', 500],
      ),
      figure(
        `${memory}, right after the apply`,
        'MB',
        many!.map(({ applied }) => applied),
      ),
      ...(await checksDuringApply(large)),
    ];
  },
};
