import { rulesOn } from '@scopegate/guard/internal';
import { markForwarder, methodsOf, rulesOf } from './declarations';
import { guardMethod } from './guard-method';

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
