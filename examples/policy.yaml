version: 1
account: acme
# Left on, every member could see everything in the account.
defaultView: false

users:
  - { id: admin-1, email: admin@example.com }
  - { id: lead-1, email: lead@example.com }
  - { id: dev-1, email: dev@example.com }
  - { id: analyst-1, email: analyst@example.com }

serviceAccounts:
  ci: { description: Runs pipelines after a merge }

roles:
  builder:
    description: Sees projects and runs their pipelines, but reads no secret
    permissions: [project:view, pipeline:view, pipeline:execute]

assignments:
  - { user: admin-1, role: account-admin, resourceGroup: all-resources-including-child-scopes }

orgs:
  payments:
    groups:
      developers: { members: [lead-1, dev-1] }
    assignments:
      - { group: developers, role: builder, resourceGroup: all-resources-including-child-scopes }
    projects:
      checkout:
        assignments:
          - { user: lead-1, role: project-admin, resourceGroup: all-project-level-resources }
          - { serviceAccount: ci, role: pipeline-executor, resourceGroup: all-project-level-resources }
      ledger:
        resourceGroups:
          builds-only:
            resources: [{ type: pipeline, ids: [ledger-build] }]
        assignments:
          - { serviceAccount: ci, role: pipeline-executor, resourceGroup: builds-only }

  data:
    groups:
      analysts: { members: [analyst-1] }
    projects:
      search:
        assignments:
          - { group: analysts, role: project-viewer, resourceGroup: all-project-level-resources }

tests:
  - { user: dev-1, permission: pipeline:execute, scope: acme/payments/checkout, expect: allow }
  - { user: dev-1, permission: pipeline:execute, scope: acme/data/search, expect: deny }
  - { user: dev-1, permission: secret:access, scope: acme/payments/checkout, expect: deny }
  - { user: analyst-1, permission: pipeline:view, scope: acme/data/search, expect: allow }
  - { user: analyst-1, permission: pipeline:execute, scope: acme/data/search, expect: deny }
  - {
      serviceAccount: ci,
      permission: pipeline:execute,
      scope: acme/payments/ledger,
      id: ledger-build,
      expect: allow,
    }
  - {
      serviceAccount: ci,
      permission: pipeline:execute,
      scope: acme/payments/ledger,
      id: ledger-deploy,
      expect: deny,
    }
