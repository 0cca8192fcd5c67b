import { createAdmin } from 'scopegate/client';
import type { ScopegateError } from 'scopegate/core';
import { describe, expect, test } from 'vitest';
import { serve, servePolicy, STORES } from '../../../test/support/servers';
import { EVERYWHERE, POLICY } from './fixtures';

const ROUNDS = 10;
const codeOf = (write: Promise<unknown>) =>
  write.then(
    () => 'done',
    (error: unknown) => (error as ScopegateError).code,
  );

describe.each(STORES)('two replicas on $name', (store) => {
  async function twoReplicas(policy = POLICY) {
    const a = await servePolicy(policy, { db: await store.create() });
    return { a, b: await serve({ db: a.db, operatorKey: a.operatorKey }) };
  }

  test('writes at the same moment get one revision each, and the same write happens once', async () => {
    const { a, b } = await twoReplicas();
    const users = Array.from({ length: 20 }, (_, index) => `user-${index}`);
    const results = await Promise.all(
      users.flatMap((id) => [a, b].map(({ operator }) => operator.users.put('acme', id))),
    );
    const revisions = results.filter(({ changed }) => changed).map(({ revision }) => revision);
    expect(revisions.sort((x, y) => x - y)).toEqual(users.map((_, index) => revisions[0]! + index));
    expect(await b.operator.export('acme')).toEqual(await a.operator.export('acme'));
  });

  test('two admins who step down at the same moment leave one', async () => {
    const { a, b } = await twoReplicas({ ...POLICY, serviceAccounts: { one: {}, two: {} } });
    const admins = [
      { name: 'one', admin: await a.adminAs('acme/one') },
      {
        name: 'two',
        admin: createAdmin({
          url: b.url,
          key: (await b.operator.keys.create({ serviceAccount: 'acme/two' })).key,
        }),
      },
    ];
    for (let round = 0; round < ROUNDS; round++) {
      const assigned = await Promise.all(
        admins.map(({ name }) =>
          a.operator.assignments.create('acme', {
            serviceAccount: name,
            role: 'account-admin',
            resourceGroup: EVERYWHERE,
          }),
        ),
      );
      const codes = admins.map(({ admin }, index) =>
        codeOf(admin.assignments.delete('acme', assigned[index]!.item.id)),
      );
      expect((await Promise.all(codes)).sort()).toEqual(['done', 'last_admin']);
    }
  });

  test('a role cannot be assigned on one replica after it was widened on the other', async () => {
    const { a, b } = await twoReplicas({
      ...POLICY,
      roles: { delegate: { permissions: ['assignment:*', 'role:view', 'pipeline:view'] } },
      assignments: [{ serviceAccount: 'ci', role: 'delegate', resourceGroup: EVERYWHERE }],
    });
    const delegate = await a.adminAs('acme/ci');
    for (let round = 0; round < ROUNDS; round++) {
      const role = `acme/role-${round}`;
      const assign = (user: string) =>
        delegate.assignments.create('acme', { user, role, resourceGroup: EVERYWHERE });
      await b.operator.roles.put(role, { permissions: ['pipeline:view'] });
      await assign('alice');
      const [widened, assigned] = await Promise.all([
        b.operator.roles.put(role, { permissions: ['secret:access'] }),
        assign('bob').catch((error: unknown) => error as ScopegateError),
      ]);
      if (assigned instanceof Error) expect(assigned).toMatchObject({ code: 'escalation' });
      else expect(assigned.revision).toBeLessThan(widened.revision);
    }
  });
});
