/** How Express 4 and 5 keep the path of a `use()`. */
export interface Mount {
  /** Express 5. */
  readonly slash?: boolean;
  readonly rawPath?: string | RegExp | (string | RegExp)[];
  /** Express 4, which keeps only what it compiled. */
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  readonly keys?: readonly { readonly name: string | number }[];
}

/** Stands for a mount path that this version of Express does not keep. */
const UNKNOWN_PATH = '/<unknown>';

const ENDING = String.raw`\/?(?=\/|$)`;
const PARAMETER = /\(\?:(\\\/)?\(\[\^\\?\/\]\+\?\)\)/g;

function decompile(regexp: RegExp, keys: Mount['keys'] = []): string[] {
  if (!regexp.source.endsWith(ENDING)) return [String(regexp)];
  const names = keys.map(({ name }) => name);
  return regexp.source
    .slice(1, -ENDING.length)
    .split(`${ENDING}|^`)
    .map((source) =>
      source
        .replace(PARAMETER, (_match, slash?: string) => `${slash ?? ''}:${names.shift() ?? ''}`)
        .replace(/\\(.)/g, '$1'),
    );
}

/** The paths at which a router or a middleware is mounted, without a trailing slash. */
export function mountPaths({ slash, rawPath, regexp, keys }: Mount): string[] {
  if (slash ?? regexp?.fast_slash) return [''];
  if (regexp) return decompile(regexp, keys);
  return [rawPath ?? UNKNOWN_PATH]
    .flat()
    .map((path) => (typeof path === 'string' ? path.replace(/\/+$/, '') : String(path)));
}
