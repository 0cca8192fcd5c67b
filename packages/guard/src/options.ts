import { ConfigurationError } from '@scopegate/core';
import { didYouMean, quote } from '@scopegate/core/internal';

type Kind = 'string' | 'number' | 'boolean' | 'function' | 'object' | 'any';

/** Refuses unknown keys and wrong types: a misspelt option would otherwise drop a check without a word. */
export function checkOptions<Options>(
  owner: string,
  options: Options,
  kinds: Readonly<Record<keyof Options, Kind>>,
): void {
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    throw new ConfigurationError(`${owner} takes an object of options, not ${quote(options)}.`);
  }
  const known = new Map<string, Kind>(Object.entries(kinds));
  for (const [name, value] of Object.entries<unknown>(options as Record<string, unknown>)) {
    const kind = known.get(name);
    if (kind === undefined) {
      throw new ConfigurationError(`${owner} has no option ${quote(name)}.${didYouMean(name, known.keys())}`);
    }
    if (value === undefined || kind === 'any' || (typeof value === kind && value !== null)) continue;
    throw new ConfigurationError(`The option "${name}" of ${owner} must be of type ${kind}.`);
  }
}
