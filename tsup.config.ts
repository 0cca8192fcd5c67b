import { defineConfig } from 'tsup';
import { library } from './packages/tsup.config';

const NAMES = ['core', 'client', 'guard', 'express', 'koa', 'decorators', 'server'];
const entry = Object.fromEntries(NAMES.map((name) => [name, `packages/${name}/src/index.ts`]));

export default defineConfig({ ...library(entry), entry: { ...entry, bin: 'packages/cli/src/bin.ts' } });
