// The one walk over both values. It answers yes or no, and with a reporter it also records every difference.
// Each level of nesting costs the stack a frame of `match` and one of a comparer. Both are kept small, and
// `comparerFor` returns a function instead of calling it, so that 2,000 levels of objects and arrays fit.

import { enter, leave } from '../comparison/recursion.js';
import type { Reporter } from '../comparison/reporter.js';
import { type AsymmetricMatcher, isAsymmetric, RULE } from '../comparison/rule.js';
import { Run } from '../comparison/run.js';
import type { Runner, Tester } from '../comparison/runner.js';
import type { Scope } from '../comparison/scope.js';
import type { Patch } from '../options/patch.js';
import { forgetClasses, isSameClass } from '../values/classes.js';
import { isRegExp } from '../values/containers.js';
import { isObject } from '../values/guards.js';
import { timeOfDate } from '../values/instant.js';
import { MISSING } from '../values/keys.js';
import { isBareDate, isBareRecord } from '../values/view-of.js';
import { matchFields } from './fields.js';
import { matchForeign } from './foreign.js';
import { comparerOfItems, matchExtrasOfArrays } from './lists.js';
import { matchViews } from './views.js';

const { is } = Object;
const { isArray } = Array;

/** Compares two converted values, of the types that it was chosen for. */
export type Comparer = (received: never, expected: never, scope: Scope, reporter?: Reporter) => boolean;

/** The scope at the root of a new comparison. */
export function startComparison(runner: Runner, negated = false): Scope {
  forgetClasses();
  return new Run(match, runner).root(negated);
}

/** Whether two values match. After a failure, the reporter always has at least one difference. */
function match(this: Scope, received: unknown, expected: unknown, reporter?: Reporter): boolean {
  if (this.ignored) return true;
  this.run.steps++;
  const countBefore = reporter === undefined ? 0 : reporter.count;
  let matched = isObject(expected)
    ? enter(this.run, received, expected, this, reporter?.explanation)
    : matchPrimitive(received, expected, this);
  if (matched === undefined) {
    if (isAsymmetric(expected) && !this.settings.literal) matched = matchAsymmetric(received, expected, this, reporter);
    else matched = askTesters(received, expected, this);
    if (matched === undefined) {
      const receivedValue = this.convert(received) as never;
      const expectedValue = this.convertExpected(expected) as never;
      matched = comparerFor(receivedValue, expectedValue, this, reporter)(receivedValue, expectedValue, this, reporter);
      if ((matched || reporter !== undefined) && isArray(expectedValue) && isArray(receivedValue))
        matched = matchExtrasOfArrays(receivedValue, expectedValue, this, reporter) && matched;
    }
    leave(this.run, matched, reporter?.explanation);
  } else if (!matched && reporter !== undefined && isObject(expected))
    return failAgain(received, expected, this, reporter);
  if (reporter === undefined) return matched;
  if (matched) reporter.pass();
  else if (reporter.count === countBefore) failWhole(received, expected, this, reporter);
  return matched;
}

function matchPrimitive(received: unknown, expected: unknown, scope: Scope): boolean {
  const verdict = askTesters(received, expected, scope);
  if (verdict !== undefined) return verdict;
  if (scope.conversion !== undefined)
    return matchViews(scope.convert(received), scope.convertExpected(expected), scope);
  if ((received === expected && expected !== 0) || is(received, expected)) return true;
  return scope.isLoose && matchViews(received, expected, scope);
}

/** Arrays, Dates and plain objects go straight to the comparers that their views would lead to. */
function comparerFor(received: unknown, expected: unknown, scope: Scope, reporter: Reporter | undefined): Comparer {
  if (!isObject(received) || !isObject(expected)) return matchViews;
  const { strict, within } = scope.settings;
  if (strict && !isSameClass(received, expected)) return matchViews;
  if (isArray(expected)) return isArray(received) ? comparerOfItems(expected, true, scope, reporter) : matchViews;
  if (isBareDate(expected)) return isBareDate(received) && !scope.isLoose ? matchDates : matchViews;
  const mayBeInstant = within !== undefined && 'toJSON' in expected;
  const areRecords = isBareRecord(expected) && isBareRecord(received) && !mayBeInstant;
  return areRecords && scope.selection === undefined ? matchFields : matchViews;
}

function matchDates(received: Date, expected: Date): boolean {
  return is(timeOfDate(received), timeOfDate(expected));
}

function failAgain(received: unknown, expected: unknown, scope: Scope, reporter: Reporter): false {
  return reporter.fail({ kind: 'alreadyReported', scope }, received, expected);
}

/** Records that two values differ as wholes, where no difference inside them was reported. */
export function failWhole(received: unknown, expected: unknown, scope: Scope, reporter: Reporter): false {
  if (received === MISSING) return reporter.fail({ kind: 'missingKey', scope }, received, expected);
  if (isAsymmetric(expected) && !scope.settings.literal) return reporter.fail({ kind: 'pattern' }, received, expected);
  const sides = [scope.convert(received), scope.convertExpected(expected)] as const;
  return reporter.fail({ kind: isSameType(...sides) ? 'value' : 'type', scope }, ...sides);
}

function isSameType(received: unknown, expected: unknown): boolean {
  if (!isObject(expected)) return typeof received === typeof expected && !isObject(received);
  if (typeof received === 'string') return isRegExp(expected);
  return isObject(received) && isSameClass(received, expected);
}

function matchAsymmetric(received: unknown, expected: AsymmetricMatcher, scope: Scope, reporter?: Reporter): boolean {
  const rule = expected[RULE];
  scope.run.stack.countTwice();
  if (received === MISSING && !rule?.seesMissing) return false;
  if (rule === undefined) return matchForeign(received, expected, scope, reporter);
  return rule.match(received, scope.settings.testerEquals ? scope.with(OUT_OF_EQUALS) : scope, reporter);
}

function askTesters(received: unknown, expected: unknown, scope: Scope): boolean | undefined {
  const { testers } = scope.run.runner;
  if (testers.length === 0 || received === MISSING) return undefined;
  for (const tester of testers) {
    const verdict = tester.call(TESTER_CONTEXT, received, expected, testers);
    if (verdict !== undefined) return !!verdict;
  }
  return undefined;
}

const IN_EQUALS: Patch = { settings: { testerEquals: 'loose' } };
const IN_STRICT_EQUALS: Patch = { settings: { testerEquals: 'strict' } };
const OUT_OF_EQUALS: Patch = { settings: { testerEquals: undefined } };

/** The `this` of a custom tester. As in the runners, `isStrict` tells `undefined` from a missing key. */
const TESTER_CONTEXT = {
  equals(a: unknown, b: unknown, testers: Tester[] = [], isStrict = false): boolean {
    const root = new Run(match, { testers }).root(false);
    return root.with(isStrict ? IN_STRICT_EQUALS : IN_EQUALS).match(a, b);
  },
};
