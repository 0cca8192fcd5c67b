import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runTour } from './tour';

const args = process.argv.slice(2);
const packageFolder = dirname(createRequire(import.meta.url).resolve('scopegate/package.json'));

const stop = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort());
process.stdout.on('error', () => stop.abort());
// A signal to npm alone ends the shell in between, and never gets here.
const parent = process.ppid;
setInterval(() => {
  if (process.ppid !== parent) stop.abort();
}, 500).unref();

if (args.some((arg) => arg !== '--once')) {
  console.error('Run "npm start", or "npm start -- --once".');
  process.exitCode = 2;
} else {
  const isRight = await runTour({
    bin: join(packageFolder, 'dist/bin.js'),
    once: args.length > 0,
    print: console.log,
    signal: stop.signal,
  });
  process.exitCode = isRight ? 0 : 1;
}
