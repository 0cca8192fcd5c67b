import { generateKeyPair, SignJWT } from 'jose';
import type { JwtOptions } from 'scopegate/guard';

const [ISSUER, AUDIENCE] = ['https://login.example.com/', 'pipelines'];

export interface Login {
  readonly options: JwtOptions;
  readonly tokenFor: (user: string) => Promise<string>;
}

/** Stands in for an identity provider. With a real one, `jwt()` needs only its issuer and the audience. */
export async function createLogin(): Promise<Login> {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  return {
    options: { issuer: ISSUER, audience: AUDIENCE, key: publicKey },
    tokenFor: (user) =>
      new SignJWT({ iss: ISSUER, aud: AUDIENCE, sub: user })
        .setProtectedHeader({ alg: 'ES256' })
        .setExpirationTime('7d')
        .sign(privateKey),
  };
}
