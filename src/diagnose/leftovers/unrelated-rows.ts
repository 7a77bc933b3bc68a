// Any two rows of one table agree in something, such as a currency or a state. So a pair of leftovers is taken for one
// row that went wrong only if the two are more alike than any two different rows in a sample of the table.
import { type Leftovers, type List, positionsUpTo, type Scope, sampleOf } from '../../core/index.js';
import type { ListPairing } from '../differences/place.js';
import type { ScoredPair } from './closest.js';
import { type ColumnPath, cellAt, columnsOf, isIgnored, UNKNOWN } from './columns.js';
import { idColumnOf, idOf } from './ids.js';
import { canBeAlike } from './likeness.js';

/** Each sampled row brings the next one along, since in a sorted table neighbours are most alike. */
const SAMPLE_SIZE = 64;
/** In fewer rows than this, a column may have no repeated value by chance. */
const MIN_ROWS_FOR_UNIQUE = 20;
/** A column counts as varied if this share of its values differ. A time or a title may be shared by a few rows. */
const VARIED_SHARE = 0.95;
/** With this many unrelated rows, some look alike by chance, so only the certain pairs are kept. */
const MANY_UNRELATED = 3;
/** Two fields may go wrong together, as an id and a number made from it do. Three suggest another row. */
const MIN_FIELDS_OF_ANOTHER_ROW = 3;

interface TableSample {
  /** The columns that the expected rows ask about. */
  readonly columns: ColumnPath[];
  /** The fewest columns in which two different rows of one list differ. */
  readonly minDistance: number;
  /** The columns in which hardly any two rows agree. */
  readonly varied: ColumnPath[];
  /** The varied columns that can be trusted to identify a row. */
  readonly unique: ColumnPath[];
}

function sampleTable(list: ListPairing, expectedAt: number, scope: Scope): TableSample {
  const columns = columnsOf(list.expected[expectedAt], scope).filter((column) => !isIgnored(column, scope));
  const cellsOf = (rows: List): unknown[][] => {
    const last = rows.length - 1;
    const positions = sampleOf(positionsUpTo(rows.length), SAMPLE_SIZE).flatMap((at) => [at, Math.min(at + 1, last)]);
    // A number that stands among the rows is no row, however few columns it differs in.
    const cells = [...new Set(positions)]
      .filter((at) => canBeAlike(rows[at]))
      .map((at) => columns.map((column) => cellAt(rows[at], column, scope)));
    scope.run.steps += cells.length * (cells.length + columns.length);
    return cells.filter((row) => !row.includes(UNKNOWN));
  };
  const samples = [cellsOf(list.expected), cellsOf(list.received)];
  let minDistance = Number.POSITIVE_INFINITY;
  for (const rows of samples) {
    for (let a = 1; a < rows.length; a++) {
      for (let b = 0; b < a; b++) minDistance = Math.min(minDistance, distanceOf(rows[a], rows[b]) || minDistance);
    }
  }
  const rows = samples[samples[0].length < samples[1].length ? 1 : 0];
  const varied = columns.filter((_, at) => new Set(rows.map((row) => row[at])).size >= VARIED_SHARE * rows.length);
  const unique = varied.filter((column) => column === columns[0] || rows.length >= MIN_ROWS_FOR_UNIQUE);
  return { columns, minDistance, varied, unique };
}

function distanceOf(a: unknown[], b: unknown[]): number {
  let distance = 0;
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) distance++;
  return distance;
}

/** Drops the pairs that are no more alike than two different rows of the table are. */
export function withoutUnrelated(list: ListPairing, pairs: ScoredPair[], scope: Scope): ScoredPair[] {
  const { received, expected } = list;
  const { columns, minDistance, varied, unique } = sampleTable(list, pairs[0].expectedAt, scope);
  if (minDistance === Number.POSITIVE_INFINITY) return pairs;
  const idColumn = idColumnOf(list, pairs[0].expectedAt, scope);
  const agreeIn = ({ receivedAt, expectedAt }: ScoredPair, column: ColumnPath, read: typeof idOf = cellAt): boolean => {
    const cell = read(expected[expectedAt], column, scope);
    return cell !== undefined && cell === read(received[receivedAt], column, scope);
  };
  const isCertain = (pair: ScoredPair): boolean =>
    (pair.faults <= 1 && pair.faults < minDistance) || (idColumn !== undefined && agreeIn(pair, idColumn, idOf));
  // In a short list no two rows may be alike, so that any pair is closer. Its varied columns still show another row.
  const isAnotherRow = (pair: ScoredPair): boolean => {
    const unlike = Math.min(pair.faults, varied.filter((column) => !agreeIn(pair, column)).length);
    return unlike >= MIN_FIELDS_OF_ANOTHER_ROW && 2 * unlike > varied.length;
  };
  const isLikely = (pair: ScoredPair): boolean =>
    // Another id suggests another row, unless most of the other columns agree.
    (idColumn === undefined || 2 * pair.faults <= columns.length) &&
    ((pair.faults < minDistance && !isAnotherRow(pair)) || unique.some((column) => agreeIn(pair, column)));
  const related = pairs.filter((pair) => isCertain(pair) || isLikely(pair));
  const unrelated = pairs.length - related.length;
  return unrelated >= MANY_UNRELATED && unrelated > related.length ? related.filter(isCertain) : related;
}

/** Whether the items that stand in each other's place in an ordered list are all other rows, with other ids. */
export function areUnrelatedInPlace(list: ListPairing, { received, expected }: Leftovers, scope: Scope): boolean {
  if (received.length === 0 || received.length !== expected.length) return false;
  // Cells are compared here as they are, which proves nothing where an option forgives some differences.
  if (scope.isLoose || scope.conversion !== undefined) return false;
  const idColumn = idColumnOf(list, expected[0], scope);
  if (idColumn === undefined) return false;
  const idAt = (rows: List, at: number): unknown => idOf(rows[at], idColumn, scope);
  if (idAt(list.received, received[0]) === idAt(list.expected, expected[0])) return false;
  const ids = new Set(received.map((at) => idAt(list.received, at)));
  if (ids.has(undefined) || expected.some((at) => ids.has(idAt(list.expected, at)))) return false;
  const { columns, minDistance } = sampleTable(list, expected[0], scope);
  return sampleOf(positionsUpTo(expected.length), SAMPLE_SIZE).every((at) => {
    const [a, b] = [list.received[received[at]], list.expected[expected[at]]];
    const faults = columns.filter((column) => cellAt(a, column, scope) !== cellAt(b, column, scope)).length;
    return faults >= minDistance && 2 * faults > columns.length && faults > 1;
  });
}
