import type { IncomingMessage, ServerResponse } from 'node:http';
import { session as anySession, type Access, type ScopegateOptions } from '@scopegate/guard';
import {
  accessTo,
  checkNext,
  createGate,
  createGuards,
  enforce,
  exchangeFor,
  markGuard,
  type Framework,
  type Guards,
  type SessionFactory,
} from '@scopegate/guard/internal';
import type { Context } from 'koa';

// Less than Koa's own type, which would fix the state and context types of the route's other handlers.
type AnyContext = {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
};
type Middleware = (ctx: AnyContext, next: () => Promise<unknown>) => Promise<unknown>;
type RouteContext = Context & { params: Record<string, string> };

const koa: Framework<RouteContext> = {
  incoming: (ctx) => ctx.req,
  outgoing: (ctx) => ctx.res,
  params: (ctx) => ctx.params,
  query: (ctx) => ctx.query,
  bodyHolder: (ctx) => ctx.request,
  send(ctx, status, body) {
    ctx.status = status;
    ctx.body = body;
  },
  fail(_ctx, error) {
    throw error;
  },
};

/**
 * Gives the guards their client and authenticators. Mount it once, above the routers; it rejects nothing.
 *
 * @throws ConfigurationError for a missing or unknown option.
 * @example
 * app.use(scopegate({ client, authenticate: [apiKey(), session((ctx) => ctx.session.userId)] }));
 */
export function scopegate(options: ScopegateOptions<RouteContext>): Middleware {
  const admit = createGate(koa, options);
  return function scopegate(ctx, next) {
    checkNext(next, 'koa');
    admit(ctx);
    return next();
  };
}

const guards: Guards<RouteContext, Middleware> = createGuards((rule) =>
  markGuard<Middleware>(
    function scopegateGuard(ctx, next) {
      checkNext(next, 'koa');
      const exchange = exchangeFor(koa, ctx);
      return enforce(exchange, rule).then((refusal) => (refusal ? exchange.refuse(refusal, next) : next()));
    },
    [rule],
  ),
);

export const requirePermission: typeof guards.requirePermission = guards.requirePermission;
export const requireAll: typeof guards.requireAll = guards.requireAll;
export const requireAny: typeof guards.requireAny = guards.requireAny;
export const requireAuthentication: typeof guards.requireAuthentication = guards.requireAuthentication;
export const allowPublic: typeof guards.allowPublic = guards.allowPublic;
export const session: SessionFactory<RouteContext> = anySession;

/**
 * The caller of this request, the target that was checked, and further checks for that caller.
 *
 * @throws ConfigurationError when no guard has run on the request.
 * @example
 * const { principal, target, can } = access(ctx);
 */
export function access(ctx: AnyContext): Access {
  return accessTo(ctx);
}
