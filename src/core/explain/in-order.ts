import type { Tally } from '../difference.js';
import { pairUp } from '../pairing/matching.js';
import type { Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import type { List } from '../values/items.js';
import { align, type Gap, gapsBetween } from './alignment.js';
import { ClosestPairs } from './closest.js';
import { failUnpaired } from './unpaired.js';

const MOST_EDITS = 60;

/** matchInOrder with a sink. An item that was added or dropped is told once, not at every later position. */
export function explainInOrder(received: List, expected: List, scope: Scope, sink: Sink): boolean {
  const gaps = findGaps(received, expected, scope, sink);
  if (typeof gaps === 'number') {
    sink.findings.agreed += expected.length;
    return sink.fail('value', received, expected, { reorderedFrom: gaps });
  }
  const list = tallyOf(received, expected, gaps);
  sink.findings.agreed += list.matched;
  // Plain loops keep this stack frame small enough for 1,000 levels of lists.
  for (let each = 0; each < gaps.length; each++) {
    const gap = gaps[each];
    if (lengthOf(gap.received) !== lengthOf(gap.expected)) {
      explainUneven(gap, list, scope, sink);
      continue;
    }
    for (let at = gap.received[0], expectedAt = gap.expected[0]; at < gap.received[1]; at++, expectedAt++) {
      const inner = sink.at(at, received[at], expected[expectedAt], { list, expectedAt });
      if (scope.match(received[at], expected[expectedAt], inner)) list.matched++;
    }
  }
  return gaps.length === 0;
}

function tallyOf(received: List, expected: List, gaps: Gap[]): Tally {
  const matched = gaps.reduce((left, gap) => left - lengthOf(gap.received), received.length);
  return { received, expected, needs: 'both', matched, isExact: true };
}

const lengthOf = ([start, end]: Gap['received']): number => end - start;
const positionsIn = (range: Gap['received']): number[] =>
  Array.from({ length: lengthOf(range) }, (_, at) => range[0] + at);

function explainUneven(gap: Gap, list: Tally, scope: Scope, sink: Sink): void {
  const leftovers = { received: positionsIn(gap.received), expected: positionsIn(gap.expected) };
  failUnpaired(list, new ClosestPairs(list, leftovers, scope, sink).pair(), scope, sink);
}

/** Where the lists disagree or, if they do so only in order, the first position at which they do. */
function findGaps(received: List, expected: List, scope: Scope, sink: Sink): Gap[] | number {
  const { memory } = scope.run;
  const matches = (item: number, wanted: number): boolean => scope.match(received[item], expected[wanted]);
  const shared = Math.min(received.length, expected.length);
  const byPosition: Gap[] = [];
  for (let at = 0; at < shared; at++) {
    if (!matches(at, at)) byPosition.push({ received: [at, at + 1], expected: [at, at + 1] });
  }
  const surplus = Math.abs(received.length - expected.length);
  if (surplus === 0 && byPosition.length < 2) return byPosition;
  if (surplus === 0 && pairUp(received, expected, scope, 0).count === shared) return byPosition[0].received[0];

  // Aligning must tell the failure in fewer differences than position by position does.
  const mostEdits = Math.min(MOST_EDITS, surplus === 0 ? byPosition.length - 1 : 2 * byPosition.length + surplus);
  const stepsBefore = memory.steps;
  const aligned =
    sink.budget.steps > 0 && surplus <= mostEdits
      ? align(received.length, expected.length, matches, mostEdits)
      : undefined;
  sink.budget.steps -= Math.min(memory.steps - stepsBefore, 100_000);
  if (aligned !== undefined) return aligned;
  if (surplus === 0) return byPosition;
  return gapsBetween(pairUp(received, expected, scope, undefined).partners, received.length);
}
