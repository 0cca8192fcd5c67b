import type { Permission, Policy, Principal, Target } from 'scopegate/core';

export interface Case {
  readonly principal: Principal;
  readonly permission: Permission;
  readonly target: Target;
  readonly allowed: boolean;
}

/** One account's policy, and the answers that it must give however it is asked. */
export interface Suite {
  readonly name: string;
  readonly policy: Policy;
  readonly cases: readonly Case[];
}

export const user = (id: string): Principal => ({ type: 'user', id });
export const group = (id: string): Principal => ({ type: 'group', id });
export const serviceAccount = (id: string): Principal => ({ type: 'serviceAccount', id });

const expecting =
  (allowed: boolean) =>
  (principal: Principal, permission: Permission, target: Target = {}): Case => ({
    principal,
    permission,
    target,
    allowed,
  });

export const allow = expecting(true);
export const deny = expecting(false);
