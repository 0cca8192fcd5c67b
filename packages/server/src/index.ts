export { backUpDatabase, restoreDatabase } from './backup';
export { initDatabase } from './init-database';
export { startServer, type RunningServer, type ServerOptions } from './start-server';
