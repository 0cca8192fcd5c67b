import { SHARE, type Figure } from './figures';
import type { Section } from './table';

const [WIDTH, LEFT, TOP, ROW, FULL_BAR] = [800, 330, 64, 28, 380];
const TITLE = 'Requests a second, as a share of the same app unguarded';

/** A bar for the median of each guarded route, with a line from its lowest round to its highest. */
export function chartOf(sections: readonly Section[]): string {
  const shares = sections.flatMap(({ figures }) => figures.filter(({ unit }) => unit === SHARE));
  const most = Math.max(1, ...shares.map(({ value, range }) => range?.[1] ?? value));
  const x = (share: number) => Math.round(LEFT + (FULL_BAR * share) / most);
  const bottom = TOP + ROW * shares.length;
  const bar = ({ name, value, range = [value, value] }: Figure, row: number) => {
    const y = TOP + ROW * row + ROW / 2;
    const fill = name.startsWith('Scopegate') ? '#2563eb' : '#9ca3af';
    return `<text x="${LEFT - 10}" y="${y + 4}" text-anchor="end">${name}</text>
<rect x="${LEFT}" y="${y - 9}" width="${x(value) - LEFT}" height="18" fill="${fill}"/>
<path d="M${x(range[0])} ${y}H${x(range[1])}" stroke="#111827"/>
<text x="${WIDTH - 30}" y="${y + 4}" text-anchor="end">${value.toFixed(2)}</text>`;
  };
  const tick = (share: number) => `<path d="M${x(share)} ${TOP}V${bottom}" stroke="#e5e7eb"/>
<text x="${x(share)}" y="${bottom + 18}" text-anchor="middle">${share}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 34}" role="img" font-family="sans-serif" font-size="12" fill="#111827">
<title>${TITLE}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="20" y="26" font-size="15" font-weight="bold">${TITLE}</text>
<text x="20" y="46">Express unless marked. Bars are medians; lines run from the lowest round to the highest.</text>
${[0, 0.25, 0.5, 0.75, 1].map(tick).join('\n')}
${shares
  .toSorted((a, b) => b.value - a.value)
  .map(bar)
  .join('\n')}
</svg>
`;
}
