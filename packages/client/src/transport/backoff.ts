const FIRST_MS = 50;
const LONGEST_MS = 2000;

/** The wait after so many failures in a row. The jitter keeps a fleet of clients from returning at once. */
export function backoffMs(failures: number): number {
  const ceiling = Math.min(LONGEST_MS, FIRST_MS * 2 ** (failures - 1));
  return ceiling * (0.5 + Math.random() / 2);
}
