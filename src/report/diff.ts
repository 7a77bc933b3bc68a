import { isObject, isPlainObject, MISSING, OBJECT, ownKeys, readOwn, viewOf } from '../core/index.js';
import { asCompared } from '../diagnose/differences/as-compared.js';
import type { Difference } from '../diagnose/differences/difference.js';
import { isArgument, isItem, nearest, type Place, placesOf } from '../diagnose/differences/place.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { contrast } from './contrast.js';
import { pathOf, receivedAt } from './locate.js';
import { inReadingOrder } from './named-keys.js';
import { show } from './show.js';
import { changedLines } from './text-lines.js';
import { LINE_WIDTH, wrap } from './wrap.js';

/** The runner's `this.utils.diff`. */
export type Differ = (expected: string, received: string, options: { expand: boolean }) => string | null | undefined;

/** The diff shows this many levels above a difference. */
const MAX_DIFF_DEPTH = 4;
const MAX_SIBLINGS = 2;
// Until a diff fits, it is tried with fewer differences, and then with fewer rows for a text of several lines.
const DIFFERENCE_COUNTS = [6, 5, 4, 3, 2, 1];
const TEXT_ROWS = [15, 12, 9, 5];
/** The runner puts a sign and a space before each line. */
const MARGIN = 2;

/** A branch of the small tree that holds the differences. A leaf has the text of each side that has it. */
interface Branch {
  readonly place: Place;
  readonly branches: Map<unknown, Branch>;
  sides?: { expected: string | undefined; received: string | undefined };
}

function sidesOf(difference: Difference, textRows: number): Branch['sides'] {
  const { kind, place } = difference;
  const { expected, received } = asCompared(difference);
  if ('message' in difference || kind === 'missingItem' || kind === 'order') return undefined;
  const lines = changedLines(expected, received, textRows);
  if (lines !== undefined) return { expected: lines.expected.join('\n'), received: lines.received.join('\n') };
  if (place.parent === undefined) return undefined;
  if (expected === MISSING) return place.item ? undefined : { expected: undefined, received: show(received) };
  if (received === MISSING) return { expected: show(expected), received: undefined };
  const sides = contrast(expected, received);
  return sides.expected === sides.received ? undefined : sides;
}

/** One tree for each item that has differences, and one for the rest. */
function treesOf(differences: readonly Difference[], textRows: number): Branch[] {
  const trees = new Map<Place, Branch>();
  for (const difference of differences) {
    const sides = sidesOf(difference, textRows);
    if (sides === undefined) continue;
    const places = placesOf(difference.place, nearest(difference.place.parent, isItem)).slice(-MAX_DIFF_DEPTH);
    const top = places[0]?.parent ?? difference.place;
    let branch: Branch = trees.get(top) ?? { place: top, branches: new Map() };
    trees.set(top, branch);
    for (const place of places) {
      const next: Branch = branch.branches.get(place.key) ?? { place, branches: new Map() };
      branch.branches.set(place.key, next);
      branch = next;
    }
    branch.sides = sides;
  }
  return [...trees.values()];
}

/** A few primitive fields that both sides have beside a difference, by which the reader knows the place. */
function siblingsOf({ place: { received, expected }, branches }: Branch): string[] {
  if (
    viewOf(received).family !== OBJECT ||
    viewOf(expected).family !== OBJECT ||
    ![...branches.values()].some(({ sides }) => sides)
  )
    return [];
  const isShared = (key: PropertyKey): boolean => {
    const value = readOwn(received as object, key);
    return (
      !branches.has(key) &&
      value !== undefined &&
      !isObject(value) &&
      Object.is(value, readOwn(expected as object, key))
    );
  };
  const object = expected as object;
  const keys = (isPlainObject(object) ? ownKeys(object) : inReadingOrder(object, object, ownKeys(object)))
    .slice(0, 20)
    .filter(isShared)
    .slice(0, MAX_SIBLINGS);
  return keys.map((key) => `${show(key, 60)}: ${show(readOwn(received as object, key), 60)},`);
}

function render(branch: Branch, side: 'expected' | 'received', label: string, end: string): string[] {
  if (branch.sides) return branch.sides[side] === undefined ? [] : `${label}${branch.sides[side]}${end}`.split('\n');
  const branches = [...branch.branches.values()];
  const inside = branches.flatMap((inner) => {
    const { key, item } = inner.place;
    const name = isArgument(inner.place) ? pathOf(inner.place, branch.place) : item ? `[${key}]` : show(key, 60);
    return render(inner, side, `${name}: `, ',');
  });
  const siblings = orNothing(() => siblingsOf(branch)) ?? [];
  const [open, close] = branches[0].place.item ? '[]' : '{}';
  return [`${label}${open}`, ...[...inside, ...siblings].map((line) => `  ${line}`), `${close}${end}`];
}

/**
 * The runner's diff of as many of the differences as fit. The runner is given texts and never the user's objects.
 * On those it would miss getters, show satisfied patterns as differences, and let escape sequences through.
 */
export function diffOf(
  differences: readonly Difference[],
  differ: Differ,
  fits: (diff: string) => boolean,
): string | undefined {
  const amounts = [differences.length, ...DIFFERENCE_COUNTS.filter((amount) => amount < differences.length)];
  const tries = [...amounts.map((amount) => [amount, TEXT_ROWS[0]]), ...TEXT_ROWS.slice(1).map((rows) => [1, rows])];
  for (const [amount, textRows] of tries) {
    const trees = treesOf(differences.slice(0, amount), textRows);
    if (trees.length === 0) return undefined;
    const isLabelled = trees.length > 1 || amount < differences.length;
    const [expected, received] = (['expected', 'received'] as const).map((side) =>
      trees
        .flatMap((tree) => render(tree, side, isLabelled ? `${receivedAt(tree.place)} ` : '', ''))
        .flatMap((line) => wrap(line, LINE_WIDTH - MARGIN))
        .join('\n'),
    );
    const diff = differ(expected, received, { expand: true });
    if (!diff || fits(diff)) return diff ?? undefined;
  }
  return undefined;
}
