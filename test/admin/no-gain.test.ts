// The judge asks only for decisions, on exported policies. It shares nothing with the rule under test.
import fc from 'fast-check';
import { createEngine, ScopegateError, type Policy, type Principal } from 'scopegate/core';
import { expect, test, vi } from 'vitest';
import { startWorld } from './fixture';
import { calls, EMAILS, LATER, policies, SCOPES, SOON, USERS } from './random-calls';

const CI: Principal = { type: 'serviceAccount', id: 'acme/ci' };
const PRINCIPALS: Principal[] = [
  ...USERS.map((id) => ({ type: 'user' as const, id })),
  { type: 'group', id: 'acme/team' },
  CI,
];
// `doc:burn`, the type `later` and the scopes named `later` exist only when the probes run.
const PERMISSIONS = [
  'secret:view',
  'secret:edit',
  'doc:view',
  'doc:sign',
  'doc:burn',
  'later:view',
  'later:burn',
] as const;
const TARGETS = [...SCOPES, 'acme/later', 'acme/pay/later'].flatMap((scope) => {
  const [, org, project] = scope.split('/');
  const attributes = [
    { tier: 'dev' },
    { tier: 'prod' },
    ...[...USERS, ...EMAILS, CI.id].map((owner) => ({ owner })),
  ];
  return [{}, { id: 'a' }, { id: 'b' }, ...attributes.map((one) => ({ attributes: one }))].map(
    (resource) => ({ org, project, ...resource }),
  );
});
const TIMES = [Date.now(), Date.parse(SOON), Date.parse(LATER)];
const PROBES = TIMES.flatMap((time) =>
  PERMISSIONS.flatMap((permission) => TARGETS.map((target) => ({ time, permission, target }))),
);

/** For each principal, the answer to each probe. */
function accessIn(policy: Policy): boolean[][] {
  const pay = policy.orgs!.pay!;
  const engine = createEngine({
    ...policy,
    resourceTypes: { doc: ['view', 'sign', 'burn'], later: ['view', 'burn'] },
    orgs: { later: {}, pay: { ...pay, projects: { ...pay.projects, later: {} } } },
  });
  vi.useFakeTimers({ toFake: ['Date'] });
  try {
    return PRINCIPALS.map((principal) =>
      PROBES.map(({ time, permission, target }) => {
        if (Date.now() !== time) vi.setSystemTime(time);
        return engine.can(principal, permission, target);
      }),
    );
  } finally {
    vi.useRealTimers();
  }
}

test('after any sequence of calls by a limited admin, nobody has gained what that admin lacked', async () => {
  const world = await startWorld();
  const cast = { lim: await world.as('lim'), as: world.as };
  const seen = { changed: [] as string[], refused: [] as string[], all: 0, gains: 0 };

  const property = fc.asyncProperty(
    policies,
    fc.array(calls, { minLength: 1, maxLength: 30, size: 'max' }),
    async (policy, sequence) => {
      await world.reset(policy);
      let before = accessIn(policy);
      const [held] = before;
      for (const { kind, run } of sequence) {
        seen.all++;
        const result = await run(cast).catch((error: unknown) => {
          if (!(error instanceof ScopegateError)) throw error;
          expect(error.status).toBeLessThan(500);
          if (error.code === 'escalation') seen.refused.push(kind);
        });
        if (!result?.changed) continue;
        seen.changed.push(kind);
        const after = accessIn(await world.operator.export('acme'));
        const keyEnd = kind === 'make a key' ? Date.parse(result.expiresAt ?? '9999') : 0;
        const gains = PRINCIPALS.flatMap((principal, who) =>
          PROBES.flatMap((probe, at) => {
            const isInNewHands = !before[who]![at] || (principal === CI && probe.time < keyEnd);
            return after[who]![at] && isInNewHands ? { principal, ...probe, wasHeld: held![at] } : [];
          }),
        );
        expect(gains.find(({ wasHeld }) => !wasHeld)).toBeUndefined();
        if (gains.length > 0) seen.gains++;
        before = after;
      }
    },
  );
  await fc.assert(property, { seed: 403, numRuns: 24, plugins: [fc.unbiased()], endOnFailure: true });

  // The run must have tried both sides of the rule, on every path.
  expect(seen.changed.length / seen.all).toBeGreaterThan(0.5);
  expect(seen.gains).toBeGreaterThan(20);
  expect(new Set(seen.changed).size).toBe(11);
  expect(new Set(seen.refused).size).toBeGreaterThanOrEqual(10);
}, 180_000);
