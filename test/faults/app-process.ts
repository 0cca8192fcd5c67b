// An app of the fault run: clients in each cache mode that check without pause, and report every answer.
import { createClient, type ClientOptions } from 'scopegate/client';
import { UnavailableError } from 'scopegate/core';
import { now, type Check } from './history';
import { hasAccess, type Subject } from './subject';

export interface Setup {
  readonly name: string;
  readonly options: ClientOptions & { readonly url: readonly string[] };
}

/** What to check in one lane from now on, and the revision of that subject's last acknowledged write. */
export interface News {
  readonly lane: number;
  readonly subject: Subject;
  readonly revision: number;
}

const TICK_MS = 30;
const REPORT_MS = 200;
// atLeast renews an entry, which would hide a stale one. So those checks have clients of their own.
const modesFor = ({ options }: Setup): Record<string, Partial<ClientOptions>> => ({
  grants: { cache: 'grants' },
  decisions: { cache: 'decisions' },
  'no cache': { cache: false },
  'no stream': { stream: false },
  // The others may all have failed over to one replica, and would not see the other go wrong.
  'one replica': { url: options.url[0] },
  'grants, atLeast': { cache: 'grants' },
  'decisions, atLeast': { cache: 'decisions' },
});

const lanes = new Map<number, News>();
const checks: Check[] = [];

function keepChecking(name: string, options: ClientOptions): void {
  const client = createClient(options);
  // A lane that waits for a server does not hold up those that the cache can answer.
  const waiting = new Set<number>();
  const check = async ({ lane, subject, revision }: News) => {
    waiting.add(lane);
    const atLeast = name.endsWith('atLeast') ? revision : 0;
    const startedAt = now();
    const allowed = await hasAccess(client, subject, atLeast).catch((error: unknown) => {
      if (error instanceof UnavailableError) return undefined;
      throw error;
    });
    checks.push({ client: name, subject: subject.id, startedAt, endedAt: now(), atLeast, allowed });
    waiting.delete(lane);
  };
  setInterval(() => lanes.forEach((news) => void (waiting.has(news.lane) || check(news))), TICK_MS);
}

process.on('message', (message: Setup | News) => {
  if ('lane' in message) lanes.set(message.lane, message);
  else {
    for (const [mode, options] of Object.entries(modesFor(message))) {
      keepChecking(`${message.name}: ${mode}`, { ...message.options, ...options });
    }
  }
});
process.on('disconnect', () => process.exit());
setInterval(() => process.send!(checks.splice(0)), REPORT_MS);
