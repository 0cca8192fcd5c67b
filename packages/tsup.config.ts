import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';

// Builds the single package in the working directory. Its siblings are peers, so they stay imports.
const isCommand = existsSync('src/bin.ts');

export default defineConfig({
  entry: isCommand ? ['src/bin.ts'] : ['src/index.ts', 'src/internal.ts'].filter((file) => existsSync(file)),
  format: isCommand ? ['esm'] : ['esm', 'cjs'],
  tsconfig: '../../tsconfig.base.json',
  external: [/^@scopegate\//],
  target: 'node20',
  dts: !isCommand,
  clean: true,
  splitting: true,
  treeshake: true,
  silent: true,
});
