export { fromBody, fromHeaders, fromParams, fromQuery, type FieldSource } from '@scopegate/guard';
export { Authenticated, Public, RequireAll, RequireAny, RequirePermission } from './decorators';
export { handlerOf } from './handler-of';
export { guardNest } from './nest';
export { guardRoutingControllers } from './routing-controllers';
