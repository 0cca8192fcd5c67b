// The shell blocks of each page, run in order by a real shell, in a folder like the reader's.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parsePolicy } from 'scopegate/core';
import { expect, test } from 'vitest';
import { bundled, ROOT } from '../support/bundle';
import { scratchFolder } from '../support/scratch';
import { serve, servePolicy } from '../support/servers';
import { blocksIn } from './pages';

const EXAMPLE = join(ROOT, 'examples/policy.yaml');
// The test brings its own server, on a free port. test/cli starts real ones, and test/install installs.
const SETS_UP = /npm |scopegate serve|export SCOPEGATE_KEY=/;

const scripts = new Map<string, string[]>();
for (const { page, code } of blocksIn('sh').filter((block) => !block.code.startsWith('curl'))) {
  const lines = code.split('\n').filter((line) => line.includes('scopegate ') && !SETS_UP.test(line));
  if (lines.length > 0) scripts.set(page, [...(scripts.get(page) ?? []), ...lines]);
}

test.each([...scripts])('the commands in %s work', async (page, lines) => {
  const cwd = scratchFolder();
  for (const name of ['examples', 'src']) mkdirSync(join(cwd, name));
  copyFileSync(EXAMPLE, join(cwd, 'examples/policy.yaml'));
  writeFileSync(join(cwd, 'policy.yaml'), blocksIn('yaml').find((block) => block.page === page)?.code ?? '');
  await (await serve({ db: join(cwd, 'access.db') })).close();
  const { url, operatorKey } = await serve({ db: join(cwd, 'scopegate.db') });

  // A denial is an answer too, so only "check" may exit with 1.
  const shell = `
    scopegate() { "$NODE" "$BIN" "$@" || [ "$1 $?" = "check 1" ]; }
    npx() { "$@"; }
    ${lines.map((line) => `${line.replace(/^export /, '')} && echo WORKED`).join('\n')}`;
  const bin = bundled('packages/cli/src/bin.ts');
  const env = { NODE: process.execPath, BIN: bin, SCOPEGATE_URL: url, SCOPEGATE_KEY: operatorKey };
  const { stdout, stderr } = await promisify(execFile)('/bin/sh', ['-c', shell], { cwd, env });
  expect(stdout.match(/^WORKED$/gm), stderr).toHaveLength(lines.length);
});

test('the AuthZEN request in the docs is allowed by the example policy', async () => {
  const { code } = blocksIn('sh').find((block) => block.code.startsWith('curl'))!;
  const [, path, body] = /"\$SCOPEGATE_URL(\S+)".* -d '([^]*)'/.exec(code)!;
  const { url, appKey } = await servePolicy(parsePolicy(readFileSync(EXAMPLE)));
  const headers = { authorization: `Bearer ${appKey}`, 'content-type': 'application/json' };
  const reply = await fetch(url + path!, { method: 'POST', headers, body });
  expect(await reply.json()).toEqual({ decision: true });
});
