import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/bundle';

const names = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const PAGES = names.map((name) => ({ name, text: readFileSync(join(ROOT, name), 'utf8') }));

/** The fenced blocks whose info string is exactly `language`. */
export function blocksIn(language: string) {
  return PAGES.flatMap(({ name, text }) =>
    [...text.matchAll(/^( *)```(.*)\n([^]*?)^\1```$/gm)]
      .filter(([, , info]) => info === language)
      .map((match) => ({
        page: name,
        place: `${name}:${text.slice(0, match.index).split('\n').length}`,
        code: match[3]!.replace(new RegExp(`^${match[1]}`, 'gm'), ''),
      })),
  );
}
