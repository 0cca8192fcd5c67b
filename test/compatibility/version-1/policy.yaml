# Every feature of version 1 of the format. Never edit this file: each later release must read it.
version: 1
account: fixture
name: Version one
defaultView: false
resourceTypes:
  invoice: [view, edit, approve]
  pipeline: [promote]
users:
  - root
  - 007
  - { id: 'idp|9', email: nine@example.com, name: Number nine }
  - { id: left, disabled: true }
groups:
  team: { description: Everyone who ships, members: [007, 'idp|9', left] }
serviceAccounts:
  robot: { description: Runs at night }
  retired: { disabled: true }
roles:
  shipper: { permissions: ['pipeline:*', 'environment:access', 'invoice:edit', '*:view'] }
assignments:
  - { user: root, role: account-admin, resourceGroup: all-resources-including-child-scopes }
  - { serviceAccount: retired, role: account-viewer, resourceGroup: all-account-level-resources }
  - { group: all-users, role: feature-flag-manager, resourceGroup: all-account-level-resources }
orgs:
  north:
    name: North
    resourceGroups:
      safe:
        scopes: [fixture/north/**]
        resources:
          - pipeline
          - { type: environment, where: { tier: [test, dev] } }
          - { type: invoice, where: { owner: { principal: email } } }
    assignments:
      - { group: team, role: shipper, resourceGroup: safe, expiresAt: 2999-01-01T00:00:00Z }
      - { user: 007, role: organization-admin, resourceGroup: all-organization-level-resources, disabled: true }
      - { user: 'idp|9', role: organization-admin, resourceGroup: all-organization-level-resources, expiresAt: 2020-01-01 }
    projects:
      shop:
        resourceGroups:
          nightly: { resources: [{ type: pipeline, ids: [night/build, 1e3] }] }
        assignments:
          - { serviceAccount: fixture/robot, role: pipeline-executor, resourceGroup: nightly }
tests:
  - { user: root, permission: invoice:approve, scope: fixture/north/shop, expect: allow }
  - { user: 007, permission: pipeline:promote, scope: fixture/north/shop, expect: allow }
  - { user: 007, permission: featureflag:edit, scope: fixture, expect: allow }
  - { user: 007, permission: project:create, scope: fixture/north, expect: deny }
  - { user: 007, permission: secret:view, scope: fixture, expect: deny }
  - { user: 007, permission: environment:access, scope: fixture/north, attributes: { tier: dev }, expect: allow }
  - { user: 007, permission: environment:access, scope: fixture/north, attributes: { tier: prod }, expect: deny }
  - { user: 'idp|9', permission: invoice:edit, scope: fixture/north, attributes: { owner: nine@example.com }, expect: allow }
  - { user: 'idp|9', permission: project:create, scope: fixture/north, expect: deny }
  - { user: left, permission: pipeline:view, scope: fixture/north, expect: deny }
  - { serviceAccount: fixture/robot, permission: pipeline:execute, scope: fixture/north/shop, id: 1e3, expect: allow }
  - { serviceAccount: fixture/robot, permission: pipeline:execute, scope: fixture/north/shop, id: 1000, expect: deny }
  - { serviceAccount: fixture/retired, permission: account:view, scope: fixture, expect: deny }
