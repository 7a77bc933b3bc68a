// In a graph of linked entities, a wrong candidate must be turned away by its id before the walk follows its links.
// Otherwise the walk wanders through ever more wrong pairs, until it reaches the limit on depth.
import { isAsymmetric, RULE } from '../comparison/rule.js';
import type { Scope } from '../comparison/scope.js';
import { isObject } from '../values/guards.js';
import { isBareRecord } from '../values/view-of.js';

const { getOwnPropertyDescriptor, keys } = Object;
const { isArray } = Array;

/** The fields that hold objects, as four entries each: the key, the received value, the expected one and the scope. */
export type NestedFields = unknown[];

/** The rows of a table lie higher than this, and are spared the sorting. */
const MIN_DEPTH = 4;
/** A composite id has no more parts than this. */
const MAX_PARTS = 8;

/** Whether comparing with this expected value takes only a few steps, as for a Date, an ObjectId or `{ shop, number }`. */
function isShallow(expected: unknown, scope: Scope, mayHaveParts: boolean): boolean {
  if (!isObject(expected)) return true;
  if (isAsymmetric(expected)) return expected[RULE]?.parts === undefined;
  if (!isArray(expected) && !isBareRecord(expected)) {
    const view = scope.run.views.of(expected);
    if (view.kind === 'leaf' || view.kind === 'binary' || view.kind === 'opaque') return true;
    if (view.kind !== 'record') return false;
    if (view.isSealed) return true;
  }
  if (!mayHaveParts || (isArray(expected) && expected.length > MAX_PARTS)) return false;
  const names = keys(expected);
  const isPartShallow = (key: string): boolean =>
    isShallow(getOwnPropertyDescriptor(expected, key)?.value, scope, false);
  return names.length <= MAX_PARTS && names.every(isPartShallow);
}

export function putShallowFirst(nested: NestedFields, scope: Scope): void {
  if (scope.run.stack.depth < MIN_DEPTH) return;
  const deep: NestedFields = [];
  let end = 0;
  for (let at = 0; at < nested.length; at += 4) {
    if (isShallow(nested[at + 2], scope, true)) {
      nested.copyWithin(end, at, at + 4);
      end += 4;
    } else deep.push(nested[at], nested[at + 1], nested[at + 2], nested[at + 3]);
  }
  for (let at = 0; at < deep.length; at++) nested[end + at] = deep[at];
}
