import { z } from 'zod';
import {
  attributeValueSchema,
  byAttribute,
  descriptionSchema,
  fields,
  filledList,
  idSchema,
  labelSchema,
  listOf,
  permissionPartSchema,
  textOrInteger,
  timeSchema,
} from './value-schemas';

// The shape of a policy. A key whose absence grants more takes no null: that is a value forgotten.

export const nameSchema = idSchema('name');
export const userIdSchema = idSchema('user');
export const actionsSchema = filledList(permissionPartSchema);

const referenceSchema = idSchema('path');
const disabled = z.boolean().optional();
const description = descriptionSchema;

export const userSchema = fields({ id: userIdSchema, email: labelSchema, name: labelSchema, disabled });

export const userEntrySchema = z.union([userIdSchema, userSchema]);

export const groupSchema = fields({ description, members: listOf(z.array(userIdSchema)).nullish() });

export const serviceAccountSchema = fields({ description, disabled });

export const roleSchema = fields({
  description,
  permissions: filledList(z.string()).describe('Each is type:action, type:*, *:action or *.'),
});

const attributeRuleSchema = z.union([
  attributeValueSchema,
  filledList(attributeValueSchema),
  fields({ principal: z.enum(['id', 'email']) }),
]);

const whereSchema = z
  .record(z.string(), attributeRuleSchema)
  .refine(
    (where) => Object.keys(where).length > 0,
    'This is empty, and that never means "all". Name an attribute.',
  )
  .meta({ minProperties: 1 });

const attributesSchema = z.record(
  z.string(),
  z.union([attributeValueSchema, listOf(z.array(attributeValueSchema))]),
);

// Here even `undefined` is refused, since a variable that was never set would select the whole type.
const selectorSchema = fields({
  type: z.string(),
  ids: filledList(idSchema('resource')).exactOptional(),
  where: byAttribute(whereSchema).exactOptional(),
});

export const resourceGroupSchema = fields({
  description,
  scopes: filledList(textOrInteger)
    .optional()
    .describe('Full paths; one that ends in /** takes its children too. Default: this scope alone.'),
  resources: z.union([z.literal('all'), filledList(z.union([z.string(), selectorSchema]))]).nonoptional(),
});

const principal = {
  user: userIdSchema.optional(),
  group: referenceSchema.optional(),
  serviceAccount: referenceSchema.optional(),
};
// For editors. `References` holds the rule itself, which leaves the schemas free to be extended.
const onePrincipal = { oneOf: Object.keys(principal).map((key) => ({ required: [key] })) };

export const assignmentSchema = fields({
  ...principal,
  role: referenceSchema,
  resourceGroup: referenceSchema,
  disabled,
  expiresAt: timeSchema.optional().describe('A time with an offset, or a date (its start in UTC).'),
}).meta(onePrincipal);

export const testSchema = fields({
  ...principal,
  permission: z.string(),
  scope: referenceSchema.optional(),
  id: idSchema('resource').optional(),
  attributes: byAttribute(attributesSchema).optional(),
  expect: z.enum(['allow', 'deny']),
}).meta(onePrincipal);

function named(definition: z.ZodType): z.ZodType {
  return z.record(z.string(), definition).nullish();
}

export const projectSchema = fields({
  name: labelSchema,
  groups: named(groupSchema.nullable()),
  serviceAccounts: named(serviceAccountSchema.nullable()),
  roles: named(roleSchema),
  resourceGroups: named(resourceGroupSchema),
  assignments: z.array(assignmentSchema).nullish(),
});

export const organizationSchema = fields({
  ...projectSchema.shape,
  projects: named(projectSchema.nullable()),
});

/** The whole file. The compiler takes it a piece at a time, to pause and to go on after a fault. */
export const policySchema = fields({
  $schema: z.string().optional(),
  version: z.literal(1),
  account: nameSchema,
  defaultView: z
    .boolean()
    .optional()
    .describe('Whether every enabled user may view everything. Default: true.'),
  resourceTypes: named(actionsSchema).describe('Your own types, or more actions on built-in ones.'),
  users: z.array(userEntrySchema).nullish(),
  ...projectSchema.shape,
  orgs: named(organizationSchema.nullable()),
  tests: z.array(testSchema).nullish(),
});

export type UserFields = z.output<typeof userSchema>;
export type ServiceAccountFields = z.output<typeof serviceAccountSchema>;
export type RoleFields = z.output<typeof roleSchema>;
export type ResourceGroupFields = z.output<typeof resourceGroupSchema>;
export type AssignmentFields = z.output<typeof assignmentSchema>;
export type TestFields = z.output<typeof testSchema>;
