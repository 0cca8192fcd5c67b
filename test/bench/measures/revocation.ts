import { once } from 'node:events';
import { connect } from 'node:net';
import { startPostgres } from '../../support/postgres';
import { spawnServer } from '../../support/processes';
import { cleanUp } from '../../support/scratch';
import { workloadPolicy } from '../../support/workload';
import { figure, now, quantile, timed, type Figure, type Measure } from '../figures';
import type { start } from '../processes/watchers';
import { BYSTANDER, grantBystander, startServerWith, type Server } from '../server';
import { startProcess } from '../start-process';

const PROCESSES = 4;
const CLIENTS_EACH = 5;

async function roundTrips(port: number): Promise<number[]> {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  await once(socket, 'connect');
  const samples: number[] = [];
  while (samples.length < 500) samples.push(await timed(() => (socket.write('x'), once(socket, 'data'))));
  socket.end();
  return samples;
}

/** Writes go to `server`, and the clients listen to `url`. */
async function revoke(where: string, server: Server, url: string, times: number): Promise<Figure[]> {
  const setup = { url, key: server.key, user: BYSTANDER, clients: CLIENTS_EACH };
  const watchers = await Promise.all(
    Array.from({ length: PROCESSES }, () => startProcess<typeof start>('watchers', setup)),
  );
  const sinceAnswer: number[] = [];
  const sinceCall: number[] = [];
  // The first hundred or so run code that is not compiled yet.
  const warmUps = times / 5;
  for (let time = -warmUps; time < times; time++) {
    const grant = await grantBystander(server.operator);
    await Promise.all(watchers.map((one) => one.watch(grant.revision)));
    const calledAt = now();
    await grant.revoke();
    const acknowledgedAt = now();
    const refusals = (await Promise.all(watchers.map((one) => one.refusedAt()))).flat();
    if (refusals.some((at) => at < calledAt)) throw new Error('A client refused before the revocation.');
    if (time < 0) continue;
    // A client can hear of it before the admin does.
    sinceAnswer.push(...refusals.map((at) => Math.max(0, at - acknowledgedAt)));
    sinceCall.push(...refusals.map((at) => at - calledAt));
  }
  return [
    figure(`${where}: from the acknowledgement`, 'ms', sinceAnswer),
    figure(`${where}: from the acknowledgement, p99`, 'ms', quantile(sinceAnswer, 0.99), ['under', 50]),
    figure(`${where}: from the call to revoke, p99`, 'ms', quantile(sinceCall, 0.99)),
    figure(`${where}: loopback round trip`, 'ms', await roundTrips(await watchers[0]!.echoPort())),
  ];
}

export const revocation: Measure = {
  title: `Revocation to refusal in ${PROCESSES * CLIENTS_EACH} clients`,
  async run({ quick, sizes }) {
    const policy = workloadPolicy(sizes[1]);
    const times = quick ? 10 : 500;
    const alone = await startServerWith(policy);
    const figures = await revoke('One server', alone, alone.url, times);
    await cleanUp();
    const writer = await startServerWith(policy, await (await startPostgres()).createDatabase());
    const other = await spawnServer(writer.db);
    return [...figures, ...(await revoke('Across PostgreSQL replicas', writer, other.url, times))];
  },
};
