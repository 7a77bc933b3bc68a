// What is in force inside an expected object. The walk and the constraints both ask here, so that they cannot disagree.
import { EXACT, type Patch } from '../options/patch.js';
import type { List } from '../values/guards.js';
import { keysOf, MISSING, readKey } from '../values/keys.js';
import { GETTER_LEVELS, OBJECT, textOf, type View } from '../values/view.js';
import type { Scope } from './scope.js';

const WHOLE: Patch = { settings: { partial: false } };
/** Only a path that goes on by some key still applies. One that has ended, or ends in `**`, does not. */
const SEALED: Patch = {
  settings: EXACT.settings,
  drops: ({ step, next }) => step === undefined || (step.type === 'deep' && next.step === undefined),
};
const NUMBERS_IN_ORDER: Patch = { settings: { numbersKeepOrder: true } };
const IN_GETTERS = Array.from(
  { length: GETTER_LEVELS },
  (_, level): Patch => ({ settings: { getterLevel: level + 1 } }),
);

export const isSealed = (view: View): boolean => view.kind === 'record' && view.isSealed === true;

/** Whether just the keys that `only` leads to are compared, whatever kind of object was received. */
export function isSelectedByKey(expected: View, { selection }: Scope): boolean {
  if (selection === undefined) return false;
  if (!expected.isWhole) return expected.family === OBJECT;
  if (isSealed(expected) && selection.hasWildcard) return true;
  return selection.keys.some((key) => readKey(expected, key) !== MISSING);
}

/** The keys to try on the way to the paths of `only`. */
export function selectedKeys({ selection }: Scope, sides: readonly View[]): Iterable<unknown> {
  const { keys = [], hasWildcard } = selection ?? {};
  return hasWildcard ? new Set([...keys, ...sides.flatMap(keysOf)]) : keys;
}

/** The scope for the parts of an expected object, or undefined if they are too deep to be read. */
export function scopeInside(expected: View, scope: Scope): Scope | undefined {
  if (!expected.isWhole) return scope;
  if (isSelectedByKey(expected, scope)) return isSealed(expected) ? scope.with(SEALED) : scope;
  // If `only` is on its way here, it names none of the object's keys, and so the object is compared as it is.
  const whole = scope.with(scope.selection !== undefined ? EXACT : isSealed(expected) ? SEALED : WHOLE);
  if (expected.kind !== 'record' || !expected.isMadeOfGetters) return whole;
  const deeper = IN_GETTERS[scope.settings.getterLevel];
  return deeper && whole.with(deeper);
}

/** The same, once the received object is known. This may only tighten, so the constraints need not know of it. */
export function scopeInsideBoth(received: View, expected: View, outer: Scope): Scope | undefined {
  const scope = scopeInside(expected, outer);
  const text = textOf(expected);
  // The same numbers in another order make another address.
  return scope !== undefined && text !== undefined && text !== textOf(received) ? scope.with(NUMBERS_IN_ORDER) : scope;
}

/** Whether the items of this expected array may come in any order. */
export function isUnordered(expected: List, { unordered, settings }: Scope): boolean {
  if (!unordered || !settings.numbersKeepOrder || settings.ignoreOrder === 'named') return unordered;
  return !Array.prototype.every.call(expected, (item) => typeof item === 'number' || typeof item === 'bigint');
}
