// An app in an empty folder outside the checkout, as someone who has never seen this repository makes one.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { ROOT } from '../support/bundle';
import { atCleanUp, scratchFolder } from '../support/scratch';

// npm passes its settings for this repository on to scripts, and they must not reach the new app.
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$|NODE_ENV$|VITEST)/.test(name)),
);

export async function run(
  cwd: string,
  program: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  try {
    return (
      await promisify(execFile)(program, args, { cwd, env: { ...cleanEnv, ...env }, maxBuffer: 2 ** 26 })
    ).stdout;
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout: string }).stdout}`, { cause: error });
  }
}

/** Packs the root package, which builds it afresh. */
export async function packRoot(): Promise<string> {
  const folder = scratchFolder();
  const output = await run(ROOT, 'npm', ['pack', '--silent', '--pack-destination', folder]);
  return join(folder, output.trim().split('\n').at(-1)!);
}

export async function newApp(...packages: string[]): Promise<string> {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "name": "new-app", "private": true }');
  await run(folder, 'npm', ['install', '--prefer-offline', ...packages]);
  return folder;
}

/** Copies a file of `apps/` into the app, under another name if the module system needs one. */
export function addFile(folder: string, name: string, as = name, edit = (text: string) => text): void {
  writeFileSync(join(folder, as), edit(readFileSync(join(ROOT, 'test/install/apps', `${name}.txt`), 'utf8')));
}

/** Starts the installed command's server, applies a policy, and gives the environment that the apps read. */
export async function startInstalledServer(
  folder: string,
  node = process.execPath,
): Promise<NodeJS.ProcessEnv> {
  const bin = join(folder, 'node_modules/.bin/scopegate');
  const db = join(scratchFolder(), 'scopegate.db');
  const server = spawn(node, [bin, 'serve', '--db', db, '--port', '0', '--json', '--log-level', 'warn'], {
    cwd: folder,
    env: cleanEnv,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  atCleanUp(() => server.kill());
  const [line] = await once(createInterface(server.stdout), 'line');
  const { url, operatorKey } = JSON.parse(line);
  const command = async (...args: string[]) =>
    JSON.parse(
      await run(folder, node, [bin, ...args, '--json'], { SCOPEGATE_URL: url, SCOPEGATE_KEY: operatorKey }),
    );
  addFile(folder, 'policy.yaml');
  await command('apply', 'policy.yaml');
  const app = await command('key', 'create', '--app', 'new-app', '--account', 'acme');
  const ci = await command('key', 'create', '--service-account', 'acme/ci');
  return { SCOPEGATE_URL: url, APP_KEY: app.key, CI_KEY: ci.key };
}

/** What each app prints: its own project, no credential, another project. */
export const GUARDED = '200 401 403\n';

/** The app in CommonJS: the same text, with its imports as `require`. */
export const asCommonJs = (text: string): string =>
  text.replace(/^import (.+) from (.+);$/gm, 'const $1 = require($2);');
