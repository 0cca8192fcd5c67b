export { createEngine, type Engine } from './engine/create-engine';
export type { Reason } from './engine/evaluate';
export type { Explanation, GrantPath, NearMiss } from './engine/explain';
export {
  ConfigurationError,
  ConflictError,
  EscalationError,
  ForbiddenError,
  InvalidInputError,
  NotFoundError,
  PolicyError,
  ScopegateError,
  UnauthenticatedError,
  UnavailableError,
  type ErrorCode,
  type PolicyFault,
} from './errors';
export type { Filter, FilterCondition } from './filter/filter';
export type { SqlColumns, SqlCondition, SqlOptions } from './filter/to-sql';
export type { Permission, Register } from './model/permission';
export type { Principal, PrincipalInput } from './model/principal';
export type { Target } from './model/target';
export type { Page, PageOptions } from './page';
export { parsePolicy } from './policy/parse-policy';
export type { Policy } from './policy/policy';
