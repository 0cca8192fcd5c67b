import { allow, deny, group, serviceAccount, user, type Suite } from './case';

const EVERYWHERE = 'all-resources-including-child-scopes';
const IN_PROJECT = 'all-project-level-resources';
const [admin, both, dev, owner] = [user('admin'), user('both'), user('auth0|42'), user('owner')];
const [lead, orgOnly, ci] = [user('lead'), user('org-only'), serviceAccount('acme/ci')];
const checkout = { project: 'checkout' };

export const decisionRules: Suite = {
  name: 'the rules of a decision',
  policy: {
    version: 1,
    account: 'acme',
    defaultView: false,
    resourceTypes: { invoice: ['view', 'edit', 'approve'], pipeline: ['promote'] },
    users: [
      ...[
        'admin',
        'both',
        'auth0|42',
        'lead',
        'org-only',
        'expired',
        'paused',
        'temporary',
        'acme/ci',
        'no-email',
        7,
      ],
      { id: 'owner', email: 'owner@example.com' },
      { id: 'former', disabled: true },
    ],
    groups: {
      runners: { members: ['both', 'former'] },
      readers: { members: ['both', 7] },
      owners: { members: ['owner', 'no-email'] },
    },
    serviceAccounts: { ci: {}, retired: { disabled: true } },
    roles: {
      runner: { permissions: ['pipeline:execute'] },
      pipelines: { permissions: ['pipeline:*'] },
      deployer: { permissions: ['environment:*', 'invoice:edit', 'invoice:approve'] },
    },
    assignments: [
      { user: 'admin', role: 'account-admin', resourceGroup: EVERYWHERE },
      { user: 'former', role: 'account-admin', resourceGroup: EVERYWHERE },
      { serviceAccount: 'retired', role: 'account-admin', resourceGroup: EVERYWHERE },
      {
        user: 'expired',
        role: 'account-admin',
        resourceGroup: EVERYWHERE,
        expiresAt: '2020-01-01T00:00:00Z',
      },
      { user: 'paused', role: 'account-admin', resourceGroup: EVERYWHERE, disabled: true },
      { user: 'temporary', role: 'pipelines', resourceGroup: EVERYWHERE, expiresAt: '2999-01-01T00:00:00Z' },
    ],
    orgs: {
      payments: {
        resourceGroups: {
          staging: {
            scopes: ['acme/payments/**'],
            resources: [{ type: 'environment', where: { tier: ['staging', 'dev'], region: 1 } }],
          },
          own: {
            resources: [
              { type: 'invoice', where: { owner: { principal: 'email' } } },
              { type: 'environment', where: { creator: { principal: 'id' } } },
            ],
          },
        },
        assignments: [
          { user: 'auth0|42', role: 'deployer', resourceGroup: 'staging' },
          { group: 'owners', role: 'deployer', resourceGroup: 'own' },
          { user: 'org-only', role: 'organization-admin', resourceGroup: 'all-organization-level-resources' },
        ],
        projects: {
          checkout: {
            resourceGroups: {
              release: { resources: [{ type: 'pipeline', ids: ['build', 'ops/deploy', 12] }] },
            },
            assignments: [
              { serviceAccount: 'ci', role: 'pipeline-executor', resourceGroup: 'release' },
              { group: 'runners', role: 'runner', resourceGroup: IN_PROJECT },
              { user: 'lead', role: 'project-admin', resourceGroup: IN_PROJECT },
            ],
          },
          ledger: { assignments: [{ group: 'readers', role: 'project-viewer', resourceGroup: IN_PROJECT }] },
        },
      },
      platform: { projects: { infra: {} } },
    },
  },
  cases: [
    // The scope must exist, even for an admin.
    allow(admin, 'secret:delete', { account: 'acme', org: 'payments', project: 'checkout' }),
    deny(admin, 'secret:view', { project: 'nowhere' }),
    deny(admin, 'secret:view', { project: 'Checkout' }),
    deny(admin, 'secret:view', { org: 'nowhere' }),
    deny(admin, 'secret:view', { org: 'platform', project: 'checkout' }),
    deny(admin, 'secret:view', { account: 'nowhere' }),
    deny(admin, 'account:view', { project: 'nowhere' }),
    deny(admin, 'secret:view', { project: '__proto__' }),
    deny(admin, 'secret:view', { account: 'closed' }),

    // A scope lives inside itself.
    allow(lead, 'project:edit', checkout),
    allow(lead, 'project:delete', { id: 'checkout' }),
    allow(lead, 'project:view', { org: 'payments', id: 'checkout' }),
    deny(lead, 'project:view', { org: 'platform', id: 'checkout' }),
    deny(lead, 'project:delete', { ...checkout, id: 'ledger' }),
    deny(admin, 'project:delete', { ...checkout, id: 'ledger' }),
    deny(admin, 'project:view', { id: 'nowhere' }),
    deny(lead, 'project:view', { org: 'payments' }),
    deny(lead, 'project:create', checkout),
    deny(lead, 'organization:view', checkout),
    deny(lead, 'account:edit', checkout),
    allow(orgOnly, 'project:create', { org: 'payments', id: 'brand-new' }),
    allow(orgOnly, 'project:create', checkout),
    allow(orgOnly, 'organization:edit', checkout),
    allow(orgOnly, 'organization:edit', { id: 'payments' }),
    allow(orgOnly, 'project:view', { org: 'payments' }),
    deny(orgOnly, 'project:view', checkout),
    deny(orgOnly, 'organization:edit', { org: 'payments', id: 'platform' }),
    deny(orgOnly, 'organization:edit', { project: 'infra', id: 'payments' }),
    deny(orgOnly, 'organization:create', { org: 'payments' }),
    allow(admin, 'organization:create', { id: 'brand-new' }),

    // Grants add up over groups, but never lend each other a half.
    allow(both, 'pipeline:execute', checkout),
    allow(both, 'pipeline:view', { project: 'ledger' }),
    deny(both, 'pipeline:execute', { project: 'ledger' }),
    deny(both, 'pipeline:view', checkout),
    allow(user('7'), 'pipeline:view', { project: 'ledger' }),
    deny(user('7'), 'pipeline:execute', checkout),
    allow(group('acme/runners'), 'pipeline:execute', checkout),
    deny(group('acme/runners'), 'pipeline:view', { project: 'ledger' }),

    // Wildcards cover what is declared, and no permission implies another.
    allow(admin, 'invoice:approve'),
    allow(both, 'invoice:view', { project: 'ledger' }),
    allow(user('temporary'), 'pipeline:promote', checkout),
    deny(user('temporary'), 'secret:view', checkout),
    deny(owner, 'invoice:view', { org: 'payments', attributes: { owner: 'owner@example.com' } }),

    // Named resources.
    allow(ci, 'pipeline:execute', { ...checkout, id: 'build' }),
    allow(ci, 'pipeline:execute', { ...checkout, id: 'ops/deploy' }),
    allow(ci, 'pipeline:execute', { ...checkout, id: 12 }),
    deny(ci, 'pipeline:execute', { ...checkout, id: '012' }),
    deny(ci, 'pipeline:execute', checkout),
    deny(ci, 'pipeline:execute', { project: 'ledger', id: 'build' }),
    deny(ci, 'secret:access', { ...checkout, id: 'build' }),
    deny(ci, 'pipeline:execute', { account: 'closed', ...checkout, id: 'build' }),
    deny(user('acme/ci'), 'pipeline:execute', { ...checkout, id: 'build' }),

    // Attributes.
    allow(dev, 'environment:edit', { ...checkout, attributes: { tier: 'dev', region: 1 } }),
    allow(dev, 'environment:edit', {
      org: 'payments',
      id: 'e',
      attributes: { tier: ['prod', 'staging'], region: '1' },
    }),
    deny(dev, 'environment:edit', { ...checkout, attributes: { tier: 'prod', region: 1 } }),
    deny(dev, 'environment:edit', { ...checkout, attributes: { tier: 'dev' } }),
    deny(dev, 'environment:edit', { ...checkout, attributes: { tier: [], region: 1 } }),
    deny(dev, 'environment:edit', { ...checkout, attributes: { tier: null, region: 1 } }),
    deny(dev, 'environment:edit', { project: 'infra', attributes: { tier: 'dev', region: 1 } }),
    deny(dev, 'environment:edit', checkout),
    allow(owner, 'invoice:edit', { org: 'payments', attributes: { owner: 'owner@example.com' } }),
    deny(owner, 'invoice:edit', { org: 'payments', attributes: { owner: 'other@example.com' } }),
    deny(owner, 'invoice:edit', { ...checkout, attributes: { owner: 'owner@example.com' } }),
    allow(user('no-email'), 'environment:edit', { org: 'payments', attributes: { creator: 'no-email' } }),
    deny(user('no-email'), 'invoice:edit', {
      org: 'payments',
      attributes: { owner: ['undefined', 'null', ''] },
    }),

    // Who and what is not live.
    deny(user('former'), 'pipeline:execute', checkout),
    deny(user('expired'), 'account:view'),
    deny(user('paused'), 'account:view'),
    deny(user('Admin'), 'account:view'),
    deny(user('constructor'), 'account:view'),
    deny(serviceAccount('acme/retired'), 'account:view'),
    deny(serviceAccount('acme/admin'), 'account:view'),
  ],
};
