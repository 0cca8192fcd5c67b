// The `scopegate serve` command as a real process, to be signalled and killed.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { bundled } from './bundle';
import { atCleanUp } from './scratch';

export const COMMAND = 'packages/cli/src/bin.ts';

/** Sends a signal, and gives the exit code once the process has ended; `null` if the signal ended it. */
export async function stopProcess(
  child: ChildProcess,
  signal: NodeJS.Signals = 'SIGKILL',
): Promise<number | null> {
  if (child.exitCode === null && child.signalCode === null) {
    const closed = once(child, 'close');
    child.kill(signal);
    await closed;
  }
  return child.exitCode;
}

export interface ServerProcess {
  readonly child: ChildProcess;
  readonly url: string;
  /** Only from the start that prepared the database. */
  readonly operatorKey: string | undefined;
  /** Standard error so far. */
  readonly log: () => string;
}

interface ProcessOptions {
  readonly port?: number;
  /** Further flags of `serve`. */
  readonly flags?: readonly string[];
  /** The cap on the JavaScript heap. */
  readonly heapMiB?: number;
}

/** Resolves once the server listens. If it exits first, the error holds its output. */
export async function spawnServer(db: string, options: ProcessOptions = {}): Promise<ServerProcess> {
  const { port = 0, flags = [], heapMiB } = options;
  const nodeFlags = heapMiB ? [`--max-old-space-size=${heapMiB}`] : [];
  const command = [bundled(COMMAND), 'serve', '--db', db, '--port', String(port), '--json', ...flags];
  const child = spawn(process.execPath, [...nodeFlags, ...command], { stdio: ['ignore', 'pipe', 'pipe'] });
  atCleanUp(() => stopProcess(child));
  const closed = once(child, 'close');
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log += text));
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), closed]);
  const { url, operatorKey } = (typeof line === 'string' ? JSON.parse(line) : {}) as Partial<ServerProcess>;
  if (url) return { child, url, operatorKey, log: () => log };
  await closed;
  throw new Error(`serve exited with ${child.exitCode}: ${line}\n${log}`);
}
