import type { Page, PageOptions } from '@scopegate/core';
import { LIMITS, printable } from '@scopegate/core/internal';
import Table from 'cli-table3';
import type { Terminal } from './terminal';
import { wordsFor } from './wording';

/** cli-table3 takes time in the square of its rows, so a long list is several tables. */
const ROWS_PER_TABLE = 200;
const RULES =
  'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid middle';
const NO_RULES = Object.fromEntries(RULES.split(' ').map((name) => [name, '']));

export async function allPages<Item>(
  pageAt: (page: PageOptions) => Promise<Page<Item>>,
  most = Infinity,
): Promise<Item[]> {
  const items: Item[] = [];
  let after: string | undefined;
  do {
    const page = await pageAt({ after, limit: Math.min(LIMITS.pageSize, most - items.length) });
    items.push(...page.items);
    after = page.next;
  } while (after !== undefined && items.length < most);
  return items;
}

/** One column for each named field that some item has. */
function tableOf<Item extends object>(items: readonly Item[], fields: readonly (keyof Item)[]): string[] {
  const shown = fields.filter((field) => items.some((item) => item[field] != null));
  const head = shown.map((field) => String(field).replace(/[A-Z]/g, ' $&').toUpperCase());
  const lines: string[] = [];
  for (let start = 0; start < items.length; start += ROWS_PER_TABLE) {
    const style = { head: [], border: [], 'padding-left': 0, 'padding-right': 2 };
    const table = new Table({ head, chars: NO_RULES, style });
    for (const item of items.slice(start, start + ROWS_PER_TABLE)) {
      table.push(shown.map((field) => printable(wordsFor(item[field]))));
    }
    if (start > 0) lines.push('');
    for (const line of table.toString().split('\n')) lines.push(line.trimEnd());
  }
  return lines;
}

/** `rows` stand in for the items in the table, where those need putting into words. */
export function showList<Item extends object>(
  terminal: Terminal,
  rows: readonly Item[],
  fields: readonly (keyof Item)[],
  items: readonly object[] = rows,
): void {
  terminal.show({ items }, () => (rows.length === 0 ? ['None.'] : tableOf(rows, fields)));
}
