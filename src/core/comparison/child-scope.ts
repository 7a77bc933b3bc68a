// What is in force inside an expected object. The walk and the constraints both ask here, so that they cannot disagree.
import { EXACT, type Patch } from '../options/patch.js';
import { type Cursor, holdsBelow } from '../options/path.js';
import { classOf } from '../values/classes.js';
import { hasMethod, isObject, type List } from '../values/guards.js';
import { timeOfView } from '../values/instant.js';
import { keysOf, MISSING, readKey } from '../values/keys.js';
import { isDecimal, JSON_KEY, OBJECT, TEXT_KEY, textOf, type View } from '../values/view.js';
import type { Scope } from './scope.js';

/** Whether a path has no more keys to name: it has ended, or only `**` is left. */
const hasEnded = ({ step, next }: Cursor): boolean =>
  step === undefined || (step.type === 'deep' && next.step === undefined);

const WHOLE: Patch = { settings: { partial: false } };
/** Switches off every option, but for the paths that go on inside. */
const SEALED: Patch = { settings: EXACT.settings, drops: hasEnded };
/** The same for the order options and the tolerances alone. */
const IN_ORDER_AND_EXACT: Patch = {
  settings: { ignoreOrder: false, outermostUnordered: false, within: undefined },
  drops: (cursor) => hasEnded(cursor) && (cursor.origin.option === 'ignoreOrder' || cursor.origin.option === 'within'),
};
const NUMBERS_IN_ORDER: Patch = { settings: { numbersKeepOrder: true } };
/** A path of `transform` that ends at an instance was applied to it, and is not applied again to its text. */
const TRANSFORMED: Patch = {
  drops: (cursor) => cursor.origin.option === 'transform' && cursor.step === undefined && !holdsBelow(cursor),
};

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
  if (expected.kind === 'record' && expected.isUnread) return undefined;
  // Here `only` names none of the object's keys, so the object is compared as it is.
  if (scope.selection !== undefined) return scope.with(EXACT);
  return scope.with(isSealed(expected) ? SEALED : WHOLE);
}

/** The same, once the received object is known. This may only tighten, so the constraints need not know of it. */
export function scopeInsideBoth(received: View, expected: View, outer: Scope): Scope | undefined {
  const scope = scopeInside(expected, outer);
  if (scope === undefined) return undefined;
  // A plain object reads the digits of a decimal, which no option may reorder or round.
  if (isDecimal(received) && !scope.settings.partial && !scope.selection) return scope.with(IN_ORDER_AND_EXACT);
  // The same numbers in another order make another address.
  const text = textOf(expected);
  return text !== undefined && text !== textOf(received) ? scope.with(NUMBERS_IN_ORDER) : scope;
}

/**
 * The scope for one field of an object. `holder` is the object, or the `fields()` of its view.
 * It is `scope.key(key)`, but for an instance's text and for a value object among its internals.
 */
export function scopeOfField(holder: object, key: unknown, value: unknown, scope: Scope): Scope {
  const inner = scope.key(key);
  if (typeof key !== 'string') return inner;
  const isText = key === JSON_KEY || key === TEXT_KEY;
  if ((!isText && key[0] !== '_') || classOf(holder).builtIn === OBJECT) return inner;
  // `only` can select a part of an object, and not of a string.
  if (isText) return scope.selection !== undefined && !isObject(value) ? inner : scope.with(TRANSFORMED);
  if (inner.ignored || !isObject(value)) return inner;
  return isValueObject(inner.viewOfExpected(value)) ? scope.with(IN_ORDER_AND_EXACT).key(key) : inner;
}

/** An instance that knows its own equality, as a document's path does. A decimal or an instant is measured whole. */
function isValueObject(view: View): boolean {
  const hasEquality = hasMethod(view.value, 'equals') || hasMethod(view.value, 'isEqual');
  if (!hasEquality || classOf(view.value as object).builtIn === OBJECT) return false;
  return view.kind !== 'leaf' && timeOfView(view) === undefined;
}

/** Whether the items of this expected array may come in any order. */
export function isUnordered(expected: List, { unordered, settings }: Scope): boolean {
  if (!unordered || !settings.numbersKeepOrder || settings.ignoreOrder === 'named') return unordered;
  return !Array.prototype.every.call(expected, (item) => typeof item === 'number' || typeof item === 'bigint');
}
