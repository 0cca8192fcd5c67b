/** What differs between databases. A list travels as one parameter, so its length meets no limit. */
export interface SqlDialect {
  identifier(name: string): string;
  placeholder(position: number): string;
  /** A list as the text of a parameter. */
  list(values: readonly string[]): string;
  /** A value as text that compares byte for byte, whatever the column's type. */
  text(expression: string): string;
  isIn(text: string, list: string): string;
  /** Whether an item of a list column is in a list. */
  overlaps(column: string, list: string): string;
}

const sqlite: SqlDialect = {
  // SQLite reads a double-quoted name that matches no column as a string; a backquoted one is an error.
  identifier: (name) => `\`${name.replaceAll('`', '``')}\``,
  placeholder: () => '?',
  list: (values) => JSON.stringify(values),
  text: (expression) => `CAST(${expression} AS TEXT) COLLATE BINARY`,
  isIn: (text, list) => `${text} IN (SELECT value FROM json_each(${list}))`,
  // The inner SELECT keeps json_each's own columns (type, key, value...) from hiding one of the caller's.
  overlaps: (column, list) =>
    `EXISTS (SELECT 1 FROM (SELECT ${column} AS list) AS scopegate_row, json_each(scopegate_row.list) AS scopegate_item ` +
    `WHERE ${sqlite.isIn(
      "CASE WHEN scopegate_item.type IN ('true', 'false') THEN scopegate_item.type ELSE CAST(scopegate_item.atom AS TEXT) END",
      list,
    )})`,
};

const postgres: SqlDialect = {
  identifier: (name) => `"${name.replaceAll('"', '""')}"`,
  placeholder: (position) => `$${position}`,
  // An array literal, which any driver can bind. No PostgreSQL text holds a NUL, so such a value matches none.
  list(values) {
    const items = values.filter((value) => !value.includes('\0'));
    return `{${items.map((value) => `"${value.replace(/["\\]/g, '\\$&')}"`).join()}}`;
  },
  text: (expression) => `CAST(${expression} AS TEXT) COLLATE "default"`,
  isIn: (text, list) => `${text} = ANY(CAST(CAST(${list} AS TEXT) AS TEXT[]))`,
  overlaps: (column, list) =>
    `EXISTS (SELECT 1 FROM jsonb_path_query(to_jsonb(${column}), 'lax $[*]') AS scopegate_item ` +
    `WHERE ${postgres.isIn("(scopegate_item #>> '{}')", list)})`,
};

export const SQL_DIALECTS: ReadonlyMap<string, SqlDialect> = new Map([
  ['sqlite', sqlite],
  ['postgres', postgres],
]);
