import { Directory } from '../engine/directory';
import { hasAttribute } from '../engine/grant';
import { InvalidInputError } from '../errors';
import { checkTarget, type Attributes, type Target } from '../model/target';
import { toSql, type SqlCondition, type SqlOptions } from './to-sql';

/** Resources that stand in one of `scopes`, and that meet `ids` and every attribute where those are given. */
export interface FilterCondition {
  /** Paths of existing scopes, each meaning that scope alone. */
  readonly scopes: readonly string[];
  readonly ids?: readonly string[];
  readonly attributes?: Attributes;
}

/** A filter as plain data. */
export interface FilterData {
  /** `all` means all at or below the scope that was asked about, and nothing outside it. */
  readonly kind: 'all' | 'none' | 'conditions';
  readonly account: string;
  /** Set when the rows are organizations or projects themselves, so that a row's `id` names a scope. */
  readonly idNames?: 'org' | 'project';
  /** A row passes if it meets any one. They are spelt out for `all` too, and empty for `none`. */
  readonly conditions: readonly FilterCondition[];
}

/** Which resources a principal has a permission on, at or below one scope. It is a snapshot: do not keep it. */
export interface Filter extends FilterData {
  /** Tests one row, described as a target. It agrees with `can`, but throws for `undefined` as an id. */
  readonly test: (row: Target) => boolean;
  /**
   * The same test as a parameterized SQL condition. No value enters the SQL text.
   *
   * @throws ConfigurationError for a missing dialect or a malformed column name.
   * @example
   * const { sql, params } = filter.toSql({ dialect: 'postgres', columns: { project: 'project_id', id: 'id' } });
   * await pool.query(`SELECT * FROM pipelines WHERE ${sql}`, params);
   */
  readonly toSql: (options: SqlOptions) => SqlCondition;
}

const ID_KEYS = ['account', 'org', 'project', 'id'] as const;

function compileTest({ account, idNames, conditions }: FilterData): Filter['test'] {
  const directory = new Directory(account, new Set(conditions.flatMap(({ scopes }) => scopes)));
  const compiled = conditions.map(({ scopes, ids, attributes }) => ({
    scopes: new Set(scopes),
    ids: ids && new Set(ids),
    attributes: Object.entries(attributes ?? {}),
  }));
  return (row) => {
    const target = checkTarget(row, account);
    // Most likely a misspelt field of the row, which would have it judged at a wider scope.
    const unset = ID_KEYS.find((key) => key in row && row[key] === undefined);
    if (unset) {
      throw new InvalidInputError(
        `The row has undefined for "${unset}". If it has none on purpose, give null.`,
      );
    }
    const scope = target.account === account ? directory.locate(target, idNames) : undefined;
    if (!scope) return false;
    return compiled.some(
      ({ scopes, ids, attributes }) =>
        scopes.has(scope.path) &&
        (ids === undefined || (target.id !== undefined && ids.has(target.id))) &&
        attributes.every(([name, accepted]) => hasAttribute(target, name, accepted)),
    );
  };
}

export function createFilter(data: FilterData): Filter {
  let test: Filter['test'] | undefined;
  return {
    ...data,
    test: (row) => (test ??= compileTest(data))(row),
    toSql: (options) => toSql(data, options),
  };
}
