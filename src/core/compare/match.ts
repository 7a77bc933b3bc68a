// The one walk over both values. It answers yes or no, and with a sink it also records every difference.
// Each level of nesting costs the stack a frame of `match` and one of a comparer. Both are kept small, and
// `comparerFor` returns a function instead of calling it, so that 2,000 levels of objects and arrays fit.

import type { Sink } from '../differences/sink.js';
import { leafRuleOf } from '../leaves/leaf-rule-of.js';
import { enter, leave } from '../recursion.js';
import { type AsymmetricMatcher, isAsymmetric, RULE } from '../rule.js';
import { Run } from '../run.js';
import type { Runner, Tester } from '../runner.js';
import type { Scope } from '../scope.js';
import { isSameClass } from '../values/classes.js';
import { isRegExp } from '../values/containers.js';
import { isObject } from '../values/guards.js';
import { timeOfDate } from '../values/instant.js';
import { MISSING } from '../values/keys.js';
import { primitiveView } from '../values/view.js';
import { isBareDate, isBareRecord } from '../values/view-of.js';
import { matchFields } from './fields.js';
import { matchForeign } from './foreign.js';
import { comparerOfArrays } from './lists.js';
import { matchViews } from './views.js';

const { is } = Object;
const { isArray } = Array;

/** Compares two converted values, of the types that it was chosen for. */
export type Comparer = (received: never, expected: never, scope: Scope, sink?: Sink) => boolean;

/** The scope at the root of a new comparison. */
export function startComparison(runner: Runner, negated = false): Scope {
  return new Run(match, runner).root(negated);
}

/** A failure always leaves the sink at least one difference. */
function match(this: Scope, received: unknown, expected: unknown, sink?: Sink): boolean {
  if (this.ignored) return true;
  this.run.steps++;
  const countBefore = sink === undefined ? 0 : sink.log.count;
  let matched = isObject(expected)
    ? enter(this.run, received, expected, this, sink?.budget)
    : matchPrimitive(received, expected, this);
  if (matched === undefined) {
    if (isAsymmetric(expected) && !this.settings.literal) matched = matchAsymmetric(received, expected, this, sink);
    else matched = askTesters(received, expected, this);
    if (matched === undefined) {
      const actual = this.convert(received) as never;
      const wanted = this.convertExpected(expected) as never;
      matched = comparerFor(actual, wanted, this, sink)(actual, wanted, this, sink);
    }
    leave(this.run, matched, sink?.budget);
  } else if (!matched && sink !== undefined && isObject(expected)) return failAgain(received, expected, sink);
  if (sink === undefined) return matched;
  if (matched) sink.log.agreed++;
  else if (sink.log.count === countBefore) failWhole(received, expected, this, sink);
  return matched;
}

function matchPrimitive(received: unknown, expected: unknown, scope: Scope): boolean {
  const verdict = askTesters(received, expected, scope);
  if (verdict !== undefined) return verdict;
  if (scope.conversion !== undefined)
    return matchViews(scope.convert(received), scope.convertExpected(expected), scope);
  if ((received === expected && expected !== 0) || is(received, expected)) return true;
  return (
    scope.isLoose &&
    typeof expected !== 'function' &&
    leafRuleOf(primitiveView(expected), scope).matches(scope.run.views.of(received))
  );
}

/** The commonest values skip the making of views, which would lead to the same comparers. */
function comparerFor(received: unknown, expected: unknown, scope: Scope, sink: Sink | undefined): Comparer {
  if (!isObject(received) || !isObject(expected)) return matchViews;
  const { strict, within } = scope.settings;
  if (strict && !isSameClass(received, expected)) return matchViews;
  if (isArray(expected)) return isArray(received) ? comparerOfArrays(received, expected, scope, sink) : matchViews;
  if (isBareDate(expected)) return isBareDate(received) && !scope.isLoose ? matchDates : matchViews;
  const mayBeInstant = within !== undefined && 'toJSON' in expected;
  const areRecords = isBareRecord(expected) && isBareRecord(received) && !mayBeInstant;
  return areRecords && scope.selection === undefined ? matchFields : matchViews;
}

function matchDates(received: Date, expected: Date): boolean {
  return is(timeOfDate(received), timeOfDate(expected));
}

function failAgain(received: unknown, expected: unknown, sink: Sink): false {
  return sink.fail({ kind: 'alreadyReported' }, received, expected);
}

/** Records that two values differ as wholes, since nothing inside them said how. */
export function failWhole(received: unknown, expected: unknown, scope: Scope, sink: Sink): false {
  if (received === MISSING) return sink.fail({ kind: 'missingKey', scope }, received, expected);
  if (isAsymmetric(expected) && !scope.settings.literal) return sink.fail({ kind: 'pattern' }, received, expected);
  const [actual, wanted] = [scope.convert(received), scope.convertExpected(expected)];
  return sink.fail({ kind: isSameType(actual, wanted) ? 'value' : 'type', scope }, actual, wanted);
}

function isSameType(received: unknown, expected: unknown): boolean {
  if (!isObject(expected)) return typeof received === typeof expected && !isObject(received);
  if (typeof received === 'string') return isRegExp(expected);
  return isObject(received) && isSameClass(received, expected);
}

function matchAsymmetric(received: unknown, expected: AsymmetricMatcher, scope: Scope, sink?: Sink): boolean {
  const rule = expected[RULE];
  scope.run.stack.countTwice();
  if (received === MISSING && !rule?.seesMissing) return false;
  return rule ? rule.match(received, scope, sink) : matchForeign(received, expected, scope, sink);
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

const TESTER_CONTEXT = {
  equals: (a: unknown, b: unknown, testers: Tester[] = []): boolean => startComparison({ testers }).match(a, b),
};
