// What came in place of a missing key: other keys, the same key under another name, or the same part somewhere else.

import { EXACT, type Patch } from '../../core/options/patch.js';
import { isIterator } from '../../core/values/containers.js';
import { isObject } from '../../core/values/guards.js';
import { keysOf, MISSING } from '../../core/values/keys.js';
import { viewOf } from '../../core/values/view-of.js';
import type { Difference } from '../differences/difference.js';
import { isItem, nearest, type Place } from '../differences/place.js';
import { type Column, cellAt, columnsOf, keysIn, NESTED, UNKNOWN, valueAt } from '../leftovers/columns.js';

export type MissingKey = Difference & { kind: 'missingKey' };

/** A part is looked for among this many values, the nearest first. */
const MOST_SEARCHED = 500;

const JSON_ALONE: Patch = { ...EXACT, settings: { ...EXACT.settings, json: true } };

/** Reads a value above the missing key. A transform in force at the key is not meant for that. */
export function readAbove({ scope }: MissingKey, value: unknown, path: Column = []): unknown {
  return valueAt(value, path, scope?.with(scope.settings.json ? JSON_ALONE : EXACT));
}

const holderOf = ({ place }: Difference): Place => place.parent as Place;

/** Where a part may have moved within: its item, or else the whole value. */
export const topOf = ({ place }: Difference): Place =>
  nearest(place.parent, (at) => isItem(at) || at.parent === undefined) as Place;

/** The keys of the received object that the expected one does not list. */
export function otherKeysOf(difference: MissingKey): unknown[] {
  const { received, expected } = holderOf(difference);
  const holder = readAbove(difference, received);
  if (!isObject(holder)) return [];
  const listed = readAbove(difference, expected);
  const isListed = new Set(isObject(listed) ? keysOf(viewOf(listed)) : []);
  return keysOf(viewOf(holder))
    .filter((key) => !isListed.has(key))
    .slice(0, MOST_SEARCHED);
}

function fits(value: unknown, { expected, scope }: MissingKey): boolean {
  // Nobody asked for this value, so an iterator there must stay unread.
  return value !== MISSING && value !== UNKNOWN && !isIterator(value) && scope?.match(value, expected) === true;
}

const spelling = (key: unknown): unknown =>
  typeof key === 'string' ? key.normalize().toLowerCase().replace(/[-_ ]/g, '') : key;

/** The key that every one of these objects has instead, and whether it always holds the expected value. */
export function findRenamed(differences: MissingKey[]): { key: unknown; hasSameValues: boolean } | undefined {
  const [first] = differences;
  const read = (each: MissingKey, key: unknown, side: 'received' | 'expected' = 'received'): unknown =>
    readAbove(each, holderOf(each)[side], [key]);
  const isNamesake = (key: unknown): boolean => spelling(key) === spelling(first.place.key);
  // Where other keys are allowed, one of them may hold `true`, or fit `anyString()`, by chance.
  const expected = new Set(differences.map((each) => cellAt(each.expected, [], undefined)));
  const mayBeChance = first.scope?.settings.partial && expected.size === 1 && !expected.has(NESTED);
  const keys = otherKeysOf(first).filter((key) => !mayBeChance || isNamesake(key));
  for (const key of [...keys.filter(isNamesake), ...keys.filter((each) => !isNamesake(each))]) {
    const hasSameValues = differences.every((each) => fits(read(each, key), each));
    const isInstead = (each: MissingKey): boolean =>
      read(each, key) !== MISSING && read(each, key, 'expected') === MISSING;
    if ((hasSameValues || isNamesake(key)) && differences.every(isInstead)) return { key, hasSameValues };
  }
  return undefined;
}

/** Whether the expected part is at this path below `top`, where nothing is expected. Or it lacks only its wrapper. */
export function isMovedTo(path: Column, difference: MissingKey, top: Place): boolean {
  const value = readAbove(difference, top.received, path);
  const isVacant = value === holderOf(difference).received || readAbove(difference, top.expected, path) === MISSING;
  return isVacant && fits(value, difference);
}

/** The path from `top` at which the expected part stands. A plain value must have kept its key: any 1 is like another. */
export function findMoved(difference: MissingKey, top: Place): Column | undefined {
  const { place, expected } = difference;
  if (expected === undefined) return undefined;
  const paths: Column[] = [[]];
  const seen = new Set<unknown>();
  for (const path of paths) {
    if (path.at(-1) === place.key && isMovedTo(path, difference, top)) return path;
    const value = readAbove(difference, top.received, path);
    if (!isObject(value) || seen.has(value)) continue;
    seen.add(value);
    for (const key of keysIn(value).slice(0, MOST_SEARCHED - paths.length)) paths.push([...path, key]);
  }
  return columnsOf(expected, undefined).length > 0 ? paths.find((path) => isMovedTo(path, difference, top)) : undefined;
}
