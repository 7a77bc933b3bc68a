import { isAbsentByOption } from '../comparison/absence.js';
import { isSealed, isSelectedByKey, scopeInsideBoth } from '../comparison/child-scope.js';
import type { Reporter } from '../comparison/reporter.js';
import type { Scope } from '../comparison/scope.js';
import { leafRuleOf } from '../leaves/leaf-rule-of.js';
import { isCloseInTime } from '../leaves/time.js';
import { EXACT } from '../options/patch.js';
import { isSameClass } from '../values/classes.js';
import { isPlainObject } from '../values/containers.js';
import { conflictingLabels } from '../values/families/value-objects.js';
import { isObject } from '../values/guards.js';
import {
  type BinaryView,
  isDecimal,
  type ListView,
  type MapView,
  OBJECT,
  type SetView,
  textOf,
  type View,
} from '../values/view.js';
import { matchKeysOf, matchSelection } from './fields.js';
import { matchAnyOrder, matchInOrder, matchListView } from './lists.js';
import { matchMapView } from './maps.js';

/** The definition of equality, for two values that were converted already. */
export function matchViews(receivedValue: unknown, expectedValue: unknown, outer: Scope, given?: Reporter): boolean {
  const received = outer.run.views.of(receivedValue);
  const expected = outer.run.views.of(expectedValue);
  const verdict = verdictAsWholes(received, expected, outer);
  if (verdict !== undefined) return verdict || reportHiddenDifference(received, expected, outer, given);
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
      return matchKeysOf(received, expected, scope, reporter);
  }
}

/** The verdict, if it does not depend on the parts. Where there is none, the received value is of a kind that fits. */
function verdictAsWholes(received: View, expected: View, scope: Scope): boolean | undefined {
  const { strict, partial, literal } = scope.settings;
  if (isAbsentByOption(expected.value, scope) && isAbsentByOption(received.value, scope)) return true;
  const hasClass = isObject(received.value) || typeof received.value === 'function';
  if (strict && hasClass && isObject(expected.value) && !isSameClass(received.value as object, expected.value))
    return false;
  const isSelected = isSelectedByKey(expected, scope);
  if (isSelected && expected.isWhole) return undefined;
  if (strict && utcOffsetOf(received) !== utcOffsetOf(expected)) return false;
  if (expected.kind === 'leaf') return leafRuleOf(expected, scope).matches(received);
  if (expected.kind === 'opaque') return received.value === expected.value;
  if ('secret' in expected && !isSelected) return 'secret' in received && received.secret === expected.secret;
  // Equal texts can hide different fields, so they are no reason to skip the fields.
  const isClose =
    isSealed(expected) && textOf(received) === textOf(expected) ? undefined : isCloseInTime(received, expected, scope);
  if (isClose !== undefined) return isClose;
  if (expected.family === OBJECT && !expected.isWhole && (partial || isSelected))
    return received.keys === 'none' ? false : undefined;
  if (isDecimal(received) && !literal && isPlainObject(expected.value)) return undefined;
  return received.kind === expected.kind && received.family === expected.family ? undefined : false;
}

const utcOffsetOf = (view: View): number | undefined => ('utcOffset' in view ? view.utcOffset : undefined);

/** Where two instants or two decimals print alike, reports what tells them apart. */
function reportHiddenDifference(received: View, expected: View, scope: Scope, reporter: Reporter | undefined): false {
  if (reporter === undefined) return false;
  const report = (key: unknown, ...sides: [unknown, unknown]): false =>
    reporter.at(key, ...sides).fail({ kind: 'value', scope: scope.with(EXACT) }, ...sides);
  const offsets = [utcOffsetOf(received), utcOffsetOf(expected)] as const;
  if (scope.settings.strict && !offsets.includes(undefined) && offsets[0] !== offsets[1])
    return report('utcOffset()', ...offsets);
  if (isDecimal(received) && isDecimal(expected) && received.text === expected.text) {
    for (const key of conflictingLabels(received, expected))
      report(key, received.labels.get(key), expected.labels.get(key));
  }
  return false;
}
