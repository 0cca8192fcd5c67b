import { setTimeout as sleep } from 'node:timers/promises';
import { startCerbos } from '../cerbos';
import { verify } from '../checks';
import type { APPS } from '../contenders/apps';
import { figure, now, ratios, SHARE, type Measure, type Settings, type Target } from '../figures';
import { measureRates, requireWrk, send, type Load } from '../load';
import { grantBystander } from '../server';
import { setStage, type Credential, type Stage } from '../stage';

const CHANGES_A_SECOND = 20;
const VERIFIED_CHECKS = 2000;

interface Entrant {
  readonly name: string;
  readonly app: keyof typeof APPS;
  /** How much it checks. Each is compared with the one that checks nothing and gets the same requests. */
  readonly checks: 'nothing' | 'identity' | 'access';
  readonly credential: Credential;
  readonly underChanges?: true;
  readonly target?: Target;
}

async function verifyApp({ checks, requestFor }: Stage, entrant: Entrant, url: string): Promise<void> {
  const { name, credential } = entrant;
  // The first check of each user is among them, so that the load starts with all of them known.
  const firsts = new Map(checks.toReversed().map((check) => [check.user, check])).values();
  await verify(name, [...new Set([...checks.slice(0, VERIFIED_CHECKS), ...firsts])], async (check) => {
    const { status, text } = await send(url, requestFor(check, credential));
    const isRefused = entrant.checks === 'access' && !check.allowed;
    return isRefused ? status === 403 : status === 200 && JSON.parse(text).id === check.id;
  });
  const { path, headers } = requestFor(checks[0]!, credential);
  const forged = { authorization: `${headers.authorization!.slice(0, -8)}AAAAAAAA` };
  await verify(name, ['no credential', 'a forged one'], async (which) => {
    const { status } = await send(url, { path, headers: which === 'no credential' ? {} : forged });
    return status === (entrant.checks === 'nothing' ? 200 : 401);
  });
}

/** Grants and revokes on a fixed schedule beside a run, and notes the rate that was reached. */
function whileChanging({ server }: Stage, reached: number[]): Load['around'] {
  return async (run) => {
    const startedAt = now();
    let [changes, isOver] = [0, false];
    const pause = () => sleep(Math.max(0, startedAt + (++changes * 1000) / CHANGES_A_SECOND - now()));
    const change = async () => {
      while (!isOver) {
        const { revoke } = await grantBystander(server.operator);
        await pause();
        await revoke();
        await pause();
      }
      reached.push((1000 * changes) / (now() - startedAt));
    };
    return (await Promise.all([run().finally(() => (isOver = true)), change()]))[0];
  };
}

async function race(entrants: Entrant[], settings: Settings) {
  requireWrk();
  const stage = await setStage(settings);
  const needsCerbos = entrants.some(({ app }) => app === 'expressCerbos');
  const cerbos = needsCerbos ? { grpc: (await startCerbos()).grpc, holdings: stage.holdings } : undefined;
  const apps = new Map<string, Awaited<ReturnType<Stage['startApp']>>>();
  for (const app of new Set(entrants.map(({ app }) => app))) apps.set(app, await stage.startApp(app, cerbos));

  // Only allowed requests, so that every contender does all of its work, and the handler's too.
  const allowed = stage.checks.filter((check) => check.allowed);
  const changeRates: number[] = [];
  const loads: Load[] = [];
  for (const entrant of entrants) {
    const { url, child } = apps.get(entrant.app)!;
    if (!entrant.underChanges) await verifyApp(stage, entrant, url);
    loads.push({
      name: entrant.name,
      url,
      requests: allowed.map((check) => stage.requestFor(check, entrant.credential)),
      around: entrant.underChanges && whileChanging(stage, changeRates),
      profiled: entrant.name.includes('Scopegate') ? { app: child, server: stage.server.child } : undefined,
    });
  }

  const rates = await measureRates(loads, settings);
  const figures = entrants.map(({ name, checks, credential, target }, index) => {
    if (checks === 'nothing') return figure(name, 'requests/s', rates[index]!);
    const unguarded = entrants.findIndex((one) => one.checks === 'nothing' && one.credential === credential);
    return figure(name, SHARE, ratios(rates[index]!, rates[unguarded]!), target);
  });
  if (changeRates.length > 0) figures.push(figure('Rate of those changes', 'a second', changeRates));
  return { figures, rates };
}

const forBoth = (name: string, entrant: Omit<Entrant, 'name' | 'credential'>): Entrant[] =>
  (['tokens', 'API keys'] as const).map((credential) => ({
    ...entrant,
    name: `${name}, ${credential}`,
    credential,
  }));

export const express: Measure = {
  title: 'Guarded Express route',
  async run(settings) {
    const ours = { app: 'expressScopegate', checks: 'access' } as const;
    const peer = { checks: 'identity', credential: 'tokens' } as const;
    const entrants: Entrant[] = [
      ...forBoth('Unguarded', { app: 'express', checks: 'nothing' }),
      ...forBoth('Scopegate', { ...ours, target: ['at least', 0.85] }),
      ...forBoth('Scopegate under changes', { ...ours, underChanges: true, target: ['at least', 0.8] }),
      { ...peer, name: 'jose, with no access check', app: 'expressJose' },
      { ...peer, name: 'express-oauth2-jwt-bearer, with no access check', app: 'expressBearer' },
    ];
    return (await race(entrants, settings)).figures;
  },
};

export const koa: Measure = {
  title: 'Guarded Koa route',
  async run(settings) {
    const entrants = [
      ...forBoth('Unguarded', { app: 'koa', checks: 'nothing' }),
      ...forBoth('Scopegate on Koa', { app: 'koaScopegate', checks: 'access' }),
    ];
    return (await race(entrants, settings)).figures;
  },
};

export const uncached: Measure = {
  title: 'Express route that asks on every request',
  async run(settings) {
    const credential = 'tokens';
    const entrants: Entrant[] = [
      { name: 'Unguarded', app: 'express', checks: 'nothing', credential },
      { name: 'Scopegate with its cache off', app: 'expressUncached', checks: 'access', credential },
      { name: 'jose and Cerbos over gRPC', app: 'expressCerbos', checks: 'access', credential },
    ];
    const { figures, rates } = await race(entrants, settings);
    return [...figures, figure('Speed against Cerbos', 'x', ratios(rates[1]!, rates[2]!), ['at least', 1.5])];
  },
};
