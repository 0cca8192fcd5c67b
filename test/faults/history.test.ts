import { expect, test } from 'vitest';
import { judge, type Check, type History, type Write } from './history';

const write = (allows: boolean, sentAt: number, revision?: number): Write => ({
  subject: 'u',
  kind: 'membership',
  allows,
  sentAt,
  ack: revision === undefined ? undefined : { at: sentAt + 10, revision, changed: true },
});
const check = (allowed: boolean | undefined, startedAt: number, atLeast = 0): Check => ({
  client: 'c',
  subject: 'u',
  startedAt,
  endedAt: startedAt + 1,
  atLeast,
  allowed,
});
const verdict = (parts: Partial<History>) =>
  judge({ maxStalenessMs: 100, writes: [], checks: [], final: [], audit: [], ...parts });

const GRANT = write(true, 0, 1);
const REVOCATION = write(false, 1000, 2);

test.each([
  ['an allow at the bound', [GRANT, REVOCATION], check(true, 1110), 0],
  ['an allow past the bound', [GRANT, REVOCATION], check(true, 1111), 1],
  ['an allow within the bound, with atLeast', [GRANT, REVOCATION], check(true, 1011, 2), 1],
  ['an allow with an older atLeast', [GRANT, REVOCATION], check(true, 1011, 1), 0],
  ['an allow that was never granted', [], check(true, 500), 1],
  ['an allow before its grant was sent', [write(true, 600, 1)], check(true, 500), 1],
  ['an allow during a new grant', [GRANT, REVOCATION, write(true, 2000, 3)], check(true, 2001), 0],
  ['a denial within the bound of a grant', [GRANT], check(false, 110), 0],
  ['a denial past the bound of a grant', [GRANT], check(false, 111), 1],
  ['an allow after a revocation of unknown outcome', [GRANT, write(false, 1000)], check(true, 5000), 0],
  ['a denial after a revocation of unknown outcome', [GRANT, write(false, 1000)], check(false, 5000), 0],
  [
    'an allow once that revocation was repeated',
    [GRANT, write(false, 500), REVOCATION],
    check(true, 5000),
    1,
  ],
  ['an allow from a grant that may have landed late', [write(true, 0), REVOCATION], check(true, 5000), 0],
  ['no answer', [GRANT, REVOCATION], check(undefined, 5000), 0],
])('the checker on %s', (_, writes, made, violations) => {
  expect(verdict({ writes, checks: [made] }).violations).toHaveLength(violations);
});

test("a write is lost when its revision is not in the audit log, or is another write's", () => {
  const entry = { revision: 1, kind: 'membership', operation: 'create', after: { user: 'u' } } as const;
  const lost = (...audit: History['audit']) =>
    verdict({ writes: [GRANT, write(false, 1000)], audit }).lostWrites;
  expect(lost(entry)).toEqual([]);
  expect(lost()).toEqual([GRANT]);
  expect(lost({ ...entry, after: { user: 'other' } })).toEqual([GRANT]);
});

test('the final state gets no allowance for staleness', () => {
  expect(verdict({ writes: [GRANT, REVOCATION], final: [check(true, 1011)] }).violations).toHaveLength(1);
});

test('a client that never answers, or only denies, does not pass', () => {
  expect(verdict({ checks: [check(undefined, 0)] }).weaknesses).toContain(
    'c answered under a quarter of its checks',
  );
  expect(verdict({ checks: [check(false, 0)] }).weaknesses).toContain(
    'c allowed under a twentieth of its checks',
  );
  expect(verdict({}).weaknesses).toEqual(
    expect.arrayContaining(['nothing was checked', 'no key was revoked']),
  );
});
