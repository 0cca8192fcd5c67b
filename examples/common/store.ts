import type { Filter, Page, Principal, SqlColumns, Target } from 'scopegate/core';
import type { Database } from './database';
import { RequestError } from './request-error';

const MOST_PER_PAGE = 100;

type Query = Readonly<Record<string, unknown>>;
type Row = { id: string; name: string };
type Run = { id: number; pipeline: string; startedBy: string };
/** The target that a guard checked. */
type Checked = { readonly project?: string; readonly id?: string };

/** The app's data, shared by its Express, Koa and controller versions. */
export class Store {
  constructor(private readonly database: Database) {}

  projects(visible: Filter, query: Query): Page<Row> {
    return this.#page('SELECT id, name FROM projects', visible, { id: 'id' }, query);
  }

  pipelines(visible: Filter, query: Query): Page<Row> {
    const select = 'SELECT id, project_id AS project, name FROM pipelines';
    return this.#page(select, visible, { project: 'project_id', id: 'id' }, query);
  }

  /** Where a pipeline really stands, whatever project a URL claims for it. */
  targetOfPipeline(id: unknown): Target | undefined {
    return this.#all<Target>('SELECT project_id AS project, id FROM pipelines WHERE id = ?', id)[0];
  }

  /** Starts one pipeline; or, with no `id`, all of the project's. */
  run({ project, id }: Checked, startedBy: Principal): { runs: Run[] } {
    const runs = this.#all<Run>(
      `INSERT INTO runs (pipeline_id, started_by)
       SELECT id, ? FROM pipelines WHERE project_id = ? AND id = coalesce(?, id) ORDER BY id
       RETURNING id, pipeline_id AS pipeline, started_by AS startedBy`,
      startedBy.id,
      project,
      id ?? null,
    );
    return { runs };
  }

  /** It looks only in the project that was checked, so another project's secret is not found. */
  secret({ project, id }: Checked): { id: string; value: string } {
    const select = 'SELECT id, value FROM secrets WHERE project_id = ? AND id = ?';
    const [secret] = this.#all<{ id: string; value: string }>(select, project, id);
    if (!secret) throw new RequestError(404, 'The project has no such secret.');
    return secret;
  }

  changeSecret(target: Checked, body: unknown): void {
    const { id } = this.secret(target);
    const value = (body as { value?: unknown } | undefined)?.value;
    if (typeof value !== 'string' || value.includes('\0')) {
      throw new RequestError(400, 'Send JSON with a "value" that is text.');
    }
    this.database
      .prepare('UPDATE secrets SET value = ? WHERE project_id = ? AND id = ?')
      .run([value, target.project, id]);
  }

  // The database applies the filter, so each page is full and no row needs a check of its own.
  #page(
    select: string,
    visible: Filter,
    columns: SqlColumns,
    { after = '', limit = '20' }: Query,
  ): Page<Row> {
    const size = Number(limit);
    if (typeof after !== 'string' || !Number.isInteger(size) || size < 1 || size > MOST_PER_PAGE) {
      throw new RequestError(
        400,
        `"limit" is from 1 to ${MOST_PER_PAGE}, and "after" is the last page's "next".`,
      );
    }
    const { sql, params } = visible.toSql({ dialect: 'sqlite', columns });
    const rows = this.#all<Row>(
      `${select} WHERE ${sql} AND id > ? ORDER BY id LIMIT ?`,
      ...params,
      after,
      size + 1,
    );
    return { items: rows.slice(0, size), next: rows.length > size ? rows[size - 1]?.id : undefined };
  }

  #all<Result>(sql: string, ...params: unknown[]): Result[] {
    return this.database.prepare(sql).all(params) as Result[];
  }
}
