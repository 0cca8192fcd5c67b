import { METHODS } from 'node:http';
import type { Route } from '@scopegate/guard';
import { assertGuarded, ConfigurationError, routeOf, rulesOn } from '@scopegate/guard/internal';
import type { Application, Router } from 'express';
import { mountPaths, type Mount } from './mount-path';

type Handler = (...args: never[]) => unknown;

interface Layer extends Mount {
  readonly handle: Handler;
  readonly route?: {
    readonly path: string | RegExp | (string | RegExp)[];
    readonly stack: readonly { readonly method?: string; readonly handle: Handler }[];
  };
  match(path: string): unknown;
}

/** A `use()` that holds rules, and the mount path of the router that it stands in. */
interface Above {
  readonly layer: Layer;
  readonly base: string;
}

interface Stack {
  readonly stack: readonly Layer[];
  readonly caseSensitive?: boolean;
}

/** A pattern as written, and in the other case wherever its routers take that too. */
interface Path {
  readonly written: string;
  readonly recased: string;
}

function stackOf(routed: object): Stack | undefined {
  const app = routed as { stack?: unknown; _router?: object; lazyrouter?: unknown; router?: object };
  if (Array.isArray(app.stack)) return app as Stack;
  // In Express 4, reading `router` throws, and an app with no routes has no router.
  if (app.lazyrouter) return app._router ? stackOf(app._router) : { stack: [] };
  return app.router && stackOf(app.router);
}

function swapCase(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
}

function extend({ written, recased }: Path, part: string, { caseSensitive }: Stack): Path {
  return { written: written + part, recased: recased + (caseSensitive ? part : swapCase(part)) };
}

// The layer's own matcher is tried on the route's pattern, so `/projects/:id` covers `/projects/:projectId/run`.
// A guard that goes by case does not cover a route that does not: /ADMIN would skip it.
function guardsOver({ written, recased }: Path, above: readonly Above[]): Handler[] {
  return above
    .filter(({ layer, base }) =>
      [written, recased].every((path) => layer.match(path.slice(base.length) || '/')),
    )
    .map(({ layer }) => layer.handle);
}

function routesOfLayer(
  route: NonNullable<Layer['route']>,
  router: Stack,
  base: Path,
  above: readonly Above[],
): Route[] {
  // Express takes a function with four parameters for an error handler.
  const stack = route.stack.filter(({ handle }) => handle.length < 4);
  // `all()` before a method's own handlers is middleware for them, and on its own a route.
  const named = [...new Set(stack.map(({ method }) => method))];
  // `app.all()` adds its handlers once for each method.
  const isAll = METHODS.every((method) => named.includes(method.toLowerCase()));
  const methods = isAll ? named.slice(0, 1) : named;
  return [route.path].flat().flatMap((own) => {
    const path = base.written !== '' && own === '/' ? base : extend(base, String(own), router);
    return methods.flatMap((method) => {
      const handlers = stack
        .filter((layer) => (layer.method ?? method) === method)
        .map(({ handle }) => handle);
      return routeOf(
        isAll || !method ? 'ALL' : method.toUpperCase(),
        path.written,
        guardsOver(path, above),
        handlers,
      );
    });
  });
}

function walk(router: Stack, base: Path, outer: readonly Above[]): Route[] {
  const above = [...outer];
  return router.stack.flatMap((layer) => {
    if (layer.route) return routesOfLayer(layer.route, router, base, above);
    if (rulesOn(layer.handle).length > 0) above.push({ layer, base: base.written });
    const nested = stackOf(layer.handle);
    return mountPaths(layer).flatMap((mount) => {
      if (nested) return walk(nested, extend(base, mount, router), above);
      // app.use() hides a sub-app in a closure, so it counts as one route.
      if (layer.handle.name !== 'mounted_app') return [];
      const path = extend(base, `${mount}/*`, router);
      return routeOf('ALL', path.written, guardsOver(path, above), [layer.handle]);
    });
  });
}

/**
 * Every route of an app or a router, nested routers included, with the rules on each.
 *
 * @throws ConfigurationError for anything but an Express app or router.
 * @example
 * for (const { method, path, rules } of listRoutes(app)) console.log(method, path, rules);
 */
export function listRoutes(app: Application | Router): Route[] {
  const stack = typeof app === 'function' ? stackOf(app) : undefined;
  if (!stack) throw new ConfigurationError('Routes can be listed only for an Express app or router.');
  return walk(stack, { written: '', recased: '' }, []);
}

/**
 * Fails a test or start-up while any route has neither a guard nor `allowPublic()`.
 *
 * @throws ConfigurationError that lists those routes, or says that there are no routes at all.
 * @example
 * assertRoutesGuarded(app);
 * app.listen(3000);
 */
export function assertRoutesGuarded(app: Application | Router): void {
  assertGuarded(listRoutes(app));
}
