// A real Cerbos on loopback, with the workload's roles as its policy.
import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stopProcess } from '../support/processes';
import { atCleanUp, freePort, scratchFolder } from '../support/scratch';
import { PERMISSIONS, ROLES } from './checks';
import { peerPath } from './peers';
import { until } from './until';

function policyFor(resource: string) {
  const rules = Object.entries(ROLES).flatMap(([role, permissions]) => {
    const actions = permissions
      .filter((one) => one.startsWith(`${resource}:`))
      .map((one) => one.split(':')[1]);
    return actions.length === 0 ? [] : [{ actions, effect: 'EFFECT_ALLOW', roles: [role] }];
  });
  return { apiVersion: 'api.cerbos.dev/v1', resourcePolicy: { version: 'default', resource, rules } };
}

export async function startCerbos() {
  const folder = scratchFolder();
  const directory = join(folder, 'policies');
  mkdirSync(directory);
  for (const type of new Set(PERMISSIONS.map((permission) => permission.split(':')[0]!))) {
    writeFileSync(join(directory, `${type}.json`), JSON.stringify(policyFor(type)));
  }
  const [http, grpc] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
  const config = {
    server: { httpListenAddr: http, grpcListenAddr: grpc, metricsEnabled: false },
    storage: { driver: 'disk', disk: { directory, watchForChanges: false } },
    telemetry: { disabled: true },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const child = spawn(
    peerPath('@cerbos/cerbos-linux-x64'),
    ['server', '--config', join(folder, 'config.yaml'), '--log-level', 'error'],
    { env: { CERBOS_NO_TELEMETRY: '1', HOME: folder } },
  );
  atCleanUp(() => stopProcess(child));
  // Shown only if it does not start: it logs an error for each request that the end of a load cuts off.
  let log = '';
  for (const output of [child.stdout, child.stderr]) {
    output.on('data', (text) => (log = `${log}${text}`.slice(-4000)));
  }
  const url = `http://${http}`;
  await until('Cerbos is healthy', async () => {
    if (child.exitCode !== null) throw new Error(`Cerbos exited with ${child.exitCode}: ${log}`);
    return (await fetch(`${url}/_cerbos/health`).catch(() => undefined))?.ok;
  });
  return { url, grpc, child };
}
