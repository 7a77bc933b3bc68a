import { anyConstraint, type Constraint, keyConstraint, type Reader } from '../comparison/constraint.js';
import type { Scope } from '../comparison/scope.js';
import type { LeafView, View } from '../values/view.js';

/** What matches one expected leaf. The walk, the index and the messages all go by this. */
export interface LeafRule {
  matches(received: View): boolean;
  /** Without one, the leaf is not indexed. */
  constraint?(): Constraint | undefined;
  /** What is allowed, as a message shows it after the expected value: `0.5`, `250ms`. */
  readonly tolerance?: string | number;
}

/** Gives a rule if an option in force applies to this leaf. The rule must also match a leaf that is equal. */
export type RuleMaker = (expected: LeafView, scope: Scope) => LeafRule | undefined;

/** Values match when `read` gives them one key, so the verdict and the constraint cannot disagree. */
export function ruleByKey<Argument>(
  read: Reader<Argument>,
  argument: Argument,
  expected: LeafView,
  { run }: Scope,
): LeafRule {
  const key = read(expected.value, argument, run);
  return {
    matches: ({ value }) => read(value, argument, run) === key,
    constraint: () => keyConstraint(read, key, argument),
  };
}

export function eitherRule(first: LeafRule, second: LeafRule): LeafRule {
  return {
    matches: (received) => first.matches(received) || second.matches(received),
    constraint: () => anyConstraint([() => first.constraint?.(), () => second.constraint?.()]),
    tolerance: first.tolerance ?? second.tolerance,
  };
}
