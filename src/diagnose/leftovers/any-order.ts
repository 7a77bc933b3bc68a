import type { Scope } from '../../core/comparison/scope.js';
import { LITERAL } from '../../core/options/patch.js';
import { Finder, type Pairs, pairAsManyAsPossible, positionsUpTo } from '../../core/pairing/pairing.js';
import type { List } from '../../core/values/guards.js';
import { once } from '../../core/values/view.js';
import type { Conflicts, ListPairing, Side } from '../differences/place.js';
import type { Recorder } from '../recorder.js';
import { pairLeftovers } from './leftovers.js';
import { failUnpaired } from './unpaired.js';

/** A message has room for far fewer. */
const MOST_CONTESTED = 100;

/** matchAnyOrder with a reporter. */
export function explainAnyOrder(
  received: List,
  expected: List,
  listScope: Scope,
  reporter: Recorder,
  required: ListPairing['required'],
): boolean {
  const scope = listScope.item();
  const needed = Math.max(required === 'received' ? 0 : expected.length, required === 'expected' ? 0 : received.length);
  const pairs = pairAsManyAsPossible(received, expected, scope, needed);
  reporter.log.agreed += pairs.count;
  if (pairs.count === needed) return true;

  const spare = pairs.leftovers();
  const conflictsOf = (side: Side, at: number): Conflicts => findConflicts(side, at, list, pairs, scope);
  const list: ListPairing = {
    received,
    expected,
    required,
    matched: pairs.count,
    isExact: pairs.isMaximum,
    scope,
    unmatched: spare,
    conflictsOf,
  };
  // An item that is there, but not often enough, is told as a count and not as a near miss of some other item.
  const contested = new Set(
    required === 'expected' && pairs.count > 0 ? presentAmong(spare.expected, list, scope) : [],
  );
  const leftovers = { received: spare.received, expected: spare.expected.filter((at) => !contested.has(at)) };
  const unpaired = pairLeftovers(list, leftovers, scope, reporter);
  failUnpaired(list, { received: unpaired.received, expected: [...contested, ...unpaired.expected] }, scope, reporter);
  return false;
}

function presentAmong(wanted: number[], { received, expected }: ListPairing, scope: Scope): number[] {
  const finder = new Finder(received, expected, scope);
  return wanted.slice(0, MOST_CONTESTED).filter((at) => finder.find(at, 1).length > 0);
}

function findConflicts(
  side: Side,
  at: number,
  { received, expected }: ListPairing,
  pairs: Pairs,
  scope: Scope,
): Conflicts {
  const [own, other, pairedWith] =
    side === 'expected' ? [expected, received, pairs.owners] : [received, expected, pairs.partners];
  const partners = positionsUpTo(other.length).filter((each) =>
    side === 'expected' ? scope.match(received[each], expected[at]) : scope.match(received[at], expected[each]),
  );
  const literal = scope.with(LITERAL);
  const duplicates = once(() =>
    positionsUpTo(own.length).filter((each) => each === at || literal.match(own[each], own[at])),
  );
  return {
    // A scan of its own, which an item that matches nothing seldom needs.
    get duplicates() {
      return duplicates();
    },
    partners,
    takenBy: partners.map((each) => pairedWith[each]).filter((each) => each >= 0),
  };
}
