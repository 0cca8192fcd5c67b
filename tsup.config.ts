import { defineConfig } from 'tsup';

const LIBRARIES = ['core', 'client', 'guard', 'express', 'koa', 'decorators', 'server'];

export default defineConfig({
  entry: {
    ...Object.fromEntries(LIBRARIES.map((name) => [name, `packages/${name}/src/index.ts`])),
    bin: 'packages/cli/src/bin.ts',
  },
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: true,
  clean: true,
  // One copy of each class across the subpaths.
  splitting: true,
  // Without it, the split CommonJS build is invalid.
  treeshake: true,
  silent: true,
});
