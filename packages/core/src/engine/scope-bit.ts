/** The first bit, and the number of bits, for each level. Together they fit a small integer. */
const BITS = [
  [0, 1],
  [1, 5],
  [6, 24],
] as const;

/** One bit that stands for a scope. Many scopes share it, so only its absence proves anything: a check then skips that holder's grants. */
export function scopeBit(path: string): number {
  let [sum, level] = [0, 0];
  for (let index = 0; index < path.length; index++) {
    sum = (Math.imul(sum, 31) + path.charCodeAt(index)) >>> 0;
    if (path[index] === '/') level++;
  }
  const [first, count] = BITS[level] ?? BITS[2];
  return 1 << (first + (sum % count));
}
