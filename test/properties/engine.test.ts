import fc from 'fast-check';
import { createEngine } from 'scopegate/core';
import { expect, test } from 'vitest';
import { naiveCan } from './naive-evaluator';
import { PERMISSIONS, policyOf, PRINCIPALS, rows, worlds } from './random-policy';

test('the engine decides as a naive evaluator does', () => {
  const seen = { allowed: 0, denied: 0 };
  const agrees = fc.property(worlds, fc.array(rows, { minLength: 12, maxLength: 12 }), (world, table) => {
    const engine = createEngine(policyOf(world));
    const checks = PRINCIPALS.flatMap((principal) =>
      PERMISSIONS.flatMap((permission) => table.map((row) => [principal, permission, row] as const)),
    );
    const wrong = checks.filter((check) => {
      const allowed = naiveCan(world, ...check);
      seen[allowed ? 'allowed' : 'denied']++;
      return engine.can(...check) !== allowed;
    });
    expect(wrong).toEqual([]);
  });
  fc.assert(agrees, { seed: 1, numRuns: 400 });
  expect(Math.min(seen.allowed, seen.denied)).toBeGreaterThan(10_000);
});
