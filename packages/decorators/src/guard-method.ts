import {
  ConfigurationError,
  exchangeOf,
  markRules,
  rulesOn,
  type Refusal,
  type Exchange,
  type Next,
  type Rule,
} from '@scopegate/guard/internal';
import { isPublic, markForwarder, methodsOf, rulesOf, type Key, type Method } from './declarations';
import { rescueIfDropped } from './dropped-promise';
import { currentExchange, enforceOnce, hasPassed, unlessEnded, within } from './request-context';

type Call = (args: unknown[]) => unknown;

const WRAPPED = Symbol.for('scopegate.wrapped');
const sealed = new WeakSet<object>();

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

async function serve(
  exchange: Exchange,
  rules: Rule[],
  args: unknown[],
  next: Next,
  call: Call,
): Promise<unknown> {
  const refusal = await enforceOnce(exchange, rules);
  if (refusal) {
    exchange.refuse(refusal, next);
    return undefined;
  }
  // What comes after `next()` is called by the router again, and not by this method.
  const leave: Next = (...given) => within(undefined, () => next(...given));
  try {
    return await within(exchange, () => call(args.map((arg) => (arg === next ? leave : arg))));
  } catch (error) {
    // Express 4 would leave a rejection unhandled, which ends the process.
    exchange.framework.fail(exchange.request, exchange.toRefusal(error).toError(), next);
    return undefined;
  }
}

/**
 * `(req, res)` with no `next` is a route, or a handler that has more to do and must stop at a refusal. So the
 * call rejects; and where nobody awaits it, as Express 4 does not, it ends the request itself.
 */
function serveWithoutNext(exchange: Exchange, rules: Rule[], run: () => unknown): Promise<unknown> {
  let refusal: Refusal | undefined;
  const outcome = enforceOnce(exchange, rules).then((found) => {
    refusal = found;
    if (refusal) throw exchange.raise(refusal);
    return run();
  });
  return rescueIfDropped(outcome, (error) => {
    if (refusal) exchange.refuse(refusal, undefined);
    else exchange.framework.fail(exchange.request, exchange.toRefusal(error).toError(), undefined);
  });
}

function outOfReach(key: Key): Error {
  return new ConfigurationError(
    `The guarded method ${String(key)} was called with no request in reach, so it did not run. Mount scopegate() ` +
      'first, and use handlerOf(), guardNest() or guardRoutingControllers(). ' +
      'After the response has ended, pass it the request. If it needs no check, mark it @Public().',
  );
}

/** Wraps a method so that it cannot run before its rules have passed, whoever calls it. */
export function guardMethod(method: Method, holder: object, key: Key, isField = false): Method {
  function guarded(this: unknown, ...args: unknown[]): unknown {
    sealClassOf(this);
    // The holder's rules count too, so that neither `super` nor a lost `this` gets round them.
    const rules = [...new Set([...rulesOf(this?.constructor, key), ...rulesOf(holder, key, isField)])];
    const call: Call = (given) => method.apply(this, given);
    const ambient = currentExchange();
    const exchange = args.map(exchangeOf).find(Boolean) ?? unlessEnded(ambient);
    if (!exchange) {
      if (rules.every(isPublic)) return call(args);
      throw outOfReach(key);
    }
    const run = (): unknown => within(exchange, () => call(args));
    if (exchange !== ambient && isFromRouter(exchange, args)) {
      const next = args.find((arg): arg is Next => typeof arg === 'function');
      return next ? serve(exchange, rules, args, next, call) : serveWithoutNext(exchange, rules, run);
    }

    // Called by other code, which has to stop at a refusal: so it is thrown.
    if (hasPassed(exchange, rules)) return run();
    return enforceOnce(exchange, rules).then((refusal) => {
      if (refusal) throw exchange.raise(refusal);
      return run();
    });
  }
  imitate(guarded, method);
  Object.defineProperty(guarded, WRAPPED, { value: method });
  return markRules(guarded, () => rulesOf(holder, key, isField));
}

/** Whether a method is this function, or our wrapper of it. */
export function standsFor(method: Method | undefined, original: unknown): boolean {
  if (!method) return false;
  return method === original || standsFor((method as { [WRAPPED]?: Method })[WRAPPED], original);
}

/**
 * Wraps each method that has a rule which it does not yet enforce first of all: one from the class, one
 * from a method that it overrides, or one hidden under another decorator's wrapper.
 */
export function sealClass(controller: object): void {
  const { prototype } = controller as { prototype: object };
  for (const [key, method] of methodsOf(controller)) {
    const enforced = rulesOn(method);
    if (rulesOf(controller, key).every((rule) => enforced.includes(rule))) continue;
    const value = guardMethod(method, controller, key);
    if (!Object.hasOwn(prototype, key)) markForwarder(value);
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  }
}

/** An instance is the earliest sight of a subclass that has no decorator of its own. */
export function sealClassOf(instance: unknown): void {
  const controller = instance?.constructor;
  if (typeof controller !== 'function' || sealed.has(controller)) return;
  sealClass(controller);
  sealed.add(controller);
}
