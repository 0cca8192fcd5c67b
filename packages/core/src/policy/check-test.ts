import type { Permission } from '../model/permission';
import type { Principal } from '../model/principal';
import { checkTarget, targetAt, type CheckedTarget } from '../model/target';
import { unknownPermissionMessage } from './check-role';
import { checked, type Checked, type DefinitionContext } from './context';
import { References, unknownScopeMessage } from './references';
import type { TestFields } from './schemas';
import type { Path } from './shape-faults';

/** An entry of `tests`, ready to be asked of an engine. */
export interface PolicyTest {
  readonly principal: Principal;
  readonly permission: Permission;
  readonly target: CheckedTarget;
  readonly expect: 'allow' | 'deny';
  /** Where it stands in the file. */
  readonly path: Path;
}

function* permissionNames({ catalogue }: DefinitionContext): Iterable<string> {
  for (const { name } of catalogue.all()) yield name;
}

export function checkTest(
  account: string,
  fields: TestFields,
  context: DefinitionContext,
): Checked<Omit<PolicyTest, 'path'>> {
  const { scope = account, id, attributes, expect } = fields;
  const isKnownScope = context.exists('scope', scope);
  const references = new References(isKnownScope ? scope : account, context);
  const { faults } = references;
  const written = references.principalOf(fields);
  // That an outsider is denied is worth a test, so only there may a name be unknown.
  const mayBeOutsider = written?.type === 'user' && expect === 'deny';
  const principal = mayBeOutsider ? written : written && references.principal(written);
  const permission = context.catalogue.find(fields.permission)?.name;
  if (permission === undefined) {
    const message = unknownPermissionMessage(fields.permission, permissionNames(context), context);
    faults.push({ path: ['permission'], message });
  }
  if (!isKnownScope) faults.push({ path: ['scope'], message: unknownScopeMessage(scope, context) });
  if (!principal || !permission || faults.length > 0) return { faults };
  const target = checkTarget({ ...targetAt(scope), id, attributes });
  return checked({ principal, permission, target, expect }, faults);
}
