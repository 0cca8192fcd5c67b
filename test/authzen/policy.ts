import type { Policy } from 'scopegate/core';

const admin = (user: string, level: string, resourceGroup = `all-${level}-level-resources`) => ({
  user,
  role: `${level}-admin`,
  resourceGroup,
});

/** `web` is both an organization and a project, and one pipeline has the id `*`, to catch a lossy mapping. */
export const POLICY: Policy = {
  version: 1,
  account: 'acme',
  defaultView: false,
  users: [
    'top',
    'olga',
    'pat',
    'nina',
    { id: 'owen', email: 'owen@example.com' },
    { id: 'gone', disabled: true },
  ],
  groups: { team: { members: ['pat'] } },
  serviceAccounts: { ci: {} },
  assignments: [admin('top', 'account')],
  orgs: {
    web: { assignments: [admin('olga', 'organization')] },
    pay: {
      projects: {
        web: {
          resourceGroups: {
            named: { resources: [{ type: 'pipeline', ids: ['build', '*'] }] },
            own: { resources: [{ type: 'pipeline', where: { owner: { principal: 'email' }, tier: ['1'] } }] },
          },
          assignments: [
            { group: 'team', role: 'project-admin', resourceGroup: 'all-project-level-resources' },
            { serviceAccount: 'ci', role: 'pipeline-executor', resourceGroup: 'named' },
            admin('nina', 'project', 'named'),
            admin('owen', 'project', 'own'),
          ],
        },
      },
    },
  },
};

export const user = (id: string) => ({ type: 'user', id }) as const;
