import { unwindTo } from '../core/comparison/recursion.js';
import { Run } from '../core/comparison/run.js';
import type { Scope, Walk } from '../core/comparison/scope.js';
import { isStackOverflow, tooDeep, withinStack } from '../core/errors/errors.js';
import { failWhole } from '../core/walk/match.js';
import type { DifferenceLog } from './differences/difference-log.js';
import { Recorder } from './recorder.js';

export interface Explanation {
  readonly log: DifferenceLog;
  readonly doubt: Run['doubt'];
  /** An error that ended the explanation early. The verdict stands, since it was reached without that error. */
  readonly interruption: { error: unknown } | undefined;
}

export interface Judgement {
  readonly matched: boolean;
  /** Walks a failed comparison again, to collect its differences. There is at least one. */
  explain(): Explanation;
}

/** Compares two values from the top. `shown` is the expected value as the user wrote it, before it was made a rule. */
export function judge(received: unknown, expected: unknown, scope: Scope, shown = expected): Judgement {
  const matched = withinStack(() => scope.match(received, expected));
  return { matched, explain: () => explain(received, expected, scope, shown) };
}

function explain(received: unknown, expected: unknown, scope: Scope, shown: unknown): Explanation {
  const reporter = Recorder.root(received, shown);
  let interruption: Explanation['interruption'];
  try {
    scope.match(received, expected, reporter);
  } catch (error) {
    interruption = { error: isStackOverflow(error) ? tooDeep() : error };
    unwindTo(scope.run, 0);
  }
  if (reporter.log.count === 0) failWhole(received, shown, scope, reporter);
  return { log: reporter.log, doubt: scope.run.doubt, interruption };
}

/** What retries may spend beside their share of the failed comparison's own work: about a second. */
const RETRY_STEPS = 1_000_000;
/** An option is tried in its widest form and then in a narrow one, and an index adds to each. */
const RETRY_SHARE = 4;

/**
 * Makes comparisons for a message to cite, each in a run of its own, out of one budget. One counts as passed only if
 * it ended within that, and without an error.
 */
export function retrierFor({ walk, runner, steps }: Run): (compare: (root: Scope) => boolean) => boolean {
  let left = RETRY_STEPS + RETRY_SHARE * steps;
  const limited: Walk = function (received, expected, reporter) {
    if (this.run.steps > left) throw new Error('The budget for retries is used up.');
    return walk.call(this, received, expected, reporter);
  };
  return (compare) => {
    const run = new Run(limited, runner);
    try {
      return left > 0 && compare(run.root(false)) && run.steps <= left;
    } catch {
      return false;
    } finally {
      left -= run.steps;
    }
  };
}
