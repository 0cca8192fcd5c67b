// `npm test` needs only Node.js, so the test that needs nginx has a configuration of its own.
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config';

export default defineConfig({ ...base, test: { ...base.test, include: ['test/operations/nginx.check.ts'] } });
