import type { JWTVerifyGetKey } from 'jose';

export const RSA_ALGORITHMS = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'];
export const EDWARDS_ALGORITHMS = ['EdDSA', 'Ed25519'];
export const PUBLIC_ALGORITHMS = [...RSA_ALGORITHMS, 'ES256', 'ES384', 'ES512', ...EDWARDS_ALGORITHMS];

/** An issuer's keys as they stood at one time. */
export interface KeySet {
  readonly keyFor: JWTVerifyGetKey;
  /** Once false, no token that these keys verified may be trusted from memory. */
  isCurrent(now: number): boolean;
}

/** Where an issuer's keys come from. */
export interface KeySource {
  /** The algorithms that keys of this kind can serve. */
  readonly algorithms: readonly string[];
  current(): KeySet | Promise<KeySet>;
  /** Looks for a newer set, after a token seems to need a key that the current one lacks. */
  renew(): KeySet | Promise<KeySet>;
}
