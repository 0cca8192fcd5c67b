import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { atCleanUp } from './scratch';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const bundles = new Map<string, string>();

/** Builds a script of this repository from its present source, for `node` to run as a real process. */
export function bundled(entry: string): string {
  const known = bundles.get(entry);
  if (known) return known;
  // Here, both the tests' dependencies and the root's are within reach.
  const cache = join(ROOT, 'test/node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'bundle-'));
  const outfile = join(folder, `${basename(entry, '.ts')}.mjs`);
  buildSync({
    entryPoints: [join(ROOT, entry)],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    tsconfig: join(ROOT, 'tsconfig.base.json'),
  });
  bundles.set(entry, outfile);
  atCleanUp(() => {
    bundles.delete(entry);
    rmSync(folder, { recursive: true, force: true });
  });
  return outfile;
}
