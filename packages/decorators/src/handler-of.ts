import { ConfigurationError, markRules, rulesOn } from '@scopegate/guard/internal';
import type { Key, Method } from './declarations';
import { guardMethod } from './guard-method';

type MethodName<Controller> = {
  [Name in keyof Controller]: Controller[Name] extends (...args: never[]) => unknown ? Name : never;
}[keyof Controller];

/**
 * A controller's method as a handler for an Express or Koa route: bound to the controller, guarded by all
 * the rules of its class and base classes, and known to `listRoutes()`.
 *
 * @throws ConfigurationError when the controller is no instance, or has no such method.
 * @example
 * router.post('/projects/:projectId/run', handlerOf(pipelines, 'run'));
 */
export function handlerOf<Controller extends object, Name extends MethodName<Controller>>(
  controller: Controller,
  name: Name,
): OmitThisParameter<Controller[Name]> {
  const method = typeof controller === 'object' ? controller[name] : undefined;
  if (typeof method !== 'function') {
    throw new ConfigurationError(
      `handlerOf() needs an instance of a class that has the method ${String(name)}.`,
    );
  }
  const isField = Object.hasOwn(controller, name);
  const guarded = guardMethod(method as Method, controller.constructor, name as Key, isField);
  return markRules(guarded.bind(controller), () => rulesOn(guarded)) as OmitThisParameter<Controller[Name]>;
}
