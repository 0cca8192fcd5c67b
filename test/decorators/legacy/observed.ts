import { beforeEach } from 'vitest';

/** What ran in this test, in order. */
export const ran: string[] = [];
/** The permissions that were decided in this test. */
export const checked: string[] = [];

/** Notes that a handler ran, and gives its answer. */
export function did(text: string) {
  ran.push(text);
  return { text };
}

beforeEach(() => [ran, checked].forEach((list) => list.splice(0)));
