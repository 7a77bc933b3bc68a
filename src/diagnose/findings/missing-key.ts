// What came in place of a missing key: other keys, the same key under another name, or the same part somewhere else.
import { EXACT, isIterator, isObject, isPlainObject, keysOf, MISSING, type Patch, viewOf } from '../../core/index.js';
import type { Difference } from '../differences/difference.js';
import { isItem, nearest, type Place } from '../differences/place.js';
import { type ColumnPath, cellAt, columnsOf, keysIn, NESTED, UNKNOWN, valueAt } from '../leftovers/columns.js';
import { orNothing } from '../or-nothing.js';
import { recompare } from '../recompare.js';

export type MissingKey = Difference & { kind: 'missingKey' };

/** What an object holds that lacks an expected key. */
export interface Contents {
  readonly holder: Place;
  readonly value: unknown;
  /** False if `value` has only the keys that the test does not list. */
  readonly isWhole: boolean;
}

/** A moved part is looked for among this many values, the nearest first. */
const MAX_SEARCHED = 500;
/** A failed call leaves such keys in place of its data. They go first, so that they are not cut off. */
const SAYS_WHY = /err|message|reason|fail|detail/i;

const JSON_ALONE: Patch = { ...EXACT, settings: { ...EXACT.settings, json: true } };

/** Reads a value above the missing key. A transform that is in force at the key is not meant for that value. */
function readAbove({ scope }: MissingKey, value: unknown, path: ColumnPath = []): unknown {
  return valueAt(value, path, scope?.with(scope.settings.json ? JSON_ALONE : EXACT));
}

const holderOf = ({ place }: Difference): Place => place.parent as Place;

/** The value within which a part may have moved: its item, or else the whole received value. */
export const topOf = ({ place }: Difference): Place =>
  nearest(place.parent, (at) => isItem(at) || at.parent === undefined) as Place;

/** The keys of the received object that the expected one does not list. */
function unlistedKeysOf(difference: MissingKey): unknown[] {
  const { received, expected } = holderOf(difference);
  const holder = readAbove(difference, received);
  if (!isObject(holder)) return [];
  const fields = readAbove(difference, expected);
  const listed = new Set(isObject(fields) ? keysOf(viewOf(fields)) : []);
  return keysOf(viewOf(holder))
    .filter((key) => !listed.has(key))
    .slice(0, MAX_SEARCHED);
}

/** Undefined if the object has some keys, and the test lists them all. */
export function contentsInstead(difference: MissingKey): Contents | undefined {
  return orNothing(() => {
    const holder = holderOf(difference);
    const value = readAbove(difference, holder.received);
    if (!isPlainObject(value) || Reflect.ownKeys(value).length === 0) return { holder, value, isWhole: true };
    const rankOf = (key: unknown): number => (SAYS_WHY.test(String(key)) ? 0 : 1);
    const keys = unlistedKeysOf(difference).sort((a, b) => rankOf(a) - rankOf(b));
    const others = Object.fromEntries(keys.map((key) => [key, readAbove(difference, value, [key])]));
    return keys.length > 0 ? { holder, value: others, isWhole: false } : undefined;
  });
}

/** Whether the comparison allows other keys beside the missing one, so that they are reported nowhere else. */
export const allowsOtherKeys = ({ scope }: MissingKey): boolean => scope?.settings.partial === true;

/** Whether this value would have matched under the missing key. */
function fits(value: unknown, { expected, scope }: MissingKey): boolean {
  if (scope === undefined || value === MISSING || value === UNKNOWN) return false;
  // The test did not ask for this value, so an iterator there must stay unread.
  return recompare(scope, () => !isIterator(value) && scope.match(value, expected)) === true;
}

const withoutSpelling = (key: unknown): unknown =>
  typeof key === 'string' ? key.normalize().toLowerCase().replace(/[-_ ]/g, '') : key;

/** The key that every one of these objects has instead, and whether it always holds the expected value. */
export function findRenamed(differences: MissingKey[]): { key: unknown; hasSameValues: boolean } | undefined {
  const [first] = differences;
  const read = (each: MissingKey, key: unknown, side: 'received' | 'expected' = 'received'): unknown =>
    readAbove(each, holderOf(each)[side], [key]);
  const isRespelt = (key: unknown): boolean => withoutSpelling(key) === withoutSpelling(first.place.key);
  // Where other keys are allowed, one of them may hold `true`, or fit `anyString()`, by chance.
  const expected = new Set(differences.map((each) => cellAt(each.expected, [], undefined)));
  const mayBeChance = allowsOtherKeys(first) && expected.size === 1 && !expected.has(NESTED);
  const keys = unlistedKeysOf(first).filter((key) => !mayBeChance || isRespelt(key));
  for (const key of [...keys.filter(isRespelt), ...keys.filter((each) => !isRespelt(each))]) {
    const hasSameValues = differences.every((each) => fits(read(each, key), each));
    const isInstead = (each: MissingKey): boolean =>
      read(each, key) !== MISSING && read(each, key, 'expected') === MISSING;
    if ((hasSameValues || isRespelt(key)) && differences.every(isInstead)) return { key, hasSameValues };
  }
  return undefined;
}

/**
 * Whether the expected part is at this path below `top`. The test must expect nothing else there, unless the part is
 * the object itself, which then lacks only a wrapper.
 */
export function isMovedTo(path: ColumnPath, difference: MissingKey, top: Place): boolean {
  const value = readAbove(difference, top.received, path);
  const isVacant = value === holderOf(difference).received || readAbove(difference, top.expected, path) === MISSING;
  return isVacant && fits(value, difference);
}

/** The path from `top` at which the expected part is. A primitive must have kept its key, or any 1 would do. */
export function findMoved(difference: MissingKey, top: Place): ColumnPath | undefined {
  const { place, expected } = difference;
  if (expected === undefined) return undefined;
  const paths: ColumnPath[] = [[]];
  const seen = new Set<unknown>();
  for (const path of paths) {
    if (path.at(-1) === place.key && isMovedTo(path, difference, top)) return path;
    const value = readAbove(difference, top.received, path);
    if (!isObject(value) || seen.has(value)) continue;
    seen.add(value);
    for (const key of keysIn(value).slice(0, MAX_SEARCHED - paths.length)) paths.push([...path, key]);
  }
  return columnsOf(expected, undefined).length > 0 ? paths.find((path) => isMovedTo(path, difference, top)) : undefined;
}
