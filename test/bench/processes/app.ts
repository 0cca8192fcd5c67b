import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { APPS, type AppSetup } from '../contenders/apps';
import { offer } from './offer';

export async function start(setup: AppSetup & { app: keyof typeof APPS }) {
  const server = createServer(await APPS[setup.app](setup)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: () => `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

offer(start);
