// Guesses which received leftover was meant to be which expected one. The guess affects only the message.
// These steps are taken within each class first, and then for all the leftovers that remain:
// 1. Items with the same identifying value belong together, unless that column alone explains every leftover.
// 2. The others are paired by their fewest differences. Such a pair is dropped if it looks like two unrelated rows,
//    unless one column explains every leftover.
import {
  compileOptions,
  isReordered,
  type Leftovers,
  pairAsManyAsPossible,
  positionsUpTo,
  type Scope,
  sampleOf,
} from '../../core/index.js';
import type { ListPairing } from '../differences/place.js';
import type { Recorder } from '../recorder.js';
import { groupsByClass } from './by-class.js';
import { ClosestPairs, type ItemPair, reporterOfPair, type ScoredPair } from './closest.js';
import { type ColumnPath, isSameColumn } from './columns.js';
import { idColumnOf, partnersById } from './ids.js';
import { withoutUnrelated } from './unrelated-rows.js';

/** The column that most pairs differ in is chosen from a sample of this many. */
const SAMPLE_SIZE = 30;

/** Reports how each pair differs, and returns the items that resemble nothing on the other side. */
export function pairLeftovers(list: ListPairing, leftovers: Leftovers, scope: Scope, reporter: Recorder): Leftovers {
  if (leftovers.received.length === 0 || leftovers.expected.length === 0) return leftovers;
  const paired = groupsByClass(list, leftovers).flatMap((group) => pairAndReport(list, group, scope, reporter));
  const rest = without(paired, leftovers);
  return without(pairAndReport(list, rest, scope, reporter), rest);
}

function pairAndReport(list: ListPairing, leftovers: Leftovers, scope: Scope, reporter: Recorder): ItemPair[] {
  if (leftovers.received.length === 0 || leftovers.expected.length === 0) return [];
  const identified = pairsById(list, leftovers, scope, reporter);
  report(identified, list, scope, reporter);
  const rest = without(identified, leftovers);
  const closest = new ClosestPairs(list, rest, scope, reporter).pair();
  if (closest.length === 0) return identified;
  const { pairs, isOneColumn } = byOneColumn(closest, list, rest, scope, reporter);
  const kept = isOneColumn && identified.length === 0 ? pairs : withoutUnrelated(list, pairs, scope);
  report(kept, list, scope, reporter);
  return identified.concat(kept);
}

function report(pairs: ItemPair[], list: ListPairing, scope: Scope, reporter: Recorder): void {
  for (const { receivedAt, expectedAt, log } of pairs) {
    if (log !== undefined) reporter.log.absorb(log);
    const inner = log === undefined ? reporterOfPair(list, receivedAt, expectedAt, reporter) : undefined;
    if (inner ? scope.match(inner.place.received, inner.place.expected, inner) : log?.count === 0) list.matched++;
  }
}

/** The leftovers that are in none of these pairs. */
function without(pairs: ItemPair[], leftovers: Leftovers): Leftovers {
  if (pairs.length === 0) return leftovers;
  const remaining = (positions: number[], side: 'receivedAt' | 'expectedAt'): number[] => {
    if (positions.length === pairs.length) return [];
    const paired = new Set(pairs.map((pair) => pair[side]));
    return positions.filter((at) => !paired.has(at));
  };
  return {
    received: remaining(leftovers.received, 'receivedAt'),
    expected: remaining(leftovers.expected, 'expectedAt'),
  };
}

function pairsById(list: ListPairing, leftovers: Leftovers, scope: Scope, reporter: Recorder): ItemPair[] {
  const { received, expected } = leftovers;
  const idColumn = received.length + expected.length > 2 ? idColumnOf(list, expected[0], scope) : undefined;
  if (idColumn === undefined) return [];
  const pairs = partnersById(list, leftovers, idColumn, scope)
    .map((receivedAt, at) => ({ receivedAt, expectedAt: expected[at] }))
    .filter(({ receivedAt }) => receivedAt >= 0);
  // If only some ids are on both sides, the ids themselves may be what is wrong, as where each is off by one.
  if (pairs.length === 0 || pairs.length === expected.length || received.length !== expected.length) return pairs;
  const shifted = reporter.afford(scope.run, received.length, () =>
    pairsApartFrom(idColumn, list, leftovers, scope, true),
  );
  return shifted?.length === expected.length ? shifted : pairs;
}

/** Looks for more pairs that differ only in the column that most pairs differ in, and says if that explains all. */
function byOneColumn(
  closest: ScoredPair[],
  list: ListPairing,
  rest: Leftovers,
  scope: Scope,
  reporter: Recorder,
): { pairs: ScoredPair[]; isOneColumn: boolean } {
  const columns = closest.flatMap(({ column }) => (column === undefined ? [] : [column]));
  const sample = sampleOf(positionsUpTo(columns.length), SAMPLE_SIZE).map((at) => columns[at]);
  const frequencyOf = (column: ColumnPath): number => sample.filter((other) => isSameColumn(column, other)).length;
  const [column] = [...sample].sort((a, b) => frequencyOf(b) - frequencyOf(a));
  if (column === undefined) return { pairs: closest, isOneColumn: false };
  const explained = closest.filter((pair) => pair.faults === 0 || (pair.column && isSameColumn(pair.column, column)));
  const isAll = ({ length }: ItemPair[]): boolean => length === rest.received.length && length === rest.expected.length;
  const mayBeMore = explained.length < Math.min(rest.received.length, rest.expected.length);
  // The first guesses may have gone astray, by trusting the wrong column or through ties in a table of few values.
  const apart =
    (mayBeMore && reporter.afford(scope.run, rest.received.length, () => pairsApartFrom(column, list, rest, scope))) ||
    [];
  if (apart.length <= explained.length) return { pairs: closest, isOneColumn: isAll(explained) };
  const takenReceived = new Set(apart.map((pair) => pair.receivedAt));
  const takenExpected = new Set(apart.map((pair) => pair.expectedAt));
  const others = closest.filter((pair) => !takenReceived.has(pair.receivedAt) && !takenExpected.has(pair.expectedAt));
  return { pairs: [...apart, ...others], isOneColumn: isAll(apart) };
}

/** The leftovers that match once this column is left out. With `needsAll`, it gives all of them or none. */
function pairsApartFrom(
  column: ColumnPath,
  list: ListPairing,
  leftovers: Leftovers,
  scope: Scope,
  needsAll = false,
): ScoredPair[] {
  if (column.length === 0 || !column.every((key) => typeof key === 'string')) return [];
  const apart = scope.with(compileOptions('', { except: [column as string[]] }, {}));
  const [received, expected] = (['received', 'expected'] as const).map((side) =>
    leftovers[side].map((at) => list[side][at]),
  );
  if (needsAll && !isReordered(received, expected, apart, [])) return [];
  const { partners } = pairAsManyAsPossible(received, expected, apart);
  return leftovers.expected.flatMap((expectedAt, at) =>
    partners[at] < 0 ? [] : { receivedAt: leftovers.received[partners[at]], expectedAt, faults: 1, column },
  );
}
