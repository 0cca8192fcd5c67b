import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

export type CleanUps = (() => unknown)[];

export interface Server {
  readonly url: string;
  readonly operatorKey: string;
  /** Settles with the exit code, should the process end. */
  readonly exited: Promise<unknown>;
  /** Runs the `scopegate` command as the operator, and gives its JSON. */
  readonly command: <Result>(...args: string[]) => Promise<Result>;
}

/** Runs `scopegate serve` on a new database and a free port, so that any number of tours can run at once. */
export async function startServer(bin: string, cleanUps: CleanUps): Promise<Server> {
  const folder = mkdtempSync(join(tmpdir(), 'scopegate-tour-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  const flags = ['--db', join(folder, 'scopegate.db'), '--port', '0', '--log-level', 'warn', '--json'];
  const child = spawn(process.execPath, [bin, 'serve', ...flags], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit').then(([code]: unknown[]) => code);
  cleanUps.push(async () => {
    child.kill();
    await exited;
  });

  const { value: line = '{}' } = (await createInterface(child.stdout)[Symbol.asyncIterator]().next()) as {
    value?: string;
  };
  const { url, operatorKey } = JSON.parse(line) as { url?: string; operatorKey?: string };
  if (url === undefined || operatorKey === undefined) throw new Error(`The server did not start: ${line}`);

  const env = { ...process.env, SCOPEGATE_URL: url, SCOPEGATE_KEY: operatorKey };
  async function command<Result>(...args: string[]): Promise<Result> {
    const { stdout } = await promisify(execFile)(process.execPath, [bin, ...args, '--json'], { env });
    return JSON.parse(stdout) as Result;
  }
  return { url, operatorKey, exited, command };
}
