import type { List } from '../values/guards.js';
import type { Scope } from './scope.js';

/** What the walk can find wrong at one place. */
export type WalkFault =
  /** Two values differ as wholes. They are reported as they were compared, under `scope`. */
  | { readonly kind: 'value' | 'type'; readonly scope: Scope }
  /** `scope` is the one in which the key's value would have been compared. */
  | { readonly kind: 'missingKey'; readonly scope?: Scope }
  | { readonly kind: 'unexpectedKey' }
  /** A pattern failed without saying why. */
  | { readonly kind: 'pattern' }
  /** The two values were already met by another path, and their differences were reported there. */
  | { readonly kind: 'alreadyReported'; readonly scope: Scope };

/** The side whose items must each have a partner on the other side. */
export type RequiredSide = 'received' | 'expected' | 'both';

/**
 * Receives the differences at one place. The walk reaches its verdict without a reporter, and stops at the first
 * difference. Only after a failure does it run again with one, to find them all.
 */
export interface Reporter {
  /** The same object for all the reporters of one explanation. */
  readonly explanation: object;
  /** How many differences have been reported so far. */
  readonly count: number;
  /** The reporter for the two values under a key. */
  at(key: unknown, received: unknown, expected: unknown): Reporter;
  fail(fault: WalkFault, received: unknown, expected: unknown): false;
  failUnexpectedKey(key: unknown, value: unknown): false;
  /** Counts a part that matched. */
  pass(): void;
  /**
   * These two compare lists in place of the walk, because a reporter has to guess which items belong together.
   * `scope` is that of the list. They are called without `this`, so that nested lists need no extra stack frame.
   */
  explainInOrder(received: List, expected: List, scope: Scope, reporter?: Reporter): boolean;
  explainAnyOrder(received: List, expected: List, scope: Scope, reporter: Reporter, required: RequiredSide): boolean;
}
