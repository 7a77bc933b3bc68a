// What is in force inside an expected object. The walk and the hints both ask here, so that they cannot disagree.
import { EXACT, type Patch } from './options/patch.js';
import type { Scope } from './scope.js';
import { keysOf, MISSING, readKey } from './values/keys.js';
import { GETTER_LEVELS, OBJECT, type View } from './values/view.js';

const WHOLE: Patch = { settings: { partial: false } };
const IN_GETTERS = Array.from(
  { length: GETTER_LEVELS },
  (_, level): Patch => ({ settings: { getterLevel: level + 1 } }),
);

/** Whether just the keys that `only` leads to are compared, whatever kind of object was received. */
export function isSelectedByKey(expected: View, { selection }: Scope): boolean {
  if (selection === undefined) return false;
  if (!expected.isWhole) return expected.family === OBJECT;
  return selection.keys.some((key) => readKey(expected, key) !== MISSING);
}

/** The keys to try on the way to the paths of `only`. */
export function selectedKeys({ selection }: Scope, sides: readonly View[]): Iterable<unknown> {
  const { keys = [], hasWildcard } = selection ?? {};
  return hasWildcard ? new Set([...keys, ...sides.flatMap(keysOf)]) : keys;
}

/** The scope for the parts of an object that is not selected by key, or undefined if they are too deep to be read. */
export function scopeInside(expected: View, scope: Scope): Scope | undefined {
  if (!expected.isWhole) return scope;
  // If `only` is on its way here, it names none of the object's keys, and so the object is compared as it is.
  const whole = scope.with(scope.selection === undefined ? WHOLE : EXACT);
  if (expected.kind !== 'record' || !expected.isMadeOfGetters) return whole;
  const deeper = IN_GETTERS[scope.settings.getterLevel];
  return deeper && whole.with(deeper);
}
