# A bakery chain.
version: 1
account: bakery
name: Bäckerei Müller
defaultView: false
resourceTypes:
  recipe: [view, edit]
users:
  - 007
  - { id: zoë, email: zoe@example.com, name: Zoë }
  - id: left
    disabled: true
groups:
  bakers: { members: [007, zoë] }
serviceAccounts:
  oven: { description: Reads recipes }
roles:
  cook: { permissions: ['recipe:*', 'secret:access'] }
orgs:
  north:
    resourceGroups:
      own-recipes:
        scopes: [bakery/north/**]
        resources:
          - { type: recipe, where: { author: { principal: id }, season: [winter, spring] } }
    assignments:
      - { group: bakers, role: cook, resourceGroup: own-recipes, expiresAt: 2031-06-30 }
    projects:
      bread:
        resourceGroups:
          rye: { resources: [{ type: recipe, ids: [1, 2] }] }
        assignments:
          - { serviceAccount: oven, role: cook, resourceGroup: rye }
tests:
  - { serviceAccount: oven, permission: recipe:view, scope: bakery/north/bread, id: 2, expect: allow }
