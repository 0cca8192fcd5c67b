import {
  ConfigurationError,
  exchangeOf,
  missingGate,
  type Exchange,
  type Rule,
} from '@scopegate/guard/internal';
import { isPublic, methodsOf, rulesOf } from './declarations';
import { standsFor } from './guard-method';
import { enforceOnce, within } from './request-context';

// The parts of Nest that are used here, so that Nest is no dependency.
interface NestApp {
  useGlobalGuards(...guards: never[]): unknown;
  useGlobalInterceptors(...interceptors: never[]): unknown;
}

interface ExecutionContext {
  getType(): string;
  getClass(): { readonly prototype: Record<string, unknown> };
  getHandler(): { readonly name: string };
  getArgByIndex(index: number): unknown;
}

function rulesIn(context: ExecutionContext): Rule[] {
  const controller = context.getClass();
  const handler = context.getHandler();
  if (controller.prototype[handler.name] === handler) return rulesOf(controller, handler.name);
  // Another decorator's wrapper has its own name, and a constructor may have bound the method.
  const [key] = [...methodsOf(controller)].find(([, method]) => standsFor(method, handler)) ?? [];
  if (key !== undefined) return rulesOf(controller, key);
  const isField = !handler.name.startsWith('bound ');
  return rulesOf(controller, handler.name.replace(/^bound /, ''), isField);
}

function exchangeIn(context: ExecutionContext): Exchange | undefined {
  return context.getType() === 'http' ? exchangeOf(context.getArgByIndex(0)) : undefined;
}

async function canActivate(context: ExecutionContext): Promise<boolean> {
  const rules = rulesIn(context);
  const exchange = exchangeIn(context);
  if (!exchange) {
    if (rules.every(isPublic)) return true;
    if (context.getType() === 'http') throw missingGate();
    throw new ConfigurationError(
      `Rules work on HTTP handlers only, and this is a ${context.getType()} handler.`,
    );
  }
  const refusal = await enforceOnce(exchange, rules);
  if (!refusal) return true;
  if (!exchange.answer(refusal)) throw exchange.raise(refusal);
  // Like middleware that does not call next(): `false` would make Nest's filters send a second answer.
  return new Promise(() => undefined);
}

function intercept(context: ExecutionContext, next: { handle(): unknown }): unknown {
  return within(exchangeIn(context), () => next.handle());
}

/**
 * Adds a global guard to a NestJS app on Express, so that the decorators refuse before interceptors and
 * pipes run, and an interceptor that keeps the request in reach of decorated methods.
 *
 * @example
 * app.use(scopegate({ client, authenticate })); // from 'scopegate/express'
 * guardNest(app);
 */
export function guardNest(app: NestApp): void {
  app.useGlobalGuards({ canActivate } as never);
  app.useGlobalInterceptors({ intercept } as never);
}
