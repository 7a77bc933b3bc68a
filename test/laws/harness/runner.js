import assert from 'node:assert';
import { matchers } from 'expect-unordered';
import fc from 'fast-check';
import { settle } from '../naive/cycles.js';
import { matches } from '../naive/match.js';
import { rootScope } from '../naive/scope.js';

let context;
expect.extend({
  toLendItsContext() {
    context = { customTesters: this.customTesters, utils: this.utils, promise: this.promise };
    return { pass: true, message: String };
  },
});

/** The `this` that the running runner gives to a matcher. */
function runnerContext() {
  if (context === undefined) expect(null).toLendItsContext();
  return context;
}

export function naiveScope(isNot = false, guard = undefined) {
  const { customTesters, utils } = runnerContext();
  return rootScope({ testers: customTesters, iterableEquality: utils.iterableEquality, guard }, isNot);
}

/** Whether the naive matcher finds a match. `twin` is the pattern that means what the matcher does. */
function naiveVerdict({ received, twin, isNot, hasCycles }) {
  const compare = (guard) => matches(received, twin, naiveScope(isNot, guard));
  return hasCycles ? settle(compare) : compare();
}

/** Whether the matcher finds a match. It is called directly, which spares a failure its message and its stack. */
export const verdict = (assertion) => resultOf(assertion).pass;

function resultOf({ matcher, received, expected, options, isNot }) {
  return matchers[matcher].call({ ...runnerContext(), isNot }, received, expected, options);
}

/** Discards a case in which a slip counts against the test. The naive matcher knows none, and near misses have a law of their own. */
export function discardIfSlip(assertion) {
  const hasSlip = (isNot) => /is\s+almost\s+the\s+forbidden/.test(resultOf({ ...assertion, isNot }).message());
  fc.pre(!hasSlip(false) && !hasSlip(true));
}

export function agreesWithNaive(assertion) {
  const wanted = naiveVerdict(assertion);
  const actual = verdict(assertion);
  if (actual !== wanted) discardIfSlip(assertion);
  assert.strictEqual(actual, wanted, `the naive matcher says ${wanted}`);
  return wanted;
}

/** The message that the assertion fails with in the runner's `expect`, or nothing if it passes. */
export function failureOf({ matcher, received, expected, options, isNot }) {
  try {
    (isNot ? expect(received).not : expect(received))[matcher](expected, options);
  } catch (error) {
    if (/^(Type|Range)Error$/.test(error.name)) throw error;
    return error.message;
  }
}
