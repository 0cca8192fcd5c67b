import { assignmentRecord, type AssignmentRecord } from '../model/records';
import { present } from './canonical';
import { checked, type Checked, type DefinitionContext } from './context';
import { References } from './references';
import type { AssignmentFields } from './schemas';

/** Checks what `assignmentSchema` gave, for an assignment at `scope`, which must exist. */
export function checkAssignment(
  scope: string,
  fields: AssignmentFields,
  context: DefinitionContext,
): Checked<AssignmentRecord> {
  const references = new References(scope, context);
  const written = references.principalOf(fields);
  const principal = written && references.principal(written);
  if (principal && principal.type !== 'user') references.requireUsable(principal.type, principal.id);
  const [role, resourceGroup] = (['role', 'resourceGroup'] as const).map((kind) => {
    const found = references.find(kind, fields[kind]);
    if (found !== undefined) references.requireUsable(kind, found);
    return found;
  });
  if (!principal || role === undefined || resourceGroup === undefined) return { faults: references.faults };
  const state = present({ disabled: fields.disabled, expiresAt: fields.expiresAt });
  return checked(assignmentRecord({ scope, principal, role, resourceGroup, ...state }), references.faults);
}

/** Of two forms of one assignment, the enabled one, and then the one that lasts longer. */
export function strongerAssignment(a: AssignmentRecord, b: AssignmentRecord): AssignmentRecord {
  if (a.disabled !== b.disabled) return a.disabled ? b : a;
  return a.expiresAt === undefined || (b.expiresAt !== undefined && a.expiresAt >= b.expiresAt) ? a : b;
}
