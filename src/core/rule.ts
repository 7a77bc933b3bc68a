import type { Scope } from './scope.js';
import type { Sink } from './sink.js';
import type { List } from './values/items.js';
import { isObject, type Kind } from './values/kind.js';

/** A brand rather than a class, since the CommonJS and ESM copies of the package can meet in one test. */
export const RULE: unique symbol = Symbol.for('expect-unordered.rule');

/** An expected value inside a pattern, and where it stands relative to the value that the pattern is given. */
export interface Part {
  readonly expected: unknown;
  readonly role: 'same' | 'item' | 'underAnyKey';
  /** Set where the pattern's options switch `json`. */
  readonly json?: boolean | undefined;
}

/** How a received value is read for a clue. */
export interface Lens {
  readonly json: boolean;
  readonly whitespace: 'trim' | 'squish' | undefined;
  /** The runner compares here, not our walk. */
  readonly foreign?: boolean;
}

/**
 * One level of what every value that matches an expected one must be like. The index buckets
 * items by clues, so a clue that some match would contradict gives wrong verdicts.
 */
export type Clue = { readonly lens: Lens } & (
  | { readonly type: 'value' | 'identity' | 'typeof'; readonly value: unknown }
  | { readonly type: 'number' | 'time'; readonly centre: number; readonly radius: number }
  | {
      /** Keys are read as own keys, as `partial` reads them, as a Map's, or as the bare properties that a runner reads. */
      readonly type: 'own' | 'key' | 'entry' | 'property';
      readonly source: object;
      readonly kind: Kind;
      readonly scope: Scope;
    }
  | {
      /** The items match position by position, or all in any order, or among others. */
      readonly type: 'position' | 'all' | 'some';
      readonly items: List;
      /** The kind that the received list must be. Without one, it is any list. */
      readonly kind: Kind | undefined;
      readonly scope: Scope;
    }
);

/** What a pattern decides, and all that the core knows of it. */
export interface Rule {
  /** With `args`, the call that messages show. Without, the whole description. */
  readonly name: string;
  readonly args?: readonly unknown[];
  /** A rule that fails and tells the sink nothing is reported as "expected <the rule>, received <the value>". */
  match(received: unknown, scope: Scope, sink?: Sink): boolean;
  /** Whether it is asked about a missing key, as MISSING. Other rules fail there. */
  readonly seesMissing?: boolean;
  /** The expected values inside it, in which the keys of paths are looked for. */
  parts?(): Part[];
  /** Lets the index tell apart the items that hold this rule. Without one, it relies on their other fields. */
  clue?(scope: Scope): Clue | undefined;
}

export interface AsymmetricMatcher {
  asymmetricMatch(received: unknown, testers?: unknown[]): unknown;
  readonly [RULE]?: Rule;
}

/** One of our patterns, or one of the runner's matchers. */
export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return isObject(value) && typeof (value as Partial<AsymmetricMatcher>).asymmetricMatch === 'function';
}

export function ruleOf(value: unknown): Rule | undefined {
  return isAsymmetric(value) ? value[RULE] : undefined;
}

/** A rule as an expected value for our own walk, which reads the rule and never calls `asymmetricMatch`. */
export function asExpected(rule: Rule): AsymmetricMatcher {
  return { asymmetricMatch: Boolean, [RULE]: rule };
}
