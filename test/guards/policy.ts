import { createLocalClient, type LocalClient } from 'scopegate/client';
import { parsePolicy } from 'scopegate/core';

const POLICY = parsePolicy(`
version: 1
account: acme
defaultView: false
users: [admin, dev, builder, owner, idle, 42, "partner|dev"]
serviceAccounts:
  ci: {}
roles:
  runner: { permissions: [pipeline:view, pipeline:execute] }
assignments:
  - { user: admin, role: account-admin, resourceGroup: all-resources-including-child-scopes }
orgs:
  payments:
    projects:
      ledger: {}
      checkout:
        resourceGroups:
          release: { resources: [{ type: pipeline, ids: [build] }, { type: secret, ids: [build] }] }
          own: { resources: [{ type: pipeline, where: { owner: { principal: id } } }] }
        assignments:
          - { user: dev, role: runner, resourceGroup: all-project-level-resources }
          - { user: 42, role: runner, resourceGroup: all-project-level-resources }
          - { serviceAccount: ci, role: runner, resourceGroup: all-project-level-resources }
          - { user: builder, role: pipeline-executor, resourceGroup: release }
          - { user: owner, role: runner, resourceGroup: own }
`);

/** `dev`, `42` and `acme/ci` run checkout's pipelines; `builder` only "build"; `owner` their own; `idle` none. */
export const newClient = (): LocalClient => createLocalClient(POLICY);

export const as = (user: string) => ({ 'x-user': user });
