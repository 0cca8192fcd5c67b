// Whatever changes, a warm cache must come to the same answers as a new engine, by the stream alone.
import fc from 'fast-check';
import { createEngine, type Policy } from 'scopegate/core';
import { expect, test } from 'vitest';
import { servePolicy } from '../support/servers';
import { PERMISSIONS, policyOf, PRINCIPALS, rows, worlds, type World } from './random-policy';

const TABLE = fc.sample(rows, { seed: 5, numRuns: 8 });
const CHECKS = PRINCIPALS.flatMap((principal) =>
  PERMISSIONS.flatMap((permission) => TABLE.map((row) => [principal, permission, row] as const)),
);

/** Takes over one aspect of another world, so that most of the cache should survive each step. */
function nudge(world: World, other: World, step: number): World {
  const index = step % world.assignments.length;
  const [own, theirs] = [
    world.assignments[index]!,
    other.assignments.find(({ scope }) => scope === world.assignments[index]!.scope),
  ];
  const replace = (assignment: typeof own) => ({
    ...world,
    assignments: world.assignments.with(index, assignment),
  });
  return [
    { ...world, members: other.members },
    replace(other.assignments[0]!),
    replace({ ...own, role: theirs?.role ?? ['*'] }),
    replace({ ...own, resourceGroup: theirs?.resourceGroup ?? own.resourceGroup }),
    replace({ ...own, disabled: !own.disabled }),
    { ...world, defaultView: !world.defaultView },
    { ...world, disabledUser: world.disabledUser ? undefined : 'u1' },
  ][step % 7]!;
}

/** Now and then a project comes and goes, and a user's email changes. */
function vary(policy: Policy, step: number): Policy {
  const varied: any = structuredClone(policy);
  if (step % 6 > 2) varied.orgs[step % 2 ? 'a' : 'ab'].projects.gone = {};
  if (step % 5 === 4) varied.users[0].email = 'changed@example.com';
  return varied;
}

test('cached answers follow random changes, and what a change does not touch stays cached', async () => {
  const [first, ...others] = fc.sample(worlds, { seed: 6, numRuns: 71 });
  let world = first!;
  const server = await servePolicy(policyOf(world));
  // With a bound of an hour, nothing but the stream can end an entry.
  const clients = (['grants', 'decisions'] as const).map((cache) =>
    server.client({ cache, maxStalenessMs: 3_600_000 }),
  );
  await Promise.all(clients.map((client) => client.can(...CHECKS[0]!)));
  const counts = { cached: 0, fetched: 0, flipped: 0 };
  let previous: boolean[] = [];

  for (const [step, other] of others.entries()) {
    world = nudge(world, other, step);
    const policy = vary(policyOf(world), step);
    const { revision } = await server.operator.apply(policy);
    const engine = createEngine(policy);
    const expected = CHECKS.map((check) => engine.can(...check));
    counts.flipped += expected.filter((allowed, index) => previous[index] === !allowed).length;
    previous = expected;
    for (const client of clients) {
      await expect.poll(() => client.stats().revision, { timeout: 20_000, interval: 2 }).toBe(revision);
      const decisions = await Promise.all(CHECKS.map((check) => client.decide(...check)));
      expect(CHECKS.filter((_, index) => decisions[index]!.allowed !== expected[index])).toEqual([]);
      for (const { cached } of decisions) counts[cached ? 'cached' : 'fetched']++;
    }
  }
  expect(counts.flipped).toBeGreaterThan(300);
  expect(counts.cached).toBeGreaterThan(counts.fetched / 3);
});

test('filters and permissions are the same from every cache mode as from the engine', async () => {
  const samples = fc.sample(worlds, { seed: 7, numRuns: 6 }).map(policyOf);
  const server = await servePolicy(samples[0]!);
  const clients = (['grants', 'decisions'] as const).map((cache) => server.client({ cache }));
  for (const policy of samples) {
    const { revision: atLeast } = await server.operator.apply(policy);
    const engine = createEngine(policy);
    for (const client of clients) {
      for (const [index, principal] of PRINCIPALS.entries()) {
        const [permission, row] = [PERMISSIONS[index]!, TABLE[index % TABLE.length]!];
        const filter = await client.filter(principal, permission, {}, { atLeast });
        expect(TABLE.map(filter.test)).toEqual(TABLE.map((one) => engine.can(principal, permission, one)));
        expect(await client.permissions(principal, row, { atLeast })).toEqual(
          engine.permissions(principal, row),
        );
        expect((await client.explain(principal, permission, row)).reason).toBe(
          engine.explain(principal, permission, row).reason,
        );
        expect(await client.whoCan(permission, row)).toEqual(engine.whoCan(permission, row));
      }
    }
  }
});
