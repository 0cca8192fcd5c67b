import type { Figure } from './figures';

export interface Section {
  readonly title: string;
  readonly figures: readonly Figure[];
}

export const numberText = (value: number) =>
  value.toLocaleString(
    'en',
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );

function verdictOf({ value, target }: Figure): string {
  if (!target) return '';
  const [bound, limit] = target;
  const isMet = { 'at least': value >= limit, 'at most': value <= limit, under: value < limit }[bound];
  return `${bound} ${limit}: ${isMet ? 'met' : '**missed**'}`;
}

/** One Markdown table, with its columns lined up for the terminal. */
export function tableOf(sections: readonly Section[]): string {
  const head = ['Measure', 'Result', 'Lowest to highest', 'Target'];
  const rows = sections.flatMap(({ title, figures }) => [
    [`**${title}**`, '', '', ''],
    ...figures.map((one) => [
      one.name,
      `${numberText(one.value)} ${one.unit}`,
      one.range?.map(numberText).join(' to ') ?? '',
      verdictOf(one),
    ]),
  ]);
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column]!.length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`)
    .join('\n');
}
