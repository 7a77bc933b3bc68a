import { isObject, type Scope } from '../../core/index.js';
import type { DifferenceLog } from '../../diagnose/differences/difference-log.js';
import { Recorder } from '../../diagnose/recorder.js';
import { describe } from '../../report/describe.js';
import { pathOf } from '../../report/locate.js';
import { count } from '../../report/show.js';
import { type Descendant, pathTo } from './descendants.js';

interface Trial {
  readonly descendant: Descendant;
  readonly log: DifferenceLog;
}

const isCloser = (log: DifferenceLog, best: Trial | undefined): boolean =>
  (best === undefined ? log.agreed : log.agreed - best.log.agreed || best.log.count - log.count) > 0;

/** Names the object that has most in common with the expected one, among those that the budget allows to compare. */
export function formatClosest(
  descendants: Iterable<Descendant>,
  expected: unknown,
  scope: Scope,
  { budget }: Recorder,
): string | undefined {
  let best: Trial | undefined;
  for (const descendant of isObject(expected) ? descendants : []) {
    if (budget.steps-- <= 0) break;
    if (!isObject(descendant.value)) continue;
    const [reporter, stepsBefore] = [Recorder.root(descendant.value, expected, budget), scope.run.steps];
    if (!scope.match(descendant.value, expected, reporter) && isCloser(reporter.log, best))
      best = { descendant, log: reporter.log };
    budget.steps -= scope.run.steps - stepsBefore;
  }
  if (best === undefined) return undefined;
  const { descendant, log } = best;
  const [first] = log.failures;
  const where = pathOf(first.place);
  const more = log.count > 1 ? `, and ${count(log.count - 1, 'more difference')}` : '';
  return `The closest is at ${pathTo(descendant)}, with ${where && `${where}: `}${describe(first)}${more}`;
}
