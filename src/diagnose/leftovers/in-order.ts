import type { Scope } from '../../core/comparison/scope.js';
import { isReordered, pairAsManyAsPossible } from '../../core/pairing/pairing.js';
import type { List } from '../../core/values/guards.js';
import type { ListPairing, Side } from '../differences/place.js';
import type { Recorder } from '../recorder.js';
import { align, type Gap, gapsBetween } from './alignment.js';
import { pairLeftovers } from './leftovers.js';
import { failUnpaired } from './unpaired.js';
import { strangersInPlace } from './unrelated-rows.js';

/** Aligning takes time with the square of the edits. */
const MOST_EDITS = 60;
/** So that one long list does not use up the budget of all the others. */
const MOST_STEPS_CHARGED = 100_000;

/**
 * matchInOrder with a reporter. An item that was added or dropped is told once, not at every later position.
 * Nested arrays recurse through this function, so it leaves all that it can to others and keeps its stack frame small.
 */
export function explainInOrder(received: List, expected: List, scope: Scope, reporter?: Recorder): boolean {
  const countBefore = (reporter as Recorder).log.count;
  const pending = explainGaps(received, expected, scope.item(), reporter as Recorder);
  for (let at = 0; at < pending.length; at++) {
    const { place } = pending[at];
    if (scope.item().match(place.received, place.expected, pending[at])) (place.item?.list as ListPairing).matched++;
  }
  return (reporter as Recorder).log.count === countBefore;
}

/** Tells what it can of the gaps, and returns a reporter for each pair of items that stand in each other's place. */
function explainGaps(received: List, expected: List, scope: Scope, reporter: Recorder): Recorder[] {
  const gaps = findGaps(received, expected, scope, reporter);
  if (typeof gaps === 'number') {
    reporter.log.agreed += expected.length;
    reporter.fail({ kind: 'order', firstAt: gaps }, received, expected);
    return [];
  }
  const matched = gaps.reduce((left, gap) => left - lengthOf(gap.received), received.length);
  const unmatched = {
    received: positionsIn(gaps, 'received'),
    expected: positionsIn(gaps, 'expected'),
  };
  const list: ListPairing = { received, expected, required: 'both', matched, isExact: true, scope, unmatched };
  reporter.log.agreed += matched;
  const pending: Recorder[] = [];
  if (strangersInPlace(list, unmatched, scope)) {
    failUnpaired(list, unmatched, scope, reporter);
    return pending;
  }
  for (const gap of gaps) {
    if (lengthOf(gap.received) !== lengthOf(gap.expected)) explainUneven(gap, list, scope, reporter);
    else
      for (let at = gap.received[0], expectedAt = gap.expected[0]; at < gap.received[1]; at++, expectedAt++)
        pending.push(reporter.at(at, received[at], expected[expectedAt], { list, expectedAt }));
  }
  return pending;
}

const lengthOf = ([start, end]: Gap['received']): number => end - start;

function positionsIn(gaps: Gap[], side: Side): number[] {
  const positions: number[] = [];
  for (const gap of gaps) for (let at = gap[side][0]; at < gap[side][1]; at++) positions.push(at);
  return positions;
}

function explainUneven(gap: Gap, list: ListPairing, scope: Scope, reporter: Recorder): void {
  const leftovers = { received: positionsIn([gap], 'received'), expected: positionsIn([gap], 'expected') };
  failUnpaired(list, pairLeftovers(list, leftovers, scope, reporter), scope, reporter);
}

/** Where the lists disagree or, if they do so only in order, the first position at which they do. */
function findGaps(received: List, expected: List, scope: Scope, reporter: Recorder): Gap[] | number {
  const { run } = scope;
  const matches = (item: number, wanted: number): boolean => scope.match(received[item], expected[wanted]);
  const shared = Math.min(received.length, expected.length);
  const byPosition: Gap[] = [];
  const inPlace: number[] = [];
  for (let at = 0; at < shared; at++) {
    if (matches(at, at)) inPlace.push(at);
    else byPosition.push({ received: [at, at + 1], expected: [at, at + 1] });
  }
  const surplus = Math.abs(received.length - expected.length);
  if (surplus === 0 && byPosition.length < 2) return byPosition;
  if (surplus === 0 && isReordered(received, expected, scope, inPlace)) return byPosition[0].received[0];

  // Aligning must tell the failure in fewer differences than position by position does.
  const mostEdits = Math.min(MOST_EDITS, surplus === 0 ? byPosition.length - 1 : 2 * byPosition.length + surplus);
  const stepsBefore = run.steps;
  const aligned =
    reporter.budget.steps > 0 && surplus <= mostEdits
      ? align(received.length, expected.length, matches, mostEdits)
      : undefined;
  reporter.budget.steps -= Math.min(run.steps - stepsBefore, MOST_STEPS_CHARGED);
  if (aligned !== undefined) return aligned;
  if (surplus === 0) return byPosition;
  return gapsBetween(pairAsManyAsPossible(received, expected, scope).partners, received.length);
}
