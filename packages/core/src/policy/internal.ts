export { checkAssignment, strongerAssignment } from './check-assignment';
export { checkResourceGroup } from './check-resource-group';
export { checkRole } from './check-role';
export type { PolicyTest } from './check-test';
export { compilePolicy, compilePolicyInSteps, type CompiledPolicy } from './compile-policy';
export type { Checked, DefinitionContext, DefinitionKind, NamedKind } from './context';
export { policyJsonSchema } from './json-schema';
export { policyOfRecords } from './policy-of-records';
export { groupRecord, serviceAccountRecord, userRecord } from './principal-records';
export { References, reservedNameFault } from './references';
export {
  assignmentSchema,
  groupSchema,
  nameSchema,
  policySchema,
  resourceGroupSchema,
  roleSchema,
  serviceAccountSchema,
  userIdSchema,
  userSchema,
  type AssignmentFields,
  type ResourceGroupFields,
  type RoleFields,
  type ServiceAccountFields,
  type UserFields,
} from './schemas';
export { shapeFaults } from './shape-faults';
export { descriptionSchema, labelSchema, timeSchema } from './value-schemas';
