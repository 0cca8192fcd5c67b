// The results file of a full run, and the table and the chart that are drawn from it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../support/bundle';
import { chartOf } from './chart';
import { tableOf, type Section } from './table';

const RESULTS = 'test/bench/results.json';
const PAGE = 'docs/performance.md';
const CHART = 'docs/performance.svg';
const [START, END] = ['<!-- results:start -->', '<!-- results:end -->'];

// Formatted as the linter wants it.
async function writeFormatted(filepath: string, text: string): Promise<void> {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

export async function saveResults(sections: readonly Section[], root = ROOT): Promise<void> {
  const peers = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const results = {
    date: new Date().toISOString().slice(0, 10),
    machine: `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${memory}, ${type()}, Node.js ${process.versions.node}`,
    peers: { ...peers.dependencies, ...peers.optionalDependencies },
    sections,
  };
  await writeFormatted(join(root, RESULTS), JSON.stringify(results));
}

/** Replaces what stands between the page's markers. A page without them gets them at its end. */
export async function drawResults(root = ROOT): Promise<void> {
  if (!existsSync(join(root, RESULTS))) throw new Error(`There is no ${RESULTS} yet. A full run writes it.`);
  const { date, machine, peers, sections } = JSON.parse(readFileSync(join(root, RESULTS), 'utf8'));
  const versions = Object.entries(peers).map(([name, version]) => `\`${name}\` ${version}`);
  const block = [
    START,
    `Measured on ${date}, on ${machine}.`,
    `Peers: ${versions.join(', ')}.`,
    tableOf(sections),
    END,
  ];
  const path = join(root, PAGE);
  const page = existsSync(path) ? readFileSync(path, 'utf8') : '# Performance\n';
  const [from, to] = [page.indexOf(START), page.indexOf(END)];
  const [before, after] =
    from >= 0 && to > from ? [page.slice(0, from), page.slice(to + END.length)] : [`${page}\n`, ''];
  await writeFormatted(path, before + block.join('\n\n') + after);
  writeFileSync(join(root, CHART), chartOf(sections));
  console.log(`Wrote ${PAGE} and ${CHART} from ${RESULTS}.`);
}
