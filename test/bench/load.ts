// HTTP load from wrk, which takes little of the cores that it shares with what it measures.
import { execFile, spawnSync, type ChildProcess } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../support/bundle';
import { scratchFolder } from '../support/scratch';
import { interleave, type Settings } from './figures';
import { profile } from './profile';

const CONNECTIONS = 32;

export interface HttpRequest {
  readonly path: string;
  readonly headers: Record<string, string>;
  /** Makes it a POST. */
  readonly body?: string;
}

export interface Load {
  readonly name: string;
  readonly url: string;
  readonly requests: readonly HttpRequest[];
  /** The processes that `--profile` looks at. */
  readonly profiled?: Record<string, ChildProcess>;
  /** Wraps each run, for what must go on beside it. */
  readonly around?: (run: () => Promise<number>) => Promise<number>;
}

export function requireWrk(): void {
  if (spawnSync('wrk', ['--version']).error) {
    throw new Error('This measure needs wrk. Install it with "apt-get install wrk" or "brew install wrk".');
  }
}

export async function send(url: string, { path, headers, body }: HttpRequest) {
  const reply = await fetch(url + path, { method: body ? 'POST' : 'GET', headers, body });
  return { status: reply.status, text: await reply.text() };
}

function onTheWire({ path, headers, body = '' }: HttpRequest): string {
  const all = { host: '127.0.0.1', ...headers, ...(body && { 'content-length': Buffer.byteLength(body) }) };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  const text = `${body ? 'POST' : 'GET'} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body}`;
  return `${Buffer.byteLength(text)}\n${text}`;
}

function runnerOf({ name, url, requests, around = (run) => run() }: Load) {
  const file = join(scratchFolder(), 'requests');
  writeFileSync(file, requests.map(onTheWire).join(''));
  const flags = ['-t1', `-c${CONNECTIONS}`, '--timeout=10s', '-s', join(ROOT, 'test/bench/load.lua')];
  return (seconds: number) =>
    around(async () => {
      const { stdout } = await promisify(execFile)('wrk', [...flags, `-d${seconds}s`, url, '--', file]);
      const { requests: answered, microseconds, failed } = JSON.parse(stdout.trim().split('\n').at(-1)!);
      if (failed > 0 || answered === 0) {
        throw new Error(
          `${name}: under load, ${answered} responses came, and ${failed} requests got no 200.`,
        );
      }
      return (1e6 * answered) / microseconds;
    });
}

/** Requests a second, for each load and round, after a warm-up. */
export async function measureRates(loads: readonly Load[], { quick, rounds }: Settings): Promise<number[][]> {
  const runners = loads.map(runnerOf);
  if (!quick) for (const run of runners) await run(3);
  // Many short rounds, since a shared machine's speed drifts within seconds.
  const rates = await interleave(quick ? 1 : 7 * rounds, runners, (run) => run(1));
  for (const [index, { name, profiled }] of loads.entries()) {
    if (profiled) await profile(name, profiled, () => runners[index]!(6));
  }
  return rates;
}
