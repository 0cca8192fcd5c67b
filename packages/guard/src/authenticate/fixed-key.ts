import { createPublicKey, createSecretKey, KeyObject, type JsonWebKey, type webcrypto } from 'node:crypto';
import { types } from 'node:util';
import { ConfigurationError } from '@scopegate/core';
import { EDWARDS_ALGORITHMS, RSA_ALGORITHMS, type KeySet, type KeySource } from './keys';

// Not jose's type: CommonJS declarations could not import it.
type Jwk = Readonly<Partial<Record<keyof webcrypto.JsonWebKey | 'kid', unknown>>>;

/** A public key (PEM, JWK, `KeyObject` or `CryptoKey`), or a shared secret of 32 bytes or more. */
export type VerificationKey = string | Uint8Array | KeyObject | webcrypto.CryptoKey | Jwk;

const LEAST_SECRET_BYTES = 32;
const LEAST_RSA_BITS = 2048;
const CURVE_ALGORITHMS: Partial<Record<string, string[]>> = {
  prime256v1: ['ES256'],
  secp384r1: ['ES384'],
  secp521r1: ['ES512'],
};

function readDer(key: Buffer): KeyObject | undefined {
  for (const type of ['spki', 'pkcs1'] as const) {
    try {
      return createPublicKey({ key, format: 'der', type });
    } catch {
      // Not in this encoding.
    }
  }
  return undefined;
}

// A public key taken for a secret would let anyone sign tokens, so its usual encodings are tried first.
function readBytes(bytes: Buffer): KeyObject {
  const text = bytes.toString();
  if (text.includes('-----BEGIN')) return createPublicKey(text);
  if (text.includes('"kty"')) return readKey(JSON.parse(text) as Jwk);
  const decoded = Buffer.from(text, 'base64');
  if (decoded.includes('-----BEGIN')) return createPublicKey(decoded);
  return readDer(bytes) ?? readDer(decoded) ?? createSecretKey(bytes);
}

function readKey(key: VerificationKey): KeyObject {
  if (typeof key === 'string' || types.isUint8Array(key)) return readBytes(Buffer.from(key));
  if (types.isCryptoKey(key)) return readKey(KeyObject.from(key));
  if (types.isKeyObject(key)) return key.type === 'private' ? createPublicKey(key) : key;
  if (key.kty === 'oct') return createSecretKey(key.k as string, 'base64url');
  return createPublicKey({ key: key as JsonWebKey, format: 'jwk' });
}

function algorithmsOf(key: KeyObject): string[] | undefined {
  if ((key.symmetricKeySize ?? 0) >= LEAST_SECRET_BYTES) return ['HS256', 'HS384', 'HS512'];
  if (key.asymmetricKeyType === 'ed25519') return EDWARDS_ALGORITHMS;
  const { modulusLength = 0, namedCurve = '' } = key.asymmetricKeyDetails ?? {};
  if (key.asymmetricKeyType === 'rsa' && modulusLength >= LEAST_RSA_BITS) return RSA_ALGORITHMS;
  return CURVE_ALGORITHMS[namedCurve];
}

/** One key that never changes. Its type pins the algorithms. */
export function fixedKey(input: VerificationKey): KeySource {
  let key: KeyObject;
  try {
    key = readKey(input);
  } catch {
    // The cause is left out, since it can quote the key.
    throw new ConfigurationError(
      'The "key" of jwt() cannot be read. Give one public key (PEM, JWK, KeyObject or CryptoKey) or a secret.',
    );
  }
  const algorithms = algorithmsOf(key);
  if (!algorithms) {
    throw new ConfigurationError(
      `The "key" of jwt() is too weak or of an unknown type. Use RSA of ${LEAST_RSA_BITS} bits or more, ` +
        `P-256, P-384, P-521, Ed25519, or a secret of ${LEAST_SECRET_BYTES} bytes or more.`,
    );
  }
  const keys: KeySet = { keyFor: () => key, isCurrent: () => true };
  return { algorithms, current: () => keys, renew: () => keys };
}
