export type { CallOptions, Client, ClientStats, Decision } from './client';
export { createLocalClient, type LocalClient } from './local-client';
