import { isDeliberate, isStackOverflow, usageError } from '../core/errors.js';
import type { Scope } from '../core/scope.js';
import type { Sink } from '../core/sink.js';
import { isPromise, kindOf } from '../core/values/kind.js';
import { show, showError } from '../report/show.js';

/** What `attempt` gives in place of a result. */
export const THREW = Symbol('threw');

/** Calls a user's predicate, transform or check on `value`. On THREW, the rule returns `countAgainst(...)`. */
export function attempt<T>(caller: string, value: unknown, scope: Scope, call: () => T): T | typeof THREW {
  const { memory } = scope.run;
  const { depth } = memory;
  let result: T;
  try {
    result = call();
  } catch (error) {
    // An overflow deep in the walk is the data's doing, not the predicate's.
    if (isDeliberate(error) || (memory.depth > 100 && isStackOverflow(error))) throw error;
    memory.unwindTo(depth);
    scope.run.thrown = { error, value };
    return THREW;
  }
  if (!isPromise(result)) return result;
  // Nobody will await it, and its rejection would fail some other test.
  if (kindOf(result) === 'identity') result.then(undefined, () => {});
  throw usageError(
    `${caller} returned a promise, but patterns are synchronous. Await the result first, and assert on that.`,
  );
}

/** A predicate may be tried on items not meant for it, so its error is the verdict that fails the test. */
export function countAgainst(caller: string, scope: Scope, sink: Sink | undefined): boolean {
  if (scope.settings.negated) return true;
  const { thrown } = scope.run;
  return sink?.say(`${caller} threw on ${show(thrown?.value, 60)}: ${showError(thrown?.error)}`) ?? false;
}
