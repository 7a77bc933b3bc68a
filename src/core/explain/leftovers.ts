// Which received leftover was meant to be which expected one. It is a guess, for the message alone:
// 1. Items with the same identifying value belong together, unless that column alone explains every leftover.
// 2. The others are paired cheapest first, and stay so if one column explains them all or they are no strangers.
import type { DifferenceLog } from '../differences/difference-log.js';
import type { ListPairing } from '../differences/place.js';
import type { Sink } from '../differences/sink.js';
import { compileOptions } from '../options/patch.js';
import { isReordered, type Leftovers, pairAsManyAsPossible } from '../pairing/pairing.js';
import type { Scope } from '../scope.js';
import { type Candidate, ClosestPairs, sinkOfPair } from './closest.js';
import { type Column, isSameColumn } from './columns.js';
import { identityOf, partnersByIdentity } from './identity.js';
import { withoutStrangers } from './strangers.js';

interface Pair {
  readonly item: number;
  readonly wanted: number;
  /** How the two differ, if that is known already. */
  readonly log?: DifferenceLog | undefined;
}

/** Tells the sink how each pair differs, and returns the items that are like nothing on the other side. */
export function pairLeftovers(list: ListPairing, leftovers: Leftovers, scope: Scope, sink: Sink): Leftovers {
  if (leftovers.received.length === 0 || leftovers.expected.length === 0) return leftovers;
  const identified = pairsByIdentity(list, leftovers, scope);
  const rest = tell(identified, list, leftovers, scope, sink);
  const closest = new ClosestPairs(list, rest, scope, sink).pair();
  if (closest.length === 0) return rest;
  const explained = identified.length === 0 ? pairsByOneColumn(closest, list, rest, scope) : undefined;
  return tell(explained ?? withoutStrangers(list, closest, scope), list, rest, scope, sink);
}

function tell(pairs: Pair[], list: ListPairing, leftovers: Leftovers, scope: Scope, sink: Sink): Leftovers {
  if (pairs.length === 0) return leftovers;
  for (const { item, wanted, log } of pairs) {
    if (log !== undefined) sink.log.absorb(log);
    const isMatch = log
      ? log.count === 0
      : scope.match(list.received[item], list.expected[wanted], sinkOfPair(list, item, wanted, sink));
    if (isMatch) list.matched++;
  }
  const without = (positions: number[], side: 'item' | 'wanted'): number[] => {
    if (positions.length === pairs.length) return [];
    const paired = new Set(pairs.map((pair) => pair[side]));
    return positions.filter((at) => !paired.has(at));
  };
  return { received: without(leftovers.received, 'item'), expected: without(leftovers.expected, 'wanted') };
}

function pairsByIdentity(list: ListPairing, leftovers: Leftovers, scope: Scope): Pair[] {
  const { received, expected } = leftovers;
  const identity = received.length + expected.length > 2 ? identityOf(list, expected[0], scope) : undefined;
  if (identity === undefined) return [];
  const pairs = partnersByIdentity(list, leftovers, identity, scope)
    .map((item, at) => ({ item, wanted: expected[at] }))
    .filter(({ item }) => item >= 0);
  // Where every id is on both sides, they could at most be swapped. Else they may be shifted, as by one.
  const mayBeShifted = pairs.length > 0 && pairs.length < expected.length;
  return (mayBeShifted && pairsApartFrom(identity, list, leftovers, scope)) || pairs;
}

function pairsByOneColumn(closest: Candidate[], list: ListPairing, rest: Leftovers, scope: Scope): Pair[] | undefined {
  const column = closest.find((pair) => pair.column !== undefined)?.column;
  if (column === undefined) return undefined;
  const isComplete = closest.length === rest.received.length && closest.length === rest.expected.length;
  if (isComplete && closest.every((pair) => pair.column && isSameColumn(pair.column, column))) return closest;
  // In a table of few values, the cheapest pairs may have been taken in several columns where one would do.
  return rest.expected.length > 1 ? pairsApartFrom(column, list, rest, scope) : undefined;
}

/** A partner for every leftover, if they all match once this column is left out. */
function pairsApartFrom(column: Column, list: ListPairing, leftovers: Leftovers, scope: Scope): Pair[] | undefined {
  const isPath = column.length > 0 && column.every((key) => typeof key === 'string');
  if (!isPath || leftovers.received.length !== leftovers.expected.length) return undefined;
  const apart = scope.with(compileOptions('', { except: [column as string[]] }, {}));
  const [received, expected] = (['received', 'expected'] as const).map((side) =>
    leftovers[side].map((at) => list[side][at]),
  );
  if (!isReordered(received, expected, apart, [])) return undefined;
  const { partners, count } = pairAsManyAsPossible(received, expected, apart);
  if (count < expected.length) return undefined;
  return leftovers.expected.map((wanted, at) => ({ item: leftovers.received[partners[at]], wanted }));
}
