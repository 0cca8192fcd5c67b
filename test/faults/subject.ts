import type { Client } from 'scopegate/client';
import { UnauthenticatedError } from 'scopegate/core';

/** A user whose access comes and goes, or an API key. */
export interface Subject {
  readonly id: string;
  readonly key?: string;
}

export async function hasAccess(client: Client, { id, key }: Subject, atLeast: number): Promise<boolean> {
  if (key === undefined) return client.can({ type: 'user', id }, 'secret:view', {}, { atLeast });
  try {
    await client.verifyKey(key, { atLeast });
    return true;
  } catch (error) {
    if (error instanceof UnauthenticatedError) return false;
    throw error;
  }
}
