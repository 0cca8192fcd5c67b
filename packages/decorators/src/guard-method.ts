import {
  ConfigurationError,
  exchangeOf,
  markRules,
  type Exchange,
  type Next,
  type Rule,
} from '@scopegate/guard/internal';
import { isPublic, rulesOf, type Key, type Method } from './declarations';
import { clear, currentExchange, isCleared, within } from './request-context';

type Call = (args: unknown[]) => unknown;

interface ReflectMetadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

// Nest keeps a route's path on the function itself, and Express goes by a handler's number of parameters.
function imitate(wrapper: Method, method: Method): void {
  Object.assign(wrapper, method);
  Object.defineProperties(wrapper, { name: { value: method.name }, length: { value: method.length } });
  const reflect = Reflect as unknown as ReflectMetadata;
  for (const key of reflect.getOwnMetadataKeys?.(method) ?? []) {
    reflect.defineMetadata(key, reflect.getOwnMetadata(key, method), wrapper);
  }
}

/** Whether the arguments are a router's: `(req, res)` with or without `next`, or `(ctx, next)`. */
function isFromRouter({ request, framework }: Exchange, [first, second]: unknown[]): boolean {
  return first === request && (second === framework.outgoing(request) || typeof second === 'function');
}

async function serve(exchange: Exchange, rules: Rule[], args: unknown[], call: Call): Promise<unknown> {
  const next = args.find((arg): arg is Next => typeof arg === 'function');
  const refusal = await clear(exchange, rules);
  if (refusal) {
    exchange.refuse(refusal, next);
    return undefined;
  }
  // What comes after `next()` is called by the router again, and not by this method.
  const leave: Next = (...given) => within(undefined, () => next?.(...given));
  try {
    return await within(exchange, () => call(args.map((arg) => (next && arg === next ? leave : arg))));
  } catch (error) {
    // Express 4 would leave a rejection unhandled, which ends the process.
    exchange.framework.fail(exchange.request, exchange.explain(error).toError(), next);
    return undefined;
  }
}

function outOfReach(key: Key): Error {
  return new ConfigurationError(
    `The guarded method ${String(key)} was called with no request in reach, so it did not run. Mount scopegate() ` +
      'first, and use handlerOf(), guardNest() or guardRoutingControllers(). If it needs no check, mark it @Public().',
  );
}

/** Wraps a method so that it cannot run before its rules have passed, whoever calls it. */
export function guardMethod(method: Method, holder: object, key: Key): Method {
  function guarded(this: unknown, ...args: unknown[]): unknown {
    // The holder's rules count too, so that neither `super` nor a lost `this` gets round them.
    const rules = [...new Set([...rulesOf(this?.constructor, key), ...rulesOf(holder, key)])];
    const call: Call = (given) => method.apply(this, given);
    const ambient = currentExchange();
    const exchange = args.map(exchangeOf).find(Boolean) ?? ambient;
    if (!exchange) {
      if (rules.every(isPublic)) return call(args);
      throw outOfReach(key);
    }
    if (exchange !== ambient && isFromRouter(exchange, args)) return serve(exchange, rules, args, call);

    // Called by other code, which has to stop at a refusal: so it is thrown.
    const run = (): unknown => within(exchange, () => call(args));
    if (isCleared(exchange, rules)) return run();
    return clear(exchange, rules).then((refusal) => {
      if (refusal) throw exchange.raise(refusal);
      return run();
    });
  }
  imitate(guarded, method);
  return markRules(guarded, () => rulesOf(holder, key));
}
