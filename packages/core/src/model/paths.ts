// A scope's path is its ids joined by "/". A definition's path is its scope's path and its name.

const WITH_CHILDREN = '/**';

/** 1 for an account, 2 for an organization, 3 for a project. */
export function depthOf(scopePath: string): number {
  return scopePath.split('/').length;
}

export function accountOf(path: string): string {
  const end = path.indexOf('/');
  return end < 0 ? path : path.slice(0, end);
}

/** The scope that holds a definition or another scope; empty for an account. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The paths from the account down to this scope. */
export function chainOf(scopePath: string): string[] {
  const parent = parentOf(scopePath);
  return parent === '' ? [scopePath] : [...chainOf(parent), scopePath];
}

export function isAtOrBelow(path: string, ancestor: string): boolean {
  return path.startsWith(ancestor) && (path.length === ancestor.length || path[ancestor.length] === '/');
}

/** One entry of a resource group's `scopes`, taken apart. */
export interface ScopePattern {
  readonly path: string;
  readonly children: boolean;
}

export function parseScopePattern(pattern: string): ScopePattern {
  const children = pattern.endsWith(WITH_CHILDREN);
  return { path: children ? pattern.slice(0, -WITH_CHILDREN.length) : pattern, children };
}

export function formatScopePattern({ path, children }: ScopePattern): string {
  return children ? path + WITH_CHILDREN : path;
}
