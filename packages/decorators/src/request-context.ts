import { AsyncLocalStorage } from 'node:async_hooks';
import { enforce, type Exchange, type Refusal, type Rule } from '@scopegate/guard/internal';

/** The rules that a request has met on one route: `true` once passed, and until then the check itself. */
interface Clearance {
  readonly params: unknown;
  readonly rules: Map<Rule, true | Promise<Refusal | undefined>>;
}

interface Shared {
  readonly storage: AsyncLocalStorage<Exchange | undefined>;
  readonly clearances: WeakMap<Exchange, Clearance>;
}

// One for the ESM and the CommonJS build alike. The storage costs nothing until a decorated method runs.
const SHARED = Symbol.for('scopegate.request-context');
const { storage, clearances } = ((globalThis as { [SHARED]?: Shared })[SHARED] ??= {
  storage: new AsyncLocalStorage(),
  clearances: new WeakMap(),
});

export function currentExchange(): Exchange | undefined {
  return storage.getStore();
}

/** Runs a task with this request in reach of the decorated methods that it calls; or with none. */
export function within<Result>(exchange: Exchange | undefined, task: () => Result): Result {
  return storage.run(exchange, task);
}

function metBy(exchange: Exchange): Clearance['rules'] {
  const params = exchange.framework.params(exchange.request);
  let clearance = clearances.get(exchange);
  // On another route, the same rule can name another target.
  if (!clearance || clearance.params !== params) {
    clearances.set(exchange, (clearance = { params, rules: new Map() }));
  }
  return clearance.rules;
}

export function isCleared(exchange: Exchange, rules: readonly Rule[]): boolean {
  const met = metBy(exchange);
  return rules.every((rule) => met.get(rule) === true || (rule.guard === 'allowPublic' && exchange.isSeen));
}

/** Holds the request to each rule in turn, checking none twice, and gives the first refusal. */
export async function clear(exchange: Exchange, rules: readonly Rule[]): Promise<Refusal | undefined> {
  const met = metBy(exchange);
  for (const rule of rules) {
    const check = met.get(rule) ?? enforce(exchange, rule);
    if (check === true) continue;
    met.set(rule, check);
    const refusal = await check;
    if (refusal) return refusal;
    met.set(rule, true);
  }
  return undefined;
}
