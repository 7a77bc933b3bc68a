import type { Sink } from '../differences/sink.js';
import { sampleOf } from '../hints/samples.js';
import { NO_OPTIONS } from '../options/patch.js';
import type { AsymmetricMatcher } from '../rule.js';
import { Run } from '../run.js';
import type { Tester } from '../runner.js';
import type { Scope } from '../scope.js';
import { isIterable, isObject } from '../values/guards.js';
import { readProperty } from '../values/keys.js';
import { matchFields } from './fields.js';

const { isArray } = Array;

/** Asks one of the runner's asymmetric matchers. The verdict is its own; we only add where it went wrong. */
export function matchForeign(received: unknown, matcher: AsymmetricMatcher, scope: Scope, sink?: Sink): boolean {
  const { run } = scope;
  // Called without a tester for iterables, Vitest's objectContaining takes any Set for any other.
  run.foreignTesters ??= [...run.runner.testers, run.runner.iterableEquality ?? ownIterableEquality(run)];
  if (matcher.asymmetricMatch(received, run.foreignTesters)) return true;
  if (sink === undefined || !isObject(received)) return false;
  const sample = sampleOf(matcher, 'ObjectContaining');
  if (isObject(sample)) matchFields(received, sample, scope.with(NO_OPTIONS), sink, readProperty);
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
