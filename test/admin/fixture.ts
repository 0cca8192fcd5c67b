// One server for a test file, with the account `acme` made afresh for each test.
import { createAdmin, type Admin } from 'scopegate/client';
import { ScopegateError, type Page, type Policy, type Principal } from 'scopegate/core';
import { expect } from 'vitest';
import { serve, SQLITE } from '../support/servers';
import { AUDIENCE, createSigner, ISSUER } from '../support/tokens';

export const ORG = 'acme/pay';
export const PROJECT = 'acme/pay/web';
export const EVERYWHERE = 'all-resources-including-child-scopes';
export const IN_PROJECT = 'all-project-level-resources';
export const ACCOUNT_ADMIN = { role: 'account-admin', resourceGroup: EVERYWHERE };
export const PROJECT_ADMIN = { role: 'project-admin', resourceGroup: IN_PROJECT };
export const PROJECT_VIEWER = { role: 'project-viewer', resourceGroup: IN_PROJECT };

export const ACME: Policy = {
  version: 1,
  account: 'acme',
  defaultView: false,
  users: ['root', 'olga', 'pat', 'lim', { id: 'bob', email: 'bob@example.com' }],
  assignments: [{ user: 'root', ...ACCOUNT_ADMIN }],
  orgs: {
    pay: {
      assignments: [{ user: 'olga', role: 'organization-admin', resourceGroup: EVERYWHERE }],
      projects: { web: { assignments: [{ user: 'pat', ...PROJECT_ADMIN }] }, api: {} },
    },
    ops: { projects: { infra: {} } },
  },
};

export const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();
export const idsOf = ({ items }: Page<{ id: string }>) => items.map(({ id }) => id);

/** The error that a call rejects with. */
export async function refusalOf(call: Promise<unknown>): Promise<any> {
  const outcome = await call.catch((error: unknown) => error);
  expect(outcome).toBeInstanceOf(ScopegateError);
  return outcome;
}

/** `ok`, or the code of the refusal. */
export const outcomeOf = (call: Promise<unknown>) =>
  call.then(
    () => 'ok',
    (error: unknown) => (error instanceof ScopegateError ? error.code : String(error)),
  );

export async function allPages<Item>(list: (after?: string) => Promise<Page<Item>>): Promise<Item[][]> {
  const pages = [await list()];
  while (pages.at(-1)!.next !== undefined) pages.push(await list(pages.at(-1)!.next));
  return pages.map(({ items }) => items);
}

interface Sent {
  /** Default: the operator's. `null` sends none. */
  key?: string | null;
  /** Text is sent as it is. */
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Holding {
  scopes?: string[];
  resources?: any;
  expiresAt?: string;
}

export async function startWorld(store = SQLITE) {
  const signer = await createSigner();
  const jwt = { issuer: ISSUER, audience: AUDIENCE, key: signer.publicKey };
  const server = await serve({ db: await store.create(), jwt, trustProxy: true });
  const { url, operator, operatorKey } = server;
  const withKey = (key: string) => createAdmin({ url, key });
  const tokenOf = (sub: string, email?: string) => signer.sign({ sub, email });
  const as = async (user: string, email?: string) => withKey(await tokenOf(user, email));
  let count = 0;

  async function send(method: string, path: string, { key = operatorKey, body, headers }: Sent = {}) {
    const response = await fetch(url + path, {
      method,
      body: typeof body === 'string' ? body : JSON.stringify(body),
      headers: {
        'content-type': 'application/json',
        // An address of its own, so that many 401s do not turn into 429s.
        'x-forwarded-for': `caller-${++count}`,
        ...(key !== null && { authorization: `Bearer ${key}` }),
        ...headers,
      },
    });
    const isJson = response.headers.get('content-type')?.includes('json');
    const answer: any = await (isJson ? response.json() : response.body?.cancel());
    return { status: response.status, headers: response.headers, body: answer };
  }

  async function check(who: string | Principal, permission: string, scope: string, more?: object) {
    const [account, org, project] = scope.split('/');
    const principal = typeof who === 'string' ? { type: 'user', id: who } : who;
    const target = { account, org, project, ...more };
    const { status, body } = await send('POST', '/v1/check', { body: { principal, permission, target } });
    expect(status).toBe(200);
    return body as { allowed: boolean; revision: number };
  }

  /** Assigns a new role on a new resource group, by default everything in the account. */
  async function give(
    holder: { user?: string; group?: string; serviceAccount?: string },
    permissions: string[],
    { scopes = ['acme/**'], resources = 'all', expiresAt }: Holding = {},
  ) {
    const name = `acme/given-${++count}`;
    await operator.roles.put(name, { permissions });
    await operator.resourceGroups.put(name, { scopes, resources });
    const fields = { ...holder, role: name, resourceGroup: name, expiresAt };
    return (await operator.assignments.create('acme', fields)).item;
  }

  return {
    ...server,
    withKey,
    tokenOf,
    as,
    send,
    give,
    can: async (...question: Parameters<typeof check>) => (await check(...question)).allowed,
    revision: async () => (await check('nobody', 'account:view', 'acme')).revision,
    /** The user `lim`, after giving them these permissions on top of what they have. */
    async limitedTo(permissions: string[], holding?: Holding): Promise<Admin> {
      await give({ user: 'lim' }, permissions, holding);
      return as('lim');
    },
    async reset(policy = ACME) {
      await operator.accounts.delete('acme');
      await operator.apply(policy);
    },
  };
}

export type World = Awaited<ReturnType<typeof startWorld>>;
