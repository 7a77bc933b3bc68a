import { failWhole } from './compare/match.js';
import type { DifferenceLog } from './differences/difference-log.js';
import { Sink } from './differences/sink.js';
import { isStackOverflow, tooDeep, withinStack } from './errors.js';
import { unwindTo } from './recursion.js';
import type { Run } from './run.js';
import type { Scope } from './scope.js';

export interface Explanation {
  readonly log: DifferenceLog;
  readonly thrown: Run['thrown'];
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
  const sink = Sink.root(received, shown);
  let interruption: Explanation['interruption'];
  try {
    scope.match(received, expected, sink);
  } catch (error) {
    interruption = { error: isStackOverflow(error) ? tooDeep() : error };
    unwindTo(scope.run, 0);
  }
  if (sink.log.count === 0) failWhole(received, shown, scope, sink);
  return { log: sink.log, thrown: scope.run.thrown, interruption };
}
