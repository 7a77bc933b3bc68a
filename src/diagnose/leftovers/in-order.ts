import { isReordered, type List, pairAsManyAsPossible, positionsUpTo, type Scope } from '../../core/index.js';
import { itemKindOf, type ListPairing, type Side } from '../differences/place.js';
import { postpone } from '../graphs/postpone.js';
import type { Recorder } from '../recorder.js';
import { align, type Gap, gapsBetween } from './alignment.js';
import { pairLeftovers } from './leftovers.js';
import { failUnpaired } from './unpaired.js';
import { areUnrelatedInPlace } from './unrelated-rows.js';

/** The time for an alignment grows with the square of its edits. */
const MAX_EDITS = 60;
/** One alignment is charged at most this much, so that a long list does not use up the budget of all the others. */
const MAX_STEPS_CHARGED = 100_000;

/**
 * Does the work of `matchInOrder` where there is a reporter. An item that was added or dropped is reported once, and
 * not at every later position. Nested arrays recurse through this function, so it keeps its stack frame small.
 */
export function explainInOrder(received: List, expected: List, scope: Scope, reporter?: Recorder): boolean {
  const countBefore = (reporter as Recorder).count;
  const pending = explainGaps(received, expected, scope, reporter as Recorder);
  for (let at = 0; at < pending.length; at++) {
    const { place } = pending[at];
    if (scope.item().match(place.received, place.expected, pending[at])) (place.item?.list as ListPairing).matched++;
  }
  return (reporter as Recorder).count === countBefore;
}

/** Reports the gaps. For each pair of items that stand in each other's place, it returns a reporter instead. */
function explainGaps(received: List, expected: List, listScope: Scope, reporter: Recorder): Recorder[] {
  if (postpone(received, expected, listScope, reporter) !== undefined) return [];
  const scope = listScope.item();
  const { inPlace, outOfPlace } = compareByPosition(received, expected, scope);
  if (received.length === expected.length && outOfPlace.length > 1 && isReordered(received, expected, scope, inPlace)) {
    const partners = partnersAfterReordering(received, expected, outOfPlace, scope);
    reporter.log.agreed += expected.length;
    reporter.fail({ kind: 'order', firstAt: outOfPlace[0], partners }, received, expected);
    return [];
  }
  const areArguments = itemKindOf(reporter.place) === 'argument';
  const gaps = areArguments
    ? gapsByPosition(received, expected, outOfPlace)
    : findGaps(received, expected, outOfPlace, scope, reporter);
  const matched = gaps.reduce((left, gap) => left - lengthOf(gap.received), received.length);
  const unmatched = { received: positionsIn(gaps, 'received'), expected: positionsIn(gaps, 'expected') };
  const list: ListPairing = { received, expected, required: 'both', matched, isExact: true, scope, unmatched };
  reporter.log.agreed += matched;
  const pending: Recorder[] = [];
  if (!areArguments && areUnrelatedInPlace(list, unmatched, scope)) {
    failUnpaired(list, unmatched, scope, reporter);
    return pending;
  }
  for (const gap of gaps) {
    if (lengthOf(gap.received) !== lengthOf(gap.expected)) explainUnevenGap(gap, list, scope, reporter);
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

function explainUnevenGap(gap: Gap, list: ListPairing, scope: Scope, reporter: Recorder): void {
  const leftovers = { received: positionsIn([gap], 'received'), expected: positionsIn([gap], 'expected') };
  failUnpaired(list, pairLeftovers(list, leftovers, scope, reporter), scope, reporter);
}

/** Of the positions that both lists have, those whose items match and those whose items do not. */
function compareByPosition(received: List, expected: List, scope: Scope): Record<'inPlace' | 'outOfPlace', number[]> {
  const [inPlace, outOfPlace]: number[][] = [[], []];
  const length = Math.min(received.length, expected.length);
  for (let at = 0; at < length; at++) (scope.match(received[at], expected[at]) ? inPlace : outOfPlace).push(at);
  return { inPlace, outOfPlace };
}

/** The received position of each expected item. An item that is in place stays there. */
function partnersAfterReordering(received: List, expected: List, outOfPlace: number[], scope: Scope): number[] {
  const [moved, awaited] = [received, expected].map((list) => outOfPlace.map((at) => list[at]));
  const partners = positionsUpTo(expected.length);
  pairAsManyAsPossible(moved, awaited, scope).partners.forEach((partner, at) => {
    if (partner >= 0) partners[outOfPlace[at]] = outOfPlace[partner];
  });
  return partners;
}

/** A gap for each position that does not match, and one for the end of the longer list. */
function gapsByPosition(received: List, expected: List, outOfPlace: number[]): Gap[] {
  const gaps = outOfPlace.map((at): Gap => ({ received: [at, at + 1], expected: [at, at + 1] }));
  const end = Math.min(received.length, expected.length);
  if (received.length !== expected.length)
    gaps.push({ received: [end, received.length], expected: [end, expected.length] });
  return gaps;
}

function findGaps(received: List, expected: List, outOfPlace: number[], scope: Scope, { budget }: Recorder): Gap[] {
  const surplus = Math.abs(received.length - expected.length);
  if (surplus === 0 && outOfPlace.length < 2) return gapsByPosition(received, expected, outOfPlace);
  // An alignment is of use only if it has fewer differences than a comparison by position has.
  const maxEdits = Math.min(MAX_EDITS, surplus === 0 ? outOfPlace.length - 1 : 2 * outOfPlace.length + surplus);
  const matches = (at: number, expectedAt: number): boolean => scope.match(received[at], expected[expectedAt]);
  const stepsBefore = scope.run.steps;
  const aligned =
    budget.steps > 0 && surplus <= maxEdits ? align(received.length, expected.length, matches, maxEdits) : undefined;
  budget.steps -= Math.min(scope.run.steps - stepsBefore, MAX_STEPS_CHARGED);
  if (aligned !== undefined) return aligned;
  if (surplus === 0) return gapsByPosition(received, expected, outOfPlace);
  return gapsBetween(pairAsManyAsPossible(received, expected, scope).partners, received.length);
}
