import { accountOf } from '../model/paths';
import type { GroupRecord, ServiceAccountRecord, UserRecord } from '../model/records';
import { present } from './canonical';
import type { ServiceAccountFields, UserFields } from './schemas';

export function userRecord(account: string, { id, email, name, disabled }: UserFields): UserRecord {
  return { kind: 'user', account, id, ...present({ email, name, disabled }) };
}

export function groupRecord(path: string, { description }: { description?: string | null }): GroupRecord {
  return { kind: 'group', account: accountOf(path), id: path, ...present({ description }) };
}

export function serviceAccountRecord(
  path: string,
  { description, disabled }: ServiceAccountFields,
): ServiceAccountRecord {
  return {
    kind: 'serviceAccount',
    account: accountOf(path),
    id: path,
    ...present({ description, disabled }),
  };
}
