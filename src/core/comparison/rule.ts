import { isAutoMock, isObject } from '../values/guards.js';
import type { Constraint } from './constraint.js';
import type { Reporter } from './reporter.js';
import type { Scope } from './scope.js';

/** A brand rather than a class, since the CommonJS and ESM copies of the package can meet in one test. */
export const RULE: unique symbol = Symbol.for('expect-unordered.rule');

/** An expected value inside a pattern, and where it stands relative to the value that the pattern is given. */
export interface InnerValue {
  readonly expected: unknown;
  readonly role: 'same' | 'item' | 'underAnyKey';
  /** What is in force at the pattern's own place, with its options. */
  readonly scope: Scope;
}

/** What a pattern decides, and all that the core knows of it. */
export interface Rule<R extends Reporter = Reporter> {
  /** With `args`, the call that messages show. Without, the whole description. */
  readonly name: string;
  readonly args?: readonly unknown[];
  /** Where `name` is a description: the function that made the pattern, by which a snapshot records it. */
  readonly madeBy?: string;
  /** A rule that fails and reports nothing is reported as "expected <the rule>, received <the value>". */
  match(received: unknown, scope: Scope, reporter?: R): boolean;
  /** If set, `match` is called with MISSING for a missing key. Other rules fail there without being called. */
  readonly seesMissing?: boolean;
  /**
   * The values that decide its verdicts, as they were when it was made. Two rules with one name and equal signatures
   * must match the same values, which keeps a failing list of them linear. `args` serves if none of them is an object.
   */
  readonly signature?: unknown[] | undefined;
  /** Whether it is a `ref`, or has one among its arguments. */
  readonly holdsRef?: boolean;
  /** The expected values inside it, so that the options' paths can be checked against them. */
  parts?(scope: Scope): InnerValue[];
  /** Lets the index tell apart the items that hold this rule. Without one, it relies on their other fields. */
  constraint?(scope: Scope): Constraint | undefined;
}

export interface AsymmetricMatcher {
  asymmetricMatch(received: unknown, testers?: unknown[]): unknown;
  readonly [RULE]?: Rule;
}

/** One of our patterns, or one of the runner's matchers. */
export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return (
    isObject(value) && !isAutoMock(value) && typeof (value as Partial<AsymmetricMatcher>).asymmetricMatch === 'function'
  );
}

export function ruleOf(value: unknown): Rule | undefined {
  return isAsymmetric(value) ? value[RULE] : undefined;
}

/** Wraps a rule as an expected value. Our own walk reads the rule, so `asymmetricMatch` is only a placeholder. */
export function asExpected(rule: Rule): AsymmetricMatcher {
  return { asymmetricMatch: Boolean, [RULE]: rule };
}
