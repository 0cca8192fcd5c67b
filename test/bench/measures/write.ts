import { createClient } from 'scopegate/client';
import { atCleanUp } from '../../support/scratch';
import { workloadPolicy } from '../../support/workload';
import { userOf } from '../checks';
import { figure, interleave, now, quantile, ratios, usersText, type Measure } from '../figures';
import { BYSTANDER, grantBystander, startServerWith } from '../server';

async function writerAt(users: number) {
  const { url, key, operator } = await startServerWith(workloadPolicy(users));
  const client = createClient({ url, key, cache: false });
  atCleanUp(() => client.close());
  const mayView = () => client.can(userOf(BYSTANDER), 'pipeline:view', { project: 'project-0' });
  /** The median of so many writes, each of which must have changed the answer. */
  return async (count: number) => {
    const samples: number[] = [];
    while (samples.length < count) {
      if (await mayView()) throw new Error('A revocation had no effect.');
      const startedAt = now();
      const { revoke } = await grantBystander(operator);
      samples.push(now() - startedAt);
      if (!(await mayView())) throw new Error('An assignment had no effect.');
      await revoke();
    }
    return quantile(samples, 0.5);
  };
}

export const write: Measure = {
  title: 'One assignment written',
  async run({ quick, rounds, sizes: [small, , large] }) {
    const writers = [await writerAt(small), await writerAt(large)];
    const count = quick ? 5 : 50;
    for (const warmed of writers) await warmed(count);
    const [few, many] = await interleave(rounds, writers, (writer) => writer(count));
    return [
      figure(usersText(small), 'ms', few!),
      figure(usersText(large), 'ms', many!),
      figure('Growth', 'x', ratios(many!, few!), ['at most', 2]),
    ];
  },
};
