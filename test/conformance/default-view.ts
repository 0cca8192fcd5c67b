import type { Policy } from 'scopegate/core';
import { allow, deny, group, serviceAccount, user, type Suite } from './case';

const people = {
  version: 1,
  users: ['member', { id: 'former', disabled: true }],
  groups: { team: { members: ['member'] } },
  serviceAccounts: { ci: {} },
  orgs: { payments: { projects: { checkout: {} } } },
} satisfies Partial<Policy>;

export const defaultViewOn: Suite = {
  name: 'default view on',
  policy: { ...people, account: 'viewing' },
  cases: [
    allow(user('member'), 'account:view'),
    allow(user('member'), 'secret:view', { org: 'payments' }),
    allow(user('member'), 'pipeline:view', { project: 'checkout', id: 'build' }),
    allow(group('viewing/all-users'), 'pipeline:view', { project: 'checkout' }),
    deny(user('member'), 'secret:access', { project: 'checkout' }),
    deny(user('member'), 'pipeline:edit', { project: 'checkout' }),
    deny(user('former'), 'account:view'),
    deny(user('stranger'), 'account:view'),
    deny(serviceAccount('viewing/ci'), 'account:view'),
    deny(group('viewing/team'), 'account:view'),
  ],
};

export const defaultViewOff: Suite = {
  name: 'default view off',
  policy: { ...people, account: 'closed', defaultView: false },
  cases: [
    deny(user('member'), 'account:view'),
    deny(user('member'), 'secret:view', { org: 'payments' }),
    deny(user('member'), 'pipeline:view', { project: 'checkout', id: 'build' }),
    deny(group('closed/all-users'), 'pipeline:view', { project: 'checkout' }),
    deny(group('viewing/all-users'), 'pipeline:view', { project: 'checkout' }),
  ],
};
