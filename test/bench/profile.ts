// CPU profiles of warm processes under load, taken in a run of their own after the measured ones.
import type { ChildProcess } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { basename, join, relative } from 'node:path';
import { ROOT } from '../support/bundle';
import { until } from './until';

const FOLDER = join(ROOT, 'test/bench/profiles');
const SHOWN_FUNCTIONS = 15;
let isOn = false;

/** Holds for the processes that start from now on. */
export function enableProfiles(): void {
  isOn = true;
  mkdirSync(FOLDER, { recursive: true });
  process.env.BENCH_PROFILES = FOLDER;
  const hook = new URL('profile-on-signal.js', import.meta.url).href;
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --import=${hook}`;
}

function showBusiest(file: string): void {
  const { nodes } = JSON.parse(readFileSync(file, 'utf8')) as Profiler.Profile;
  const hits = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of nodes) {
    const name = `${callFrame.functionName || '(anonymous)'} ${basename(callFrame.url)}:${callFrame.lineNumber + 1}`;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count);
  console.log(`\n${relative(ROOT, file)}, by own time:`);
  for (const [name, count] of [...hits].sort(([, a], [, b]) => b - a).slice(0, SHOWN_FUNCTIONS)) {
    console.log(`${((100 * count) / total).toFixed(1).padStart(6)}%  ${name}`);
  }
}

export async function profile(
  name: string,
  processes: Record<string, ChildProcess>,
  work: () => Promise<unknown>,
) {
  if (!isOn) return;
  for (const child of Object.values(processes)) child.kill('SIGUSR2');
  await work();
  for (const child of Object.values(processes)) child.kill('SIGUSR2');
  for (const [role, { pid }] of Object.entries(processes)) {
    const written = join(FOLDER, `${pid}.cpuprofile`);
    await until(`the ${role} has written its profile`, () => existsSync(written));
    const file = join(FOLDER, `${name.toLowerCase().replace(/\W+/g, '-')}.${role}.cpuprofile`);
    renameSync(written, file);
    showBusiest(file);
  }
}
