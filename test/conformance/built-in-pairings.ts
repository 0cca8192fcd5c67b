import type { Target } from 'scopegate/core';
import { user, type Suite } from './case';

// Each cell lists what is allowed there: V secret:view, D secret:delete, F featureflag:edit, X pipeline:execute.
const PROBES = {
  V: 'secret:view',
  D: 'secret:delete',
  F: 'featureflag:edit',
  X: 'pipeline:execute',
} as const;

const WITH_CHILDREN = 'all-resources-including-child-scopes';
const ACCOUNT_ONLY = 'all-account-level-resources';
const ORG_ONLY = 'all-organization-level-resources';
const PROJECT_ONLY = 'all-project-level-resources';

type Row = readonly [role: string, resourceGroup: string, ...cells: string[]];

// prettier-ignore
const AT_ACCOUNT: Row[] = [
  //                                       own     child   grandchild  sibling account
  ['account-admin',        WITH_CHILDREN, 'VDFX', 'VDFX', 'VDFX',     '----'],
  ['account-admin',        ACCOUNT_ONLY,  'VDFX', '----', '----',     '----'],
  ['account-viewer',       WITH_CHILDREN, 'V---', 'V---', 'V---',     '----'],
  ['account-viewer',       ACCOUNT_ONLY,  'V---', '----', '----',     '----'],
  ['feature-flag-manager', WITH_CHILDREN, '--F-', '--F-', '--F-',     '----'],
  ['feature-flag-manager', ACCOUNT_ONLY,  '--F-', '----', '----',     '----'],
];
const AROUND_ACCOUNT = [{}, { org: 'payments' }, { project: 'checkout' }, { account: 'viewing' }];

// prettier-ignore
const AT_ORG: Row[] = [
  //                                       own     parent  child   sibling its child
  ['organization-admin',   WITH_CHILDREN, 'VDFX', '----', 'VDFX', '----', '----'],
  ['organization-admin',   ORG_ONLY,      'VDFX', '----', '----', '----', '----'],
  ['organization-viewer',  WITH_CHILDREN, 'V---', '----', 'V---', '----', '----'],
  ['organization-viewer',  ORG_ONLY,      'V---', '----', '----', '----', '----'],
  ['feature-flag-manager', WITH_CHILDREN, '--F-', '----', '--F-', '----', '----'],
  ['feature-flag-manager', ORG_ONLY,      '--F-', '----', '----', '----', '----'],
];
const AROUND_ORG = [
  { org: 'payments' },
  {},
  { project: 'checkout' },
  { org: 'payments-eu' },
  { project: 'sepa' },
];

// A project has no child scope, so one of its resources stands in.
// prettier-ignore
const AT_PROJECT: Row[] = [
  //                                      own     parent  account resource sibling
  ['project-admin',        PROJECT_ONLY, 'VDFX', '----', '----', 'VDFX',  '----'],
  ['project-viewer',       PROJECT_ONLY, 'V---', '----', '----', 'V---',  '----'],
  ['feature-flag-manager', PROJECT_ONLY, '--F-', '----', '----', '--F-',  '----'],
  ['pipeline-executor',    PROJECT_ONLY, 'V--X', '----', '----', 'V--X',  '----'],
];
const AROUND_PROJECT = [
  { project: 'checkout' },
  { org: 'payments' },
  {},
  { project: 'checkout', id: 'one' },
  { project: 'checkout-v2' },
];

function pairings(level: string, rows: Row[], targets: Target[]) {
  const holder = ([role, resourceGroup]: Row) => `${level} ${role} ${resourceGroup}`;
  return {
    users: rows.map(holder),
    assignments: rows.map((row) => ({ user: holder(row), role: row[0], resourceGroup: row[1] })),
    cases: rows.flatMap((row) =>
      targets.flatMap((target, column) =>
        Object.entries(PROBES).map(([letter, permission]) => ({
          principal: user(holder(row)),
          permission,
          target,
          allowed: row[2 + column]!.includes(letter),
        })),
      ),
    ),
  };
}

const account = pairings('account', AT_ACCOUNT, AROUND_ACCOUNT);
const org = pairings('org', AT_ORG, AROUND_ORG);
const project = pairings('project', AT_PROJECT, AROUND_PROJECT);

export const builtInPairings: Suite = {
  name: 'the 16 pairings of built-ins',
  policy: {
    version: 1,
    account: 'pairings',
    defaultView: false,
    users: [...account.users, ...org.users, ...project.users],
    assignments: account.assignments,
    orgs: {
      payments: {
        assignments: org.assignments,
        projects: { checkout: { assignments: project.assignments }, 'checkout-v2': {} },
      },
      // The siblings' ids start with the others', which a comparison of prefixes would confuse.
      'payments-eu': { projects: { sepa: {} } },
    },
  },
  cases: [...account.cases, ...org.cases, ...project.cases],
};
