import {
  failWhole,
  isStackOverflow,
  Run,
  type Scope,
  tooDeep,
  unwindTo,
  type Walk,
  withinStack,
} from '../core/index.js';
import type { DifferenceLog } from './differences/difference-log.js';
import { findReachedAgain } from './graphs/back-references.js';
import { explainTheRest } from './graphs/resume.js';
import { Recorder } from './recorder.js';

export interface Explanation {
  /** It holds at least one difference. */
  readonly log: DifferenceLog;
  readonly doubt: Run['doubt'];
  /** An error that ended the explanation early. The verdict stands, since it was reached without that error. */
  readonly interruption: { error: unknown } | undefined;
  /** False where an error or a budget ended the search, so that there may be more differences. */
  readonly isComplete: boolean;
  /** Whether a difference that several paths lead to was logged for only one of them. */
  readonly hasSharedParts: boolean;
}

export interface Judgement {
  readonly matched: boolean;
  /** Walks a failed comparison again, to collect its differences. */
  explain(): Explanation;
}

/** Compares two values from the top. `written` is the expected value as the user wrote it, before it was made a rule. */
export function judge(received: unknown, expected: unknown, scope: Scope, written = expected): Judgement {
  const matched = withinStack(() => scope.match(received, expected));
  return { matched, explain: () => explain(received, expected, scope, written) };
}

function explain(received: unknown, expected: unknown, scope: Scope, written: unknown): Explanation {
  const reporter = Recorder.root(received, written);
  const { log } = reporter;
  let interruption: Explanation['interruption'];
  let isComplete = false;
  try {
    scope.match(received, expected, reporter);
    isComplete = explainTheRest(reporter, scope.run);
  } catch (error) {
    interruption = { error: isStackOverflow(error) ? tooDeep() : error };
    unwindTo(scope.run, 0);
  }
  const reachedAgain = findReachedAgain(log.differences, scope);
  const hasSharedParts = reachedAgain.size + log.unexplained.length > 0;
  log.settle(reachedAgain);
  if (log.differences.length === 0) failWhole(received, written, scope, reporter);
  return { log, doubt: scope.run.doubt, interruption, isComplete, hasSharedParts };
}

/** Retries may always spend this much, which takes about a second. */
const RETRY_STEPS = 1_000_000;
/** They may also spend this many times what the failed comparison did, since an option is tried in several forms. */
const RETRY_FACTOR = 4;

/**
 * Returns a function that makes the assertion again in a fresh run, as a message does to try an option. All its calls
 * share one budget. A comparison that exceeds the budget or throws counts as failed.
 */
export function retrierFor({ walk, runner, steps }: Run): (compare: (root: Scope) => boolean) => boolean {
  let stepsLeft = RETRY_STEPS + RETRY_FACTOR * steps;
  const limitedWalk: Walk = function (received, expected, reporter) {
    if (this.run.steps > stepsLeft) throw new Error('The budget for retries is used up.');
    return walk.call(this, received, expected, reporter);
  };
  return (compare) => {
    const run = new Run(limitedWalk, runner);
    try {
      return stepsLeft > 0 && compare(run.root(false)) && run.steps <= stepsLeft;
    } catch {
      return false;
    } finally {
      stepsLeft -= run.steps;
    }
  };
}
