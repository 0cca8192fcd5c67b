import { AsyncLocalStorage } from 'node:async_hooks';
import { isDeepStrictEqual } from 'node:util';
import { enforce, inputsOf, type Exchange, type Refusal, type Rule } from '@scopegate/guard/internal';

interface Check {
  readonly inputs: readonly unknown[];
  /** `true` once passed, and until then the check itself. */
  outcome: true | Promise<Refusal | undefined>;
}

/** The rules that a request has met on one route. */
interface Clearance {
  readonly params: unknown;
  /** A copy, since @koa/router 13 changes one `params` object from route to route. */
  readonly values: object;
  readonly rules: Map<Rule, Check>;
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

/** Timers and queues keep the context of the request that started them, which must not lend them its caller. */
export function unlessEnded(exchange: Exchange | undefined): Exchange | undefined {
  const response = exchange?.framework.outgoing(exchange.request);
  return response?.writableEnded || response?.destroyed ? undefined : exchange;
}

/** Runs a task with this request in reach of the decorated methods that it calls; or with none. */
export function within<Result>(exchange: Exchange | undefined, task: () => Result): Result {
  return storage.run(exchange, task);
}

function metBy(exchange: Exchange): Clearance['rules'] {
  const params = exchange.framework.params(exchange.request);
  const values = { ...(params as object | undefined) };
  let clearance = clearances.get(exchange);
  // On another route, the same rule can name another target.
  if (!clearance || clearance.params !== params || !isDeepStrictEqual(clearance.values, values)) {
    clearances.set(exchange, (clearance = { params, values, rules: new Map() }));
  }
  return clearance.rules;
}

/** The rule's earlier check, unless the app has since changed what its target is read from, as a batch route may. */
function checkOf(rule: Rule, met: Clearance['rules'], { framework, request }: Exchange): Check | undefined {
  const check = met.get(rule);
  const isSame = (input: unknown, index: number): boolean => Object.is(input, check?.inputs[index]);
  return check && inputsOf(rule, framework, request).every(isSame) ? check : undefined;
}

export function hasPassed(exchange: Exchange, rules: readonly Rule[]): boolean {
  const met = metBy(exchange);
  return rules.every(
    (rule) =>
      checkOf(rule, met, exchange)?.outcome === true || (rule.guard === 'allowPublic' && exchange.isSeen),
  );
}

/** Holds the request to each rule in turn, checking none twice, and gives the first refusal. */
export async function enforceOnce(exchange: Exchange, rules: readonly Rule[]): Promise<Refusal | undefined> {
  const met = metBy(exchange);
  for (const rule of rules) {
    const check = checkOf(rule, met, exchange) ?? {
      inputs: inputsOf(rule, exchange.framework, exchange.request),
      outcome: enforce(exchange, rule),
    };
    if (check.outcome === true) continue;
    met.set(rule, check);
    const refusal = await check.outcome;
    if (refusal) return refusal;
    check.outcome = true;
  }
  return undefined;
}
