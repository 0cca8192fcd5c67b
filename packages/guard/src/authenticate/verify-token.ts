import { ScopegateError, UnauthenticatedError } from '@scopegate/core';
import { errors, jwtVerify, type JWTVerifyGetKey, type JWTVerifyOptions } from 'jose';
import type { Caller, Claims } from './authenticator';
import type { KeySet, KeySource } from './keys';
import { userWithId, type UserId } from './user';

/** One `jwt()`, after its options were checked. */
export interface Issuer {
  readonly name: string;
  readonly keys: KeySource;
  readonly checks: JWTVerifyOptions;
  readonly userId: ((claims: Claims) => UserId) | undefined;
  readonly userPrefix: string;
}

export interface VerifiedToken extends Caller {
  /** In milliseconds since the epoch. */
  readonly expiresAt: number;
  readonly vouchedBy: KeySet | undefined;
}

function freeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

// jose's errors hold the claims, so none of them is passed on.
function describe(error: unknown): string {
  if (error instanceof errors.JWTExpired) return 'The token has expired.';
  if (error instanceof errors.JWTClaimValidationFailed) {
    return `The token's "${error.claim}" claim is ${error.reason === 'missing' ? 'missing' : 'not accepted'}.`;
  }
  if (error instanceof errors.JOSEAlgNotAllowed) return "The token's algorithm is not accepted.";
  return 'The token is malformed, or its issuer did not sign it.';
}

export async function verifyToken(token: string, issuer: Issuer): Promise<VerifiedToken> {
  let vouchedBy: KeySet | undefined;
  const keyFor: JWTVerifyGetKey = async (header, input) => {
    vouchedBy = await issuer.keys.current();
    try {
      return await vouchedBy.keyFor(header, input);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
      vouchedBy = await issuer.keys.renew();
      return vouchedBy.keyFor(header, input);
    }
  };
  const { payload } = await jwtVerify(token, keyFor, issuer.checks).catch((error: unknown) => {
    throw error instanceof ScopegateError ? error : new UnauthenticatedError(describe(error));
  });

  const claims = freeze(payload);
  const id = issuer.userId ? issuer.userId(claims) : claims.sub;
  if (id == null || (!issuer.userId && typeof id !== 'string' && !Number.isSafeInteger(id))) {
    throw new UnauthenticatedError('The token names no user.');
  }
  const principal = userWithId(id, 'The "userId" of jwt()', issuer.userPrefix);
  return { principal, claims, expiresAt: (claims.exp ?? 0) * 1000, vouchedBy };
}
