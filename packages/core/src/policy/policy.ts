/** An integer counts as its decimal text. */
type Id = string | number;
type AttributeValue = string | number | boolean;
/** `null` is what a YAML key with nothing under it reads as. */
type Named<Definition> = Readonly<Record<string, Definition>> | null;

export interface PolicyUser {
  /** What the app's login calls this user, such as a token's `sub`. */
  readonly id: Id;
  /** What `{ principal: 'email' }` compares with. */
  readonly email?: string | null;
  readonly name?: string | null;
  /** A disabled user is denied everything. */
  readonly disabled?: boolean;
}

export interface PolicyGroup {
  readonly description?: string | null;
  /** Ids from `users`. */
  readonly members?: readonly Id[] | null;
}

export interface PolicyServiceAccount {
  readonly description?: string | null;
  readonly disabled?: boolean;
}

export interface PolicyRole {
  readonly description?: string | null;
  /** Each is `type:action`, `type:*`, `*:action` or `*`. */
  readonly permissions: readonly string[];
}

/** Resources of one type. Where both `ids` and `where` stand, both must hold. */
export interface PolicySelector {
  readonly type: string;
  readonly ids?: readonly Id[];
  /** For each attribute: its value, the values it may have, or the caller's own id or email. */
  readonly where?: Readonly<
    Record<string, AttributeValue | readonly AttributeValue[] | { readonly principal: 'id' | 'email' }>
  >;
}

export interface PolicyResourceGroup {
  readonly description?: string | null;
  /** Full paths at or below the group's own; `/**` takes the children too. Default: its own scope alone. */
  readonly scopes?: readonly Id[];
  /** Everything, or a list of whole types and selectors. */
  readonly resources: 'all' | readonly (string | PolicySelector)[];
}

/** Exactly one of the three. A group or a service account is a bare name or a path. */
interface PolicyPrincipal {
  readonly user?: Id;
  readonly group?: Id;
  readonly serviceAccount?: Id;
}

export interface PolicyAssignment extends PolicyPrincipal {
  readonly role: Id;
  readonly resourceGroup: Id;
  readonly disabled?: boolean;
  /** A time with an offset, such as `2031-06-30T17:00:00+02:00`; or a date, which means its start in UTC. */
  readonly expiresAt?: string;
}

/** What the account, an organization and a project can each hold. */
export interface PolicyScope {
  /** For display only. */
  readonly name?: string | null;
  readonly groups?: Named<PolicyGroup | null>;
  readonly serviceAccounts?: Named<PolicyServiceAccount | null>;
  readonly roles?: Named<PolicyRole>;
  readonly resourceGroups?: Named<PolicyResourceGroup>;
  readonly assignments?: readonly PolicyAssignment[] | null;
}

export interface PolicyOrganization extends PolicyScope {
  /** By id, which is unique in the whole account. */
  readonly projects?: Named<PolicyScope | null>;
}

/** A decision that `scopegate test` holds the policy to. */
export interface PolicyExpectation extends PolicyPrincipal {
  readonly permission: string;
  /** A full path. Default: the account. */
  readonly scope?: Id;
  readonly id?: Id;
  readonly attributes?: Readonly<Record<string, AttributeValue | readonly AttributeValue[]>>;
  readonly expect: 'allow' | 'deny';
}

/**
 * One account's access, in the shape of a policy file. It is plain JSON data.
 *
 * @example
 * const policy: Policy = {
 *   version: 1,
 *   account: 'shop',
 *   users: ['dev-1'],
 *   assignments: [{ user: 'dev-1', role: 'account-admin', resourceGroup: 'all-account-level-resources' }],
 * };
 */
export interface Policy extends PolicyScope {
  /** For editors; ignored. */
  readonly $schema?: string;
  readonly version: 1;
  readonly account: Id;
  /** Whether every enabled user may view everything in the account. Default: `true`. */
  readonly defaultView?: boolean;
  /** Your own types, or more actions on built-in ones: the actions by type. */
  readonly resourceTypes?: Named<readonly string[]>;
  readonly users?: readonly (Id | PolicyUser)[] | null;
  readonly orgs?: Named<PolicyOrganization | null>;
  readonly tests?: readonly PolicyExpectation[] | null;
}
