import Libsql from 'libsql';

export type Database = Libsql.Database;

/** A database in memory, with a few rows. The projects are those of policy.yaml. */
export function openDatabase(): Database {
  const database = new Libsql(':memory:');
  database.exec(`
    CREATE TABLE projects (id TEXT PRIMARY KEY, name TEXT NOT NULL);
    CREATE TABLE pipelines (id TEXT PRIMARY KEY, project_id TEXT NOT NULL REFERENCES projects, name TEXT NOT NULL);
    CREATE TABLE runs (id INTEGER PRIMARY KEY, pipeline_id TEXT NOT NULL REFERENCES pipelines, started_by TEXT NOT NULL);
    CREATE TABLE secrets (
      project_id TEXT NOT NULL REFERENCES projects,
      id TEXT NOT NULL,
      value TEXT NOT NULL,
      PRIMARY KEY (project_id, id)
    );

    INSERT INTO projects VALUES ('checkout', 'Checkout'), ('ledger', 'Ledger'), ('search', 'Search');
    INSERT INTO pipelines VALUES
      ('checkout-build', 'checkout', 'Build the shop'),
      ('checkout-deploy', 'checkout', 'Deploy the shop'),
      ('ledger-build', 'ledger', 'Build the books'),
      ('ledger-deploy', 'ledger', 'Deploy the books'),
      ('search-reindex', 'search', 'Rebuild the index');
    INSERT INTO secrets VALUES
      ('checkout', 'gateway-token', 'made-up-gateway-token'),
      ('search', 'index-password', 'made-up-index-password');
  `);
  return database;
}
