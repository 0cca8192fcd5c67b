// The benchmark. It exits with 1 for a wrong answer or a failed request, and not for a missed target.
import { parseArgs } from 'node:util';
import { cleanUp } from '../support/scratch';
import { now, type Measure, type Settings } from './figures';
import { requireWrk } from './load';
import { apply } from './measures/apply';
import { cold } from './measures/cold';
import { engine } from './measures/engine';
import { memory } from './measures/memory';
import { revocation } from './measures/revocation';
import { express, koa, uncached } from './measures/routes';
import { singleCheck as server } from './measures/single-check';
import { write } from './measures/write';
import { enableProfiles } from './profile';
import { drawResults, saveResults } from './publish';
import { tableOf, type Section } from './table';

const MEASURES = new Map<string, Measure>(
  Object.entries({ engine, express, koa, uncached, cold, server, revocation, write, apply, memory }),
);
const FULL: Settings = { quick: false, rounds: 5, sizes: [1000, 10_000, 100_000] };
const QUICK: Settings = { quick: true, rounds: 1, sizes: [100, 500, 2000] };

const USAGE = `Usage: npm run bench -- [NAME...] [--quick] [--profile] [--redraw]

With no argument it runs every measure, and writes the results file, the table and the chart.

${Array.from(MEASURES, ([name, { title }]) => `  ${name.padEnd(12)}${title}`).join('\n')}

  --quick     small sizes and one short round, to see that all runs
  --profile   also write CPU profiles to test/bench/profiles (express, koa, uncached, server)
  --redraw    measure nothing, and draw the table and the chart from the results file`;

async function main(): Promise<void> {
  const flag = { type: 'boolean' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { quick: flag, profile: flag, redraw: flag, help: flag },
  });
  if (values.help) {
    console.log(USAGE);
    return;
  }
  if (values.redraw) return drawResults();
  const unknown = positionals.find((name) => !MEASURES.has(name));
  if (unknown !== undefined) throw new Error(`There is no measure ${JSON.stringify(unknown)}.\n\n${USAGE}`);
  if (positionals.length === 0) requireWrk();
  if (values.profile) enableProfiles();
  if (values.quick) console.log('A quick run: its figures mean nothing.');

  const sections: Section[] = [];
  for (const name of positionals.length > 0 ? positionals : MEASURES.keys()) {
    const { title, run } = MEASURES.get(name)!;
    const startedAt = now();
    const section = { title, figures: await run(values.quick ? QUICK : FULL) };
    await cleanUp();
    sections.push(section);
    console.log(`\n${tableOf([section])}\n${name} took ${Math.round((now() - startedAt) / 1000)} s.`);
  }
  if (positionals.length > 0 || values.quick || values.profile) return;
  await saveResults(sections);
  await drawResults();
}

// PostgreSQL runs in a session of its own, so Ctrl-C does not reach it.
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void cleanUp().finally(() => process.exit(1)));
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  await cleanUp();
}
