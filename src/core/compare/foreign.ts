import type { Change } from '../options/options.js';
import { sampleOf } from '../pairing/samples.js';
import type { AsymmetricMatcher } from '../rule.js';
import { EXACT, Run, type Scope, type Tester } from '../scope.js';
import type { Sink } from '../sink.js';
import { isIterable, isObject } from '../values/kind.js';
import { matchFields } from './fields.js';

const { isArray } = Array;

const NO_OPTIONS: Change = { ...EXACT, settings: { ...EXACT.settings, strict: false, undefinedMayBeMissing: false } };

/** Asks one of the runner's asymmetric matchers. The verdict is its own; we only add where it went wrong. */
export function matchForeign(received: unknown, matcher: AsymmetricMatcher, scope: Scope, sink?: Sink): boolean {
  const { run } = scope;
  // Called without a tester for iterables, Vitest's objectContaining takes any Set for any other.
  run.foreignTesters ??= [...run.runner.testers, run.runner.iterableEquality ?? ownIterableEquality(run)];
  if (matcher.asymmetricMatch(received, run.foreignTesters)) return true;
  if (sink === undefined || !isObject(received)) return false;
  const sample = sampleOf(matcher, 'ObjectContaining');
  if (isObject(sample)) matchFields(received, 'record', sample, scope.with(NO_OPTIONS), true, sink);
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
