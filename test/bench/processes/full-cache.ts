// One client, asked about ever more users until its cache has long been pushing them out.
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, type ClientOptions } from 'scopegate/client';
import { userOf } from '../checks';
import { offer } from './offer';

const AT_ONCE = 100;
/** How many more users are asked about than the cache holds in the end. */
const OVERFILL = 1.5;

async function settledMemory() {
  // Freed pages go back to the system a little after a collection.
  for (let pass = 0; pass < 3; pass++) {
    gc!();
    await sleep(200);
  }
  const { heapUsed, external, rss } = process.memoryUsage();
  return { heap: (heapUsed + external) / 1e6, resident: rss / 1e6 };
}

export async function start({ users, ...options }: ClientOptions & { users: number }) {
  const client = createClient(options);

  /** Gives how many of these users the cache holds in the end. */
  async function fill(prefix: string, most: number, isKnown: boolean): Promise<number> {
    const before = client.stats().entries;
    const ask = async (index: number) => {
      const { reason } = await client.decide(userOf(prefix + String(index)), 'pipeline:view', {
        project: 'project-0',
      });
      if ((reason !== 'unknown-principal') !== isKnown) throw new Error(`${prefix}${index} got ${reason}.`);
    };
    for (let asked = 0; asked + AT_ONCE <= most;) {
      await Promise.all(Array.from({ length: AT_ONCE }, () => ask(asked++)));
      const held = client.stats().entries - before;
      if (held > 0 && asked >= OVERFILL * held) return held;
    }
    throw new Error(`${most} users did not fill the cache.`);
  }

  return {
    async measure() {
      const empty = await settledMemory();
      // Answers about unknown users have a part of the cache to themselves, so that is filled too.
      const held = await fill('user-', users, true);
      await fill('stranger-', 1_000_000, false);
      return { empty, full: await settledMemory(), held };
    },
  };
}

offer(start);
