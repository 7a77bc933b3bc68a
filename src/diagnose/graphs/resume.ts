import type { Run } from '../../core/index.js';
import { type Difference, isWrongValue } from '../differences/difference.js';
import type { Place } from '../differences/place.js';
import { Recorder } from '../recorder.js';

/** A few seconds of work. */
const MAX_STEPS = 5_000_000;

/** The same text for a list that is met again, even where a getter makes a new array of its items each time. */
function keyOf({ place, scope, lists }: Difference & { kind: 'postponed' }): string {
  const ids = (values: ArrayLike<unknown>): number[] => Array.from(values, (value) => scope.run.idOf(value));
  return [[scope, place.parent?.received, place.key], ...lists].map(ids).join(' ');
}

/** The received values that some reported difference lies in. */
class Reported {
  readonly values = new Set<unknown>();
  /** The places where a key refers to another entity than it should. What that entity holds is of no interest. */
  readonly wrongLinks = new Set<Place | undefined>();
  private readonly places = new Set<Place>();

  addDifference(difference: Difference): void {
    const { key, parent } = difference.place;
    const isWrongId = isWrongValue(difference) && (key === 'id' || key === '_id');
    if (isWrongId && parent?.parent !== undefined && parent.item === undefined) this.wrongLinks.add(parent);
    this.add(difference.place);
  }

  add(from: Place | undefined): void {
    for (let place = from; place !== undefined && !this.places.has(place); place = place.parent) {
      this.places.add(place);
      this.values.add(place.received);
    }
  }
}

/**
 * Explains the failures that the walk left unexplained. Those are postponed lists, and shared parts whose differences
 * went into the log of a trial that was then dropped. Returns false if the budget ran out first.
 */
export function explainTheRest({ log, budget, explanation }: Recorder, run: Run): boolean {
  const stepLimit = run.steps + MAX_STEPS;
  const resumed = new Set<string>();
  const reported = new Reported();
  const next = { list: 0, sharedPart: 0, difference: 0 };
  while (next.sharedPart < log.unexplained.length) {
    if (run.steps > stepLimit) return false;
    while (next.difference < log.differences.length) reported.addDifference(log.differences[next.difference++]);
    if (next.list < log.unexplained.length) {
      const failure = log.unexplained[next.list++];
      reported.add(failure.kind === 'postponed' ? failure.place : failure.place.parent);
      if (failure.kind !== 'postponed' || reported.wrongLinks.has(failure.place.parent)) continue;
      const key = keyOf(failure);
      if (!resumed.has(key)) failure.explain(new Recorder(failure.place, log, budget, explanation, true));
      resumed.add(key);
      continue;
    }
    const failure = log.unexplained[next.sharedPart++];
    if (failure.kind !== 'alreadyReported' || reported.values.has(failure.received)) continue;
    reported.values.add(failure.received);
    // The walk skips what one explanation has seen, so this reporter belongs to a new one.
    failure.scope.match(failure.received, failure.expected, new Recorder(failure.place, log, budget, {}));
  }
  return true;
}
