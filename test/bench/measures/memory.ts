import { stopProcess } from '../../support/processes';
import { workloadPolicy } from '../../support/workload';
import { figure, type Measure } from '../figures';
import type { start } from '../processes/full-cache';
import { startServerWith } from '../server';
import { startProcess } from '../start-process';

const MOST_ROUNDS = 3;

export const memory: Measure = {
  title: "The client's memory with its default cache full",
  async run({ quick, rounds, sizes: [, , users] }) {
    const { url, key } = await startServerWith(workloadPolicy(users));
    // The few users of a quick run cannot fill the default cache.
    const setup = { url, key, users, maxCacheBytes: quick ? 2 ** 21 : undefined };
    const samples = [];
    while (samples.length < Math.min(rounds, MOST_ROUNDS)) {
      const client = await startProcess<typeof start>('full-cache', setup);
      samples.push(await client.measure());
      await stopProcess(client.child);
    }
    return [
      figure(
        'Held in the cache',
        'users',
        samples.map(({ held }) => held),
      ),
      figure(
        'Heap, growth',
        'MB',
        samples.map(({ empty, full }) => full.heap - empty.heap),
        ['under', 100],
      ),
      figure(
        'Resident, growth',
        'MB',
        samples.map(({ empty, full }) => full.resident - empty.resident),
        ['under', 100],
      ),
      figure(
        'Resident, the whole process',
        'MB',
        samples.map(({ full }) => full.resident),
      ),
    ];
  },
};
