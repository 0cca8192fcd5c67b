import fc from 'fast-check';
import { createEngine, type Principal } from 'scopegate/core';
import { expect, test } from 'vitest';
import { SQL_DATABASES } from '../support/sql-databases';
import { scopeNamed } from './naive-evaluator';
import { PERMISSIONS, policyOf, PRINCIPALS, rows, SCOPES, worlds } from './random-policy';

const TABLE = fc.sample(rows, { seed: 2, numRuns: 150 });
const COLUMNS = {
  account: 'account',
  org: 'org',
  project: 'things.project',
  id: 'id',
  attributes: { tier: 'tier', tags: { list: 'value' } },
};

const questions = fc.record({
  principal: fc.constantFrom(...PRINCIPALS),
  permission: fc.constantFrom(...PERMISSIONS),
  scope: fc.constantFrom('w', 'w', 'w', ...SCOPES),
});
const positions = (passes: (row: (typeof TABLE)[number]) => boolean) =>
  TABLE.flatMap((row, n) => (passes(row) ? [n] : []));

test.each(SQL_DATABASES)(
  'a filter in $dialect, a filter in memory and can agree',
  async ({ dialect, open }) => {
    const run = await open();
    // "value" is also the name of a column of SQLite's json_each.
    await run(
      `create table things (n integer, account text, org text, project text, id text, tier text, value ${dialect === 'sqlite' ? 'text' : 'jsonb'})`,
    );
    for (const [n, { account, org, project, id, attributes }] of TABLE.entries()) {
      const values = [
        n,
        account,
        org,
        project,
        id,
        attributes.tier,
        attributes.tags && JSON.stringify(attributes.tags),
      ];
      await run(
        `insert into things values (${values.map((_, i) => (dialect === 'sqlite' ? '?' : `$${i + 1}`)).join()})`,
        values,
      );
    }
    const kinds = { all: 0, none: 0, conditions: 0 };
    const agrees = fc.asyncProperty(
      worlds,
      fc.array(questions, { minLength: 12, maxLength: 12 }),
      async (world, asked) => {
        const engine = createEngine(policyOf(world));
        for (const { principal, permission, scope } of asked) {
          const [, org = null, project = null] = scope.split('/');
          const filter = engine.filter(principal, permission, { org, project });
          kinds[filter.kind]++;
          const inScope = (row: (typeof TABLE)[number]) =>
            `${scopeNamed(permission, row)?.join('/')}/`.startsWith(`${scope}/`);
          const expected = positions((row) => inScope(row) && engine.can(principal, permission, row));
          const { sql, params } = filter.toSql({ dialect, columns: COLUMNS });
          const select = async (condition: string) =>
            (await run(`select n from things where ${condition} order by n`, params)).map(({ n }) => n);
          expect(positions(filter.test)).toEqual(expected);
          expect(await select(sql)).toEqual(expected);
          expect(sql).not.toMatch(/it's|--|dev|example/i);
          if (filter.kind === 'all') expect(expected).toEqual(positions(inScope));
          if (filter.kind === 'conditions') {
            expect(await select(`not ${sql}`)).toHaveLength(TABLE.length - expected.length);
          }
        }
      },
    );
    await fc.assert(agrees, { seed: 3, numRuns: 120 });
    expect(Math.min(...Object.values(kinds))).toBeGreaterThan(30);
  },
);

test('can, explain, permissions and whoCan agree', () => {
  const nameOf = ({ type, id }: Principal) => `${type} ${id}`;
  let allows = 0;
  const agrees = fc.property(worlds, fc.array(rows, { minLength: 4, maxLength: 4 }), (world, table) => {
    const engine = createEngine(policyOf(world));
    for (const row of table) {
      const held = new Map(PRINCIPALS.map((principal) => [principal, engine.permissions(principal, row)]));
      for (const permission of PERMISSIONS) {
        const those = (isAllowed: (principal: Principal) => boolean) =>
          PRINCIPALS.filter(isAllowed).map(nameOf).sort();
        const expected = those((principal) => engine.can(principal, permission, row));
        allows += expected.length;
        expect({
          explain: those((principal) => engine.explain(principal, permission, row).allowed),
          permissions: those((principal) => held.get(principal)!.includes(permission)),
          whoCan: engine.whoCan(permission, row).items.map(nameOf),
        }).toEqual({ explain: expected, permissions: expected, whoCan: expected });
      }
    }
  });
  fc.assert(agrees, { seed: 4, numRuns: 120 });
  expect(allows).toBeGreaterThan(1000);
});
