// Any two rows of one table agree in something: a currency, a state. So a pair of leftovers is taken for one row that
// went wrong only if it is more alike than the most alike two different rows are.

import type { Scope } from '../../core/comparison/scope.js';
import { type Leftovers, positionsUpTo, sampleOf } from '../../core/pairing/pairing.js';
import type { List } from '../../core/values/guards.js';
import type { ListPairing } from '../differences/place.js';
import type { WeighedPair } from './closest.js';
import { type Column, cellAt, columnsOf, isIgnored, UNKNOWN } from './columns.js';
import { identityOf, idOf } from './identity.js';
import { canBeAlike } from './likeness.js';

/** The rows sampled from each list. Each brings the next one along, since in a sorted table neighbours are most alike. */
const SAMPLED = 64;
/** In fewer rows, a column may well have no repeat by chance. */
const PROVES_UNIQUE = 20;
/** A time or a title identifies a row, though a few may share one. */
const NEARLY_ALL = 0.95;
/** Among this many strangers, the best of all their combinations beats the sample by chance. */
const CROWD = 3;
/** Two fields may go wrong together, as an id and a number made from it. Three make another row. */
const OWN_FIELDS = 3;

interface Table {
  /** The columns that the expected rows ask about. */
  readonly columns: Column[];
  /** The fewest of them in which two different rows of one list differ. */
  readonly leastDistance: number;
  /** Those in which hardly any two rows agree. */
  readonly varied: Column[];
  /** Those of them that can be trusted to identify a row. */
  readonly unique: Column[];
}

function sampleTable(list: ListPairing, wanted: number, scope: Scope): Table {
  const columns = columnsOf(list.expected[wanted], scope).filter((column) => !isIgnored(column, scope));
  const cellsOf = (rows: List): unknown[][] => {
    const picks = sampleOf(positionsUpTo(rows.length), SAMPLED).flatMap((at) => [
      at,
      Math.min(at + 1, rows.length - 1),
    ]);
    // A number beside the rows is no row, however few columns it differs in.
    const cells = [...new Set(picks)]
      .filter((at) => canBeAlike(rows[at]))
      .map((at) => columns.map((column) => cellAt(rows[at], column, scope)));
    scope.run.steps += cells.length * (cells.length + columns.length);
    return cells.filter((row) => !row.includes(UNKNOWN));
  };
  const samples = [cellsOf(list.expected), cellsOf(list.received)];
  let leastDistance = Number.POSITIVE_INFINITY;
  for (const rows of samples) {
    for (let a = 1; a < rows.length; a++) {
      for (let b = 0; b < a; b++)
        leastDistance = Math.min(leastDistance, distanceOf(rows[a], rows[b]) || leastDistance);
    }
  }
  const rows = samples[samples[0].length < samples[1].length ? 1 : 0];
  const varied = columns.filter((_, at) => new Set(rows.map((row) => row[at])).size >= NEARLY_ALL * rows.length);
  const unique = varied.filter((column) => column === columns[0] || rows.length >= PROVES_UNIQUE);
  return { columns, leastDistance, varied, unique };
}

function distanceOf(a: unknown[], b: unknown[]): number {
  let distance = 0;
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) distance++;
  return distance;
}

/** The pairs that are more than two rows of one table. */
export function withoutStrangers(list: ListPairing, pairs: WeighedPair[], scope: Scope): WeighedPair[] {
  const { received, expected } = list;
  const { columns, leastDistance, varied, unique } = sampleTable(list, pairs[0].wanted, scope);
  if (leastDistance === Number.POSITIVE_INFINITY) return pairs;
  const identity = identityOf(list, pairs[0].wanted, scope);
  const agreeIn = ({ item, wanted }: WeighedPair, column: Column, read = cellAt): boolean => {
    const cell = read(expected[wanted], column, scope);
    return cell !== undefined && cell === read(received[item], column, scope);
  };
  const isSure = (pair: WeighedPair): boolean =>
    (pair.faults <= 1 && pair.faults < leastDistance) || (!!identity && agreeIn(pair, identity, idOf as typeof cellAt));
  // A short list may have no two rows that are alike. What makes each row its own still tells another row.
  const isOwnRow = (pair: WeighedPair): boolean => {
    const unlike = Math.min(pair.faults, varied.filter((column) => !agreeIn(pair, column)).length);
    return unlike >= OWN_FIELDS && 2 * unlike > varied.length;
  };
  const isLikely = (pair: WeighedPair): boolean =>
    // Another id speaks for another row, unless most of the rest agrees.
    (!identity || 2 * pair.faults <= columns.length) &&
    ((pair.faults < leastDistance && !isOwnRow(pair)) || unique.some((column) => agreeIn(pair, column)));
  const alike = pairs.filter((pair) => isSure(pair) || isLikely(pair));
  const strangers = pairs.length - alike.length;
  return strangers >= CROWD && strangers > alike.length ? alike.filter(isSure) : alike;
}

/** Whether the items that stand in each other's place in an ordered list are all other rows, with other ids. */
export function strangersInPlace(list: ListPairing, { received, expected }: Leftovers, scope: Scope): boolean {
  if (received.length === 0 || received.length !== expected.length) return false;
  const identity = identityOf(list, expected[0], scope);
  if (identity === undefined) return false;
  const idAt = (rows: List, at: number): unknown => idOf(rows[at], identity, scope);
  if (idAt(list.received, received[0]) === idAt(list.expected, expected[0])) return false;
  const ids = new Set(received.map((at) => idAt(list.received, at)));
  if (ids.has(undefined) || expected.some((at) => ids.has(idAt(list.expected, at)))) return false;
  const { columns, leastDistance } = sampleTable(list, expected[0], scope);
  const differs = (item: unknown, wanted: unknown, column: Column): boolean =>
    cellAt(item, column, scope) !== cellAt(wanted, column, scope);
  return (
    // Cells are compared as they are, which says nothing where an option forgives some differences.
    !scope.isLoose &&
    scope.conversion === undefined &&
    sampleOf(positionsUpTo(expected.length), SAMPLED).every((at) => {
      const [item, wanted] = [list.received[received[at]], list.expected[expected[at]]];
      const faults = columns.filter((column) => differs(item, wanted, column)).length;
      return faults >= leastDistance && 2 * faults > columns.length && faults > 1;
    })
  );
}
