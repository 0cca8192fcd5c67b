export type {
  Access,
  Authenticator,
  DecisionEvent,
  FieldSource,
  JwtOptions,
  Route,
  ScopegateOptions,
  UnguardedResponse,
} from '@scopegate/guard';
export { apiKey, fromBody, fromHeaders, fromParams, fromQuery, jwt } from '@scopegate/guard';
export {
  access,
  allowPublic,
  requireAll,
  requireAny,
  requireAuthentication,
  requirePermission,
  scopegate,
  session,
} from './middleware';
export { assertRoutesGuarded, listRoutes } from './routes';
