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

/** With more digits where rounding would hide on which side of its target a figure falls. */
function valueText({ value, target }: Figure): string {
  const text = numberText(value);
  return text === String(target?.[1]) ? value.toLocaleString('en', { maximumSignificantDigits: 5 }) : text;
}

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
      `${valueText(one)} ${one.unit}`,
      one.range?.map(numberText).join(' to ') ?? '',
      verdictOf(one),
    ]),
  ]);
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column]!.length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`)
    .join('\n');
}
