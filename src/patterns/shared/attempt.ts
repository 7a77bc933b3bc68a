import {
  type Doubt,
  isDeliberate,
  isPromise,
  isStackOverflow,
  type Scope,
  type Slip,
  unwindTo,
  usageError,
  viewOf,
} from '../../core/index.js';
import type { Recorder } from '../../diagnose/recorder.js';
import { show, showError } from '../../report/show.js';

/** If the stack overflows this deep in the walk, the data is to blame and not the predicate. */
const DEEP_WALK = 100;

/** What `attempt` gives in place of a result. */
export const THREW = Symbol('threw');

/** Calls a user's predicate, transform or check on `value`. On THREW, the rule returns `countAgainst(...)`. */
export function attempt<T>(caller: string, value: unknown, scope: Scope, call: () => T): T | typeof THREW {
  const { run } = scope;
  const { depth } = run.stack;
  let result: T;
  try {
    result = call();
  } catch (error) {
    if (isDeliberate(error) || (run.stack.depth > DEEP_WALK && isStackOverflow(error))) throw error;
    unwindTo(run, depth);
    run.doubt = { error, value };
    return THREW;
  }
  if (!isPromise(result)) return result;
  // Nobody will await it, and its rejection would fail some other test.
  if (viewOf(result).kind === 'opaque') result.then(undefined, () => {});
  throw usageError(
    `${caller} returned a promise, but patterns are synchronous. Await the result first, and assert on that.`,
  );
}

/**
 * Gives the verdict that fails the test: a mismatch, or a match under an odd number of negations. A predicate's error
 * is not thrown on, because the predicate may have been tried on an item that it was not meant for.
 */
export function countAgainst(caller: string, scope: Scope, reporter: Recorder | undefined): boolean {
  if (scope.settings.negated) return true;
  const doubt = scope.run.doubt as Doubt;
  if (!('error' in doubt)) {
    reporter?.log.note(doubt.describeCorrections);
    return reporter?.complain(doubt.describeSlip()) ?? false;
  }
  return reporter?.complain(`${caller} threw on ${show(doubt.value, 60)}: ${showError(doubt.error)}`) ?? false;
}

/** The same for a slip in the test, which would otherwise have let it pass by accident. */
export function countSlipAgainst(slip: Slip, scope: Scope, reporter: Recorder | undefined): boolean {
  scope.run.doubt = { ...slip };
  return countAgainst('', scope, reporter);
}

/**
 * For a usage error that depends on the received value. Inside a list it only counts against the test, because the
 * pattern may have been tried on an item that it was not meant for.
 */
export function refuse(message: string, scope: Scope, reporter: Recorder | undefined): boolean {
  if (!scope.settings.inList) throw usageError(message);
  return scope.settings.negated || (reporter?.complain(message) ?? false);
}
