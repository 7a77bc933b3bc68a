import type { Rivals, Tally } from '../difference.js';
import { Marks } from '../pairing/bucket.js';
import { ItemIndex } from '../pairing/item-index.js';
import { type Matching, pairToExplain } from '../pairing/matching.js';
import { positionsUpTo } from '../pairing/positions.js';
import { LITERAL, type Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import type { List } from '../values/items.js';
import { ClosestPairs } from './closest.js';
import { failUnpaired } from './unpaired.js';

/** matchAnyOrder with a sink. */
export function explainAnyOrder(
  received: List,
  expected: List,
  needs: Tally['needs'],
  scope: Scope,
  sink: Sink,
): boolean {
  const needed = Math.max(needs === 'received' ? 0 : expected.length, needs === 'expected' ? 0 : received.length);
  const matching = pairToExplain(received, expected, scope, needed);
  sink.findings.agreed += matching.count;
  if (matching.count === needed) return true;

  const rivalsOf: Tally['rivalsOf'] = (side, at) => findRivals(side, at, received, expected, matching, scope);
  const list: Tally = { received, expected, needs, matched: matching.count, isExact: matching.isMaximum, rivalsOf };
  const spare = matching.spareExpected();
  // An item that is there, but not often enough, is told as a count and not as a near miss of some other item.
  const contested = new Set(
    needs === 'expected' && matching.count > 0 ? presentAmong(spare.slice(0, 100), list, scope) : [],
  );
  const leftovers = { received: matching.spareReceived(), expected: spare.filter((at) => !contested.has(at)) };
  const unpaired = new ClosestPairs(list, leftovers, scope, sink).pair();
  failUnpaired(list, { received: unpaired.received, expected: [...contested, ...unpaired.expected] }, scope, sink);
  return false;
}

function presentAmong(wanted: number[], { received, expected }: Tally, scope: Scope): number[] {
  const index = new ItemIndex(received, scope);
  const nothingClosed = new Marks(received.length, 0);
  return wanted.filter((at) => index.next(index.search(expected[at], nothingClosed)) >= 0);
}

function findRivals(
  side: 'received' | 'expected',
  at: number,
  received: List,
  expected: List,
  matching: Matching,
  scope: Scope,
): Rivals {
  const [own, other, holderOf] =
    side === 'expected' ? [expected, received, matching.owners] : [received, expected, matching.partners];
  const partners = positionsUpTo(other.length).filter((each) =>
    side === 'expected' ? scope.match(received[each], expected[at]) : scope.match(received[at], expected[each]),
  );
  const literal = scope.with(LITERAL);
  const twins = positionsUpTo(own.length).filter((each) => each === at || literal.match(own[each], own[at]));
  return { twins, partners, holders: partners.map((each) => holderOf[each]).filter((holder) => holder >= 0) };
}
