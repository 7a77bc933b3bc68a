import { isAbsentByOption } from '../comparison/absence.js';
import { isSealed, isSelectedByKey, scopeInsideBoth } from '../comparison/child-scope.js';
import type { Reporter } from '../comparison/reporter.js';
import type { Scope } from '../comparison/scope.js';
import { leafRuleOf } from '../leaves/leaf-rule-of.js';
import { isCloseInTime } from '../leaves/time.js';
import { EXACT } from '../options/patch.js';
import { isSameClass } from '../values/classes.js';
import { conflictingLabels } from '../values/families/value-objects.js';
import { isObject } from '../values/guards.js';
import {
  type BinaryView,
  isDecimal,
  type ListView,
  type MapView,
  OBJECT,
  type RecordView,
  type SetView,
  textOf,
  type View,
} from '../values/view.js';
import { matchKeysOf, matchSelection } from './fields.js';
import { matchAnyOrder, matchInOrder, matchListView } from './lists.js';
import { matchMapView } from './maps.js';

/** The definition of equality, for two values that were converted already. */
export function matchViews(actual: unknown, wanted: unknown, outer: Scope, given?: Reporter): boolean {
  const received = outer.run.views.of(actual);
  const expected = outer.run.views.of(wanted);
  const verdict = verdictAsWholes(received, expected, outer);
  if (verdict !== undefined) return verdict || failLabels(received, expected, outer, given);
  const scope = scopeInsideBoth(received, expected, outer);
  if (scope === undefined) return true;
  // The insides of an id mean nothing to a reader, unless its text hides the difference.
  const reporter = isSealed(expected) && textOf(received) !== textOf(expected) ? undefined : given;
  if (isSelectedByKey(expected, outer))
    return received.keys !== 'none' && matchSelection(received, expected, scope, reporter);
  switch (expected.kind) {
    case 'leaf':
    case 'opaque':
      return false;
    case 'binary':
      return matchInOrder(
        (received as BinaryView).items(),
        expected.items(),
        expected.isTypedArray ? scope : scope.with(EXACT),
      );
    case 'list':
      return matchListView(received as ListView, expected, scope, reporter);
    case 'set':
      return matchAnyOrder((received as SetView).items(), expected.items(), scope, reporter);
    case 'map':
      return matchMapView(received as MapView, expected, scope, reporter);
    case 'record':
      return matchKeysOf(received as RecordView, expected, scope, reporter);
  }
}

/** The verdict, where it does not hang on the parts. Without one, the received value is of a kind that fits. */
function verdictAsWholes(received: View, expected: View, scope: Scope): boolean | undefined {
  const { strict, partial } = scope.settings;
  if (isAbsentByOption(expected.value, scope) && isAbsentByOption(received.value, scope)) return true;
  const hasClass = isObject(received.value) || typeof received.value === 'function';
  if (strict && hasClass && isObject(expected.value) && !isSameClass(received.value as object, expected.value))
    return false;
  const isSelected = isSelectedByKey(expected, scope);
  if (isSelected && expected.isWhole) return undefined;
  if (expected.kind === 'leaf') return leafRuleOf(expected, scope).matches(received);
  if (expected.kind === 'opaque') return received.value === expected.value;
  // One text for both says nothing of their keys.
  const isClose =
    isSealed(expected) && textOf(received) === textOf(expected) ? undefined : isCloseInTime(received, expected, scope);
  if (isClose !== undefined) return isClose;
  if (expected.family === OBJECT && !expected.isWhole && (partial || isSelected))
    return received.keys === 'none' ? false : undefined;
  return received.kind === expected.kind && received.family === expected.family ? undefined : false;
}

/** Where two decimals print alike, says which of their keys tells them apart. */
function failLabels(received: View, expected: View, scope: Scope, reporter: Reporter | undefined): false {
  if (reporter === undefined || !isDecimal(received) || !isDecimal(expected) || received.text !== expected.text)
    return false;
  for (const key of conflictingLabels(received, expected)) {
    const [actual, wanted] = [received.labels.get(key), expected.labels.get(key)];
    reporter.at(key, actual, wanted).fail({ kind: 'value', scope: scope.with(EXACT) }, actual, wanted);
  }
  return false;
}
