import { describe, expect, it } from 'vitest';
import { AUDIENCE, createSigner, ISSUER } from '../support/tokens';
import { CHECKOUT, setUp } from './command';

const UNCHANGED = { code: 0, stdout: expect.stringMatching(/^Nothing changed/) };
const MAY_RUN = `check pipeline:execute ${CHECKOUT}`;
const hoursUntil = (time: string) => Math.round((Date.parse(time) - Date.now()) / 3_600_000);

describe('everyday changes', () => {
  it('adds to a group and removes from it', async () => {
    const { scopegate } = await setUp();
    expect((await scopegate('group remove acme/developers dev')).stdout).toMatch(/^Removed dev/);
    expect(await scopegate('group remove acme/developers dev')).toMatchObject(UNCHANGED);
    expect((await scopegate(`${MAY_RUN} --user dev`)).code).toBe(1);
    expect((await scopegate('group add acme/developers dev')).stdout).toMatch(/^Added dev/);
    expect(await scopegate('group add acme/developers dev')).toMatchObject(UNCHANGED);
    expect((await scopegate('group members acme/developers')).stdout).toBe('dev\n');
  });

  it.each([
    ['acme', 'all-account-level-resources'],
    ['acme/payments', 'all-organization-level-resources'],
    [CHECKOUT, 'all-project-level-resources'],
  ])('assigns at %s on %s, and unassigns', async (scope, resourceGroup) => {
    const { scopegate } = await setUp();
    const grant = `deployer ${scope} --service-account ci`;
    const check = async () =>
      (await scopegate(`check environment:access ${scope} --service-account acme/ci`)).code;
    expect((await scopegate(`assign ${grant}`)).stdout).toContain(
      `Assigned acme/deployer on ${resourceGroup}`,
    );
    expect(await scopegate(`assign ${grant}`)).toMatchObject(UNCHANGED);
    expect(await check()).toBe(0);
    expect(hoursUntil((await scopegate.json(`assign ${grant} --expires-at 8h`)).item.expiresAt)).toBe(8);
    expect((await scopegate(`unassign ${grant}`)).stdout).toMatch(/^Unassigned/);
    expect(await scopegate(`unassign ${grant}`)).toMatchObject(UNCHANGED);
    expect(await check()).toBe(1);
  });

  it('unassigns nothing when a name could mean two things, or no holder is named', async () => {
    const { scopegate } = await setUp();
    await scopegate('group create acme/payments/developers');
    await scopegate('assign deployer acme/payments --group acme/payments/developers');
    expect((await scopegate('unassign deployer acme/payments --group developers')).code).toBe(2);
    expect((await scopegate('unassign deployer acme/payments')).code).toBe(2);
    expect((await scopegate('unassign deployer acme/payments --group acme/developers')).stdout).toContain(
      'policy file',
    );
    expect((await scopegate.json('assignment list acme/payments')).items).toMatchObject([
      { principal: { id: 'acme/payments/developers' } },
    ]);
  });

  it('invites, accepts, lists members and removes', async () => {
    const { publicKey, sign } = await createSigner();
    const { scopegate, as } = await setUp({ jwt: { issuer: ISSUER, audience: AUDIENCE, key: publicKey } });
    const invitee = as(await sign({ sub: 'new' }));
    const { stdout, stderr } = await scopegate(`invite new@example.com ${CHECKOUT} --role pipeline-executor`);
    expect(stderr).toContain('as pipeline-executor on all-project-level-resources');
    expect((await invitee('accept', stdout.trim())).stdout).toContain(`new joined ${CHECKOUT}`);
    expect((await invitee('accept', stdout.trim())).code).toBe(2);
    expect((await scopegate(`${MAY_RUN} --user new`)).code).toBe(0);
    expect((await scopegate(`members ${CHECKOUT}`)).stdout).toBe('ID   EMAIL\nnew  new@example.com\n');
    expect(await scopegate(`remove new ${CHECKOUT}`)).toMatchObject({ code: 0, stderr: '' });
    expect((await scopegate(`${MAY_RUN} --user new`)).code).toBe(1);
    expect(await scopegate(`remove dev ${CHECKOUT}`)).toMatchObject({
      ...UNCHANGED,
      stderr: expect.stringContaining('still has access'),
    });
  });

  it('exits 1 when the server refuses', async () => {
    const { publicKey, sign } = await createSigner();
    const { scopegate, as } = await setUp({ jwt: { issuer: ISSUER, audience: AUDIENCE, key: publicKey } });
    await scopegate('role create acme/assigner --permissions assignment:create,role:view');
    await scopegate('assign assigner acme --user dev');
    for (const [user, line, errorCode] of [
      ['dev', 'user delete acme admin', 'forbidden'],
      ['dev', 'assign account-admin acme --user dev', 'escalation'],
      ['admin', 'unassign account-admin acme --user admin', 'last_admin'],
    ] as const) {
      const { code, stdout } = await as(await sign({ sub: user }))(line, '--json');
      expect([code, JSON.parse(stdout).error.code]).toEqual([1, errorCode]);
    }
  });
});

