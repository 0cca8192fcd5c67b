// Asks the server one allowed check after another, with no cache and the default timeout.
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'scopegate/client';
import { userOf } from '../checks';
import { now } from '../figures';
import { offer } from './offer';

const PAUSE_MS = 5;

export async function start({ url, key, user }: { url: string; key: string; user: string }) {
  const client = createClient({ url, key, cache: false });
  const ask = () => client.can(userOf(user), 'pipeline:view', { project: 'project-0' });
  if (!(await ask())) throw new Error('The probed check is not allowed.');
  const seen = { answered: 0, failures: 0, longestGapMs: 0 };
  let isOver = false;
  const probing = (async () => {
    let lastAt = now();
    while (!isOver) {
      const allowed = await ask().catch(() => undefined);
      if (allowed === false) throw new Error('A check that both policies allow was denied.');
      seen.longestGapMs = Math.max(seen.longestGapMs, now() - lastAt);
      if (allowed) lastAt = now();
      seen[allowed ? 'answered' : 'failures']++;
      await sleep(PAUSE_MS);
    }
  })();
  return {
    async stop() {
      isOver = true;
      await probing;
      return seen;
    },
  };
}

offer(start);
