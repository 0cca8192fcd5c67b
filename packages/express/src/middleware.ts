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
import type { Request, Response } from 'express';

// Node's types and not Express's, which would fix the parameter types of the route's other handlers.
type Middleware = (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void;
type RouteRequest = Request<Record<string, string>>;

const express: Framework<Request & { res: Response }> = {
  incoming: (req) => req,
  outgoing: (req) => req.res,
  params: (req) => req.params,
  query: (req) => req.query,
  bodyHolder: (req) => req,
  send: (req, status, body) => void req.res.status(status).end(body),
  fail: (req, error, next) => void (next ?? req.next)?.(error),
};

/**
 * Gives the guards their client and authenticators. Mount it once, above the routes; it rejects nothing.
 *
 * @throws ConfigurationError for a missing or unknown option.
 * @example
 * app.use(scopegate({ client, authenticate: [apiKey(), jwt({ issuer, audience })] }));
 */
export function scopegate(options: ScopegateOptions<RouteRequest>): Middleware {
  const admit = createGate(express, options);
  return function scopegate(req, _res, next) {
    checkNext(next, 'express');
    admit(req);
    next();
  };
}

const guards: Guards<RouteRequest, Middleware> = createGuards((rule) =>
  markGuard<Middleware>(
    function scopegateGuard(req, _res, next) {
      checkNext(next, 'express');
      const exchange = exchangeFor(express, req);
      void enforce(exchange, rule).then((refusal) => (refusal ? exchange.refuse(refusal, next) : next()));
    },
    [rule],
  ),
);

export const requirePermission: typeof guards.requirePermission = guards.requirePermission;
export const requireAll: typeof guards.requireAll = guards.requireAll;
export const requireAny: typeof guards.requireAny = guards.requireAny;
export const requireAuthentication: typeof guards.requireAuthentication = guards.requireAuthentication;
export const allowPublic: typeof guards.allowPublic = guards.allowPublic;
export const session: SessionFactory<RouteRequest> = anySession;

/**
 * The caller of this request, the target that was checked, and further checks for that caller.
 *
 * @throws ConfigurationError when no guard has run on the request.
 * @example
 * const { principal, target, can } = access(req);
 */
export function access(req: IncomingMessage): Access {
  return accessTo(req);
}
