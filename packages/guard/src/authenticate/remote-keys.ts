// jose's own remote set asks again on every request while the host is down, and does not say which set
// verified a token. This one spaces out its fetches whatever their outcome, and keeps a set's identity for
// as long as its keys stay the same.
import { createLocalJWKSet, type JSONWebKeySet } from 'jose';
import { fetchDocument, keyHostFault } from './key-host';
import { PUBLIC_ALGORITHMS, type KeySet, type KeySource } from './keys';

const MAX_AGE_MS = 10 * 60_000;
const PAUSE_AFTER_FAILURE_MS = 1000;
const PAUSE_BETWEEN_RENEWALS_MS = 5000;

// A clock that was set back ends the span, and so never stretches it.
const isWithin = (spanMs: number, since: number, now: number): boolean =>
  now >= since && now - since < spanMs;

/** The key set that a host publishes. */
export class RemoteKeys implements KeySource {
  readonly algorithms = PUBLIC_ALGORITHMS;
  readonly #locate: () => URL | Promise<URL>;
  #keys: KeySet | undefined;
  #fingerprint = '';
  #fetchedAt = -Infinity;
  #renewedAt = -Infinity;
  #failedAt = -Infinity;
  /** The latest fetch, under way or settled. Callers share it while a new one is not due. */
  #latest: Promise<KeySet> | undefined;
  #isFetching = false;

  constructor(locate: () => URL | Promise<URL>) {
    this.#locate = locate;
  }

  current(): KeySet | Promise<KeySet> {
    const now = Date.now();
    if (this.#keys?.isCurrent(now)) return this.#keys;
    return this.#fetchUnless(isWithin(PAUSE_AFTER_FAILURE_MS, this.#failedAt, now));
  }

  renew(): Promise<KeySet> {
    const now = Date.now();
    const isTooSoon = isWithin(PAUSE_BETWEEN_RENEWALS_MS, this.#renewedAt, now);
    if (!isTooSoon) this.#renewedAt = now;
    return this.#fetchUnless(isTooSoon);
  }

  #fetchUnless(isTooSoon: boolean): Promise<KeySet> {
    if (!this.#latest || !(isTooSoon || this.#isFetching)) this.#latest = this.#fetch();
    return this.#latest;
  }

  async #fetch(): Promise<KeySet> {
    this.#isFetching = true;
    try {
      const url = await this.#locate();
      return this.#adopt(await fetchDocument(url), url);
    } catch (error) {
      this.#failedAt = Date.now();
      throw error;
    } finally {
      this.#isFetching = false;
    }
  }

  #adopt(document: unknown, url: URL): KeySet {
    const published = document as JSONWebKeySet;
    let keyFor: KeySet['keyFor'];
    try {
      keyFor = createLocalJWKSet(published);
    } catch {
      throw keyHostFault(url, 'it is no JSON Web Key Set');
    }
    // Sorted, since some hosts shuffle their keys.
    const fingerprint = published.keys
      .map((key) => JSON.stringify(key))
      .sort()
      .join();
    this.#fetchedAt = Date.now();
    if (this.#keys && fingerprint === this.#fingerprint) return this.#keys;
    const keys: KeySet = {
      keyFor,
      isCurrent: (now) => this.#keys === keys && isWithin(MAX_AGE_MS, this.#fetchedAt, now),
    };
    this.#fingerprint = fingerprint;
    return (this.#keys = keys);
  }
}