it('creates, lists, rotates and revokes keys', async () => {
  const { scopegate, as } = await setUp();
  const works = async (key: string) => (await as(key)(`${MAY_RUN} --user dev`)).code === 0;
  const first = await scopegate.json('key create --app web --account acme');
  expect(first).toMatchObject({ key: expect.stringMatching(`^sg_app_${first.id}_`), expiresAt: null });
  const second = await scopegate.json(`key rotate ${first.id}`);
  expect([await works(first.key), await works(second.key)]).toEqual([true, true]);
  const third = await scopegate.json(`key rotate ${second.id} --grace 0s`);
  expect([await works(second.key), await works(third.key)]).toEqual([false, true]);
  expect((await scopegate(`key revoke ${third.id}`)).stdout).toMatch(/^Revoked/);
  expect(await scopegate(`key revoke ${third.id}`)).toMatchObject(UNCHANGED);
  expect(await works(third.key)).toBe(false);

  const create = 'key create --service-account acme/ci';
  expect((await scopegate(create)).stdout).toMatch(/^sg_sa_\w+\n$/);
  expect(hoursUntil((await scopegate.json(create)).expiresAt)).toBe(90 * 24);
  expect((await scopegate.json(`${create} --expires-at never`)).expiresAt).toBeNull();
  expect((await scopegate.json('key list --service-account acme/ci')).items).toHaveLength(3);
  for (const line of ['key create', `${create} --app web`, 'key create --app web --account=']) {
    expect((await scopegate(line)).code, line).toBe(2);
  }
});

describe('the other things', () => {
  it.each([
    ['account', 'other', '', '--no-default-view', '--default-view', { defaultView: true }],
    ['org', 'acme/data', 'acme', '', '--name Data', { name: 'Data' }],
    ['project', 'acme/payments/ledger', 'acme', '--name Old', '--name New', { name: 'New' }],
    ['user', 'acme 007', 'acme', '--email a@b.test --disabled', '--no-disabled --unset email', { id: '007' }],
    ['group', 'acme/payments/ops', 'acme --below', '', '--description Ops', { description: 'Ops' }],
    ['service-account', 'acme/bot', 'acme', '', '--disabled', { disabled: true }],
    [
      'role',
      'acme/r',
      'acme',
      '--permissions *',
      '--permissions secret:*,user:view',
      { permissions: ['secret:*', 'user:view'] },
    ],
    [
      'resource-group',
      'acme/g',
      'acme',
      '--resources pipeline,secret --scopes acme/**',
      '--resources {"type":"secret","ids":["a"]} --unset scopes',
      { scopes: ['acme'], resources: [{ type: 'secret', ids: ['a'] }] },
    ],
  ])(
    'creates, reads, lists, changes and deletes: %s',
    async (kind, address, within, fields, change, result) => {
      const { scopegate } = await setUp();
      const on = (verb: string, flags = '') => `${kind} ${verb} ${address} ${flags}`;
      const { item } = await scopegate.json(on('create', fields));
      expect(await scopegate(on('create', fields))).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('exists already'),
      });
      expect(await scopegate(on('create', `${fields} --replace`))).toMatchObject(UNCHANGED);
      expect((await scopegate(`${kind} list ${within}`)).stdout).toContain(`\n${item.id} `);

      const update = on('update', `${change} --if-revision ${item.revision}`);
      expect((await scopegate(update)).stdout).toMatch(/^Updated/);
      expect(await scopegate.json(on('get'))).toEqual({
        id: item.id,
        origin: 'api',
        revision: Number(item.revision) + 1,
        ...result,
      });
      expect((await scopegate.json(on('delete', `--if-revision ${item.revision}`))).error.code).toBe(
        'precondition_failed',
      );
      expect((await scopegate(on('delete'))).stdout).toMatch(/^Deleted/);
      expect(await scopegate(on('delete'))).toMatchObject(UNCHANGED);
      expect((await scopegate.json(on('get'))).error.code).toBe('not_found');
    },
  );

  it('manages assignments, invitations and resource types', async () => {
    const { scopegate } = await setUp();
    const [{ id }] = (await scopegate.json('assignment list acme --below --group developers')).items;
    await scopegate(`assignment update acme/payments ${id} --disabled`);
    expect((await scopegate(`${MAY_RUN} --user dev`)).stdout).toContain('it is disabled');
    await scopegate(`assignment update acme/payments ${id} --no-disabled --expires-at 2001-01-01`);
    expect((await scopegate(`${MAY_RUN} --user dev`)).stdout).toContain('it expired at 2001-01-01');
    await scopegate(`assignment update acme/payments ${id} --unset expires-at`);
    expect((await scopegate(`assignment get acme/payments ${id}`)).stdout).toContain(
      'principal: group acme/developers',
    );
    expect((await scopegate(`${MAY_RUN} --user dev`)).code).toBe(0);

    const { item } = await scopegate.json('invite new@example.com acme --group developers');
    expect((await scopegate('invitation list acme')).stdout).toMatch(/new@example.com .* acme\/developers/);
    await scopegate(`invitation delete acme ${item.id}`);
    expect((await scopegate('invitation list acme')).stdout).toBe('None.\n');

    await scopegate('resource-type create report --actions print,view');
    expect(await scopegate.json('resource-type get report')).toEqual({
      id: 'report',
      actions: ['print', 'view'],
    });
    await scopegate('resource-type delete report');
    expect((await scopegate.json('resource-type list')).items).toMatchObject([{ id: 'invoice' }]);
  });
});
