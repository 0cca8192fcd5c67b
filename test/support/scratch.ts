import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

type Cleanup = () => unknown;
const cleanups: Cleanup[] = [];

/** Registers something for `cleanUp`, which the test set-up calls after each file. Scripts call it themselves. */
export function atCleanUp(cleanup: Cleanup): void {
  cleanups.push(cleanup);
}

export async function cleanUp(): Promise<void> {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'scopegate-'));
  atCleanUp(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/**
 * A loopback port for something that must come back on the same one. It is taken from below the range
 * that the system hands out by itself, so that no other test's socket lands on it meanwhile.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const probe = createServer().listen(15_000 + Math.floor(Math.random() * 15_000), '127.0.0.1');
    if (!(await once(probe, 'listening').catch(() => undefined))) continue;
    const { port } = probe.address() as AddressInfo;
    await new Promise((resolve) => probe.close(resolve));
    return port;
  }
}
