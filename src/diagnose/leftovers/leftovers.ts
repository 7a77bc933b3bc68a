// Which received leftover was meant to be which expected one. It is a guess, for the message alone:
// 1. Items with the same identifying value belong together, unless that column alone explains every leftover.
// 2. The others are paired cheapest first, and stay so if one column explains them all or they are no strangers.

import type { Scope } from '../../core/comparison/scope.js';
import { compileOptions } from '../../core/options/patch.js';
import {
  isReordered,
  type Leftovers,
  pairAsManyAsPossible,
  positionsUpTo,
  sampleOf,
} from '../../core/pairing/pairing.js';
import type { ListPairing } from '../differences/place.js';
import type { Recorder } from '../recorder.js';
import { ClosestPairs, type Pair, reporterOfPair, type WeighedPair } from './closest.js';
import { type Column, isSameColumn } from './columns.js';
import { identityOf, partnersByIdentity } from './identity.js';
import { withoutStrangers } from './unrelated-rows.js';

/** The column that most pairs differ in is chosen among this many. */
const SAMPLED = 30;

/** Tells the reporter how each pair differs, and returns the items that are like nothing on the other side. */
export function pairLeftovers(list: ListPairing, leftovers: Leftovers, scope: Scope, reporter: Recorder): Leftovers {
  if (leftovers.received.length === 0 || leftovers.expected.length === 0) return leftovers;
  const identified = pairsByIdentity(list, leftovers, scope, reporter);
  const rest = tell(identified, list, leftovers, scope, reporter);
  const closest = new ClosestPairs(list, rest, scope, reporter).pair();
  if (closest.length === 0) return rest;
  const { pairs, isOneColumn } = byOneColumn(closest, list, rest, scope, reporter);
  const kept = isOneColumn && identified.length === 0 ? pairs : withoutStrangers(list, pairs, scope);
  return tell(kept, list, rest, scope, reporter);
}

function tell(pairs: Pair[], list: ListPairing, leftovers: Leftovers, scope: Scope, reporter: Recorder): Leftovers {
  if (pairs.length === 0) return leftovers;
  for (const { item, wanted, log } of pairs) {
    if (log !== undefined) reporter.log.absorb(log);
    const isMatch = log
      ? log.count === 0
      : scope.match(list.received[item], list.expected[wanted], reporterOfPair(list, item, wanted, reporter));
    if (isMatch) list.matched++;
  }
  const without = (positions: number[], side: 'item' | 'wanted'): number[] => {
    if (positions.length === pairs.length) return [];
    const paired = new Set(pairs.map((pair) => pair[side]));
    return positions.filter((at) => !paired.has(at));
  };
  return { received: without(leftovers.received, 'item'), expected: without(leftovers.expected, 'wanted') };
}

function pairsByIdentity(list: ListPairing, leftovers: Leftovers, scope: Scope, reporter: Recorder): Pair[] {
  const { received, expected } = leftovers;
  const identity = received.length + expected.length > 2 ? identityOf(list, expected[0], scope) : undefined;
  if (identity === undefined) return [];
  const pairs = partnersByIdentity(list, leftovers, identity, scope)
    .map((item, at) => ({ item, wanted: expected[at] }))
    .filter(({ item }) => item >= 0);
  // Where every id is on both sides, they could at most be swapped. Else they may be shifted, as by one.
  if (pairs.length === 0 || pairs.length === expected.length || received.length !== expected.length) return pairs;
  const shifted = reporter.afford(scope.run, received.length, () =>
    pairsApartFrom(identity, list, leftovers, scope, true),
  );
  return shifted?.length === expected.length ? shifted : pairs;
}

/** Gives the column that most pairs differ in the chance to explain more of them, and says whether it explains all. */
function byOneColumn(
  closest: WeighedPair[],
  list: ListPairing,
  rest: Leftovers,
  scope: Scope,
  reporter: Recorder,
): { pairs: WeighedPair[]; isOneColumn: boolean } {
  const single = closest.filter((pair) => pair.column !== undefined);
  const sample = sampleOf(positionsUpTo(single.length), SAMPLED).map((at) => single[at].column as Column);
  const shareOf = (column: Column): number => sample.filter((other) => isSameColumn(column, other)).length;
  const [column] = [...sample].sort((a, b) => shareOf(b) - shareOf(a));
  if (column === undefined) return { pairs: closest, isOneColumn: false };
  const explained = closest.filter((pair) => pair.faults === 0 || (pair.column && isSameColumn(pair.column, column)));
  const isAll = ({ length }: Pair[]): boolean => length === rest.received.length && length === rest.expected.length;
  const mayBeMore = explained.length < Math.min(rest.received.length, rest.expected.length);
  // Guesses that trusted the wrong column, or ties in a table of few values, may have led elsewhere.
  const apart =
    (mayBeMore && reporter.afford(scope.run, rest.received.length, () => pairsApartFrom(column, list, rest, scope))) ||
    [];
  if (apart.length <= explained.length) return { pairs: closest, isOneColumn: isAll(explained) };
  const [items, wanted] = [new Set(apart.map((pair) => pair.item)), new Set(apart.map((pair) => pair.wanted))];
  const others = closest.filter((pair) => !items.has(pair.item) && !wanted.has(pair.wanted));
  return { pairs: [...apart, ...others], isOneColumn: isAll(apart) };
}

/** The leftovers that match once this column is left out. */
function pairsApartFrom(
  column: Column,
  list: ListPairing,
  leftovers: Leftovers,
  scope: Scope,
  needsAll = false,
): WeighedPair[] {
  if (column.length === 0 || !column.every((key) => typeof key === 'string')) return [];
  const apart = scope.with(compileOptions('', { except: [column as string[]] }, {}));
  const [received, expected] = (['received', 'expected'] as const).map((side) =>
    leftovers[side].map((at) => list[side][at]),
  );
  if (needsAll && !isReordered(received, expected, apart, [])) return [];
  const { partners } = pairAsManyAsPossible(received, expected, apart);
  return leftovers.expected.flatMap((wanted, at) =>
    partners[at] < 0 ? [] : { item: leftovers.received[partners[at]], wanted, faults: 1, column },
  );
}
