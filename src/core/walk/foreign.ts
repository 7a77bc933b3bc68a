import type { Reporter } from '../comparison/reporter.js';
import type { AsymmetricMatcher } from '../comparison/rule.js';
import { Run } from '../comparison/run.js';
import type { Tester } from '../comparison/runner.js';
import type { Scope } from '../comparison/scope.js';
import { NO_OPTIONS } from '../options/patch.js';
import { argumentOfMatcher } from '../pairing/constraints/matcher-argument.js';
import { isIterable, isObject } from '../values/guards.js';
import { readProperty } from '../values/keys.js';
import { matchFields } from './fields.js';

const { isArray } = Array;

/** Asks one of the runner's asymmetric matchers. The verdict is its own; we only add where it went wrong. */
export function matchForeign(
  received: unknown,
  matcher: AsymmetricMatcher,
  scope: Scope,
  reporter?: Reporter,
): boolean {
  const { run } = scope;
  // Called without a tester for iterables, Vitest's objectContaining takes any Set for any other.
  run.foreignTesters ??= [...run.runner.testers, run.runner.iterableEquality ?? ownIterableEquality(run)];
  if (matcher.asymmetricMatch(received, run.foreignTesters)) return true;
  if (reporter === undefined || !isObject(received)) return false;
  const sample = argumentOfMatcher(matcher, 'ObjectContaining');
  if (isObject(sample)) matchFields(received, sample, scope.with(NO_OPTIONS), reporter, readProperty);
  return false;
}

function ownIterableEquality({ walk, runner }: Run): Tester {
  return (a, b) => {
    if (!isIterable(a) || !isIterable(b) || isArray(a) || isArray(b)) return undefined;
    // Runners differ in which of the two is the sample.
    const scope = new Run(walk, runner).root(false);
    return scope.match(a, b) || scope.match(b, a);
  };
}
