import { type AsymmetricMatcher, isAsymmetric, RULE } from '../rule.js';
import { Run, type Runner, type Scope, type Tester } from '../scope.js';
import type { Sink } from '../sink.js';
import { isSameClass } from '../values/classes.js';
import { type AnyMap, hasReadableKeys, MISSING } from '../values/fields.js';
import { toJson } from '../values/json.js';
import { isObject, kindOf } from '../values/kind.js';
import { matchFields } from './fields.js';
import { matchForeign } from './foreign.js';
import { hasSelectedKey, matchInstance } from './instances.js';
import { isCloseInTime, matchPrimitive, matchText } from './leaves.js';
import { matchArray } from './lists.js';
import { matchMap } from './maps.js';

/** The scope at the root of a new comparison. */
export function startComparison(runner: Runner, negated = false): Scope {
  return new Run(match, runner).root(negated);
}

/** The one definition of a match. A failure always leaves the sink at least one difference. */
function match(this: Scope, received: unknown, expected: unknown, sink?: Sink): boolean {
  if (this.ignored) return true;
  const { memory } = this.run;
  const countBefore = sink === undefined ? 0 : sink.findings.count;
  memory.steps++;
  let matched: boolean | undefined;
  if (typeof expected !== 'object' || expected === null) {
    matched =
      askTesters(received, expected, this) ??
      matchPrimitive(this.settings.json ? toJson(received) : received, expected, this);
  } else {
    matched = memory.enter(received, expected, this, sink?.budget);
    if (matched === undefined) {
      matched =
        isAsymmetric(expected) && !this.settings.literal
          ? matchAsymmetric(received, expected, this, sink)
          : (askTesters(received, expected, this) ?? matchObject(received, expected, this, sink));
      memory.leave(matched, sink?.budget);
    } else if (!matched) sink?.fail('value', received, expected, { isEcho: true });
  }
  if (sink === undefined) return matched;
  if (matched) sink.findings.agreed++;
  else if (sink.findings.count === countBefore) failWhole(received, expected, this, sink);
  return matched;
}

/** Records that two values differ as wholes, since nothing inside them said how. */
export function failWhole(received: unknown, expected: unknown, scope: Scope, sink: Sink): false {
  if (received === MISSING) return sink.fail('missing', received, expected);
  if (isAsymmetric(expected) && !scope.settings.literal) return sink.fail('pattern', received, expected);
  const [actual, wanted] = scope.settings.json ? [toJson(received), toJson(expected)] : [received, expected];
  return sink.fail(isSameType(actual, wanted) ? 'value' : 'type', actual, wanted, { allowed: scope });
}

function isSameType(received: unknown, expected: unknown): boolean {
  if (!isObject(expected)) return typeof received === typeof expected && !isObject(received);
  if (typeof received === 'string') return kindOf(expected) === 'regexp';
  return isObject(received) && isSameClass(received, expected);
}

function matchAsymmetric(received: unknown, expected: AsymmetricMatcher, scope: Scope, sink?: Sink): boolean {
  const rule = expected[RULE];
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

function matchObject(given: unknown, wanted: object, scope: Scope, sink?: Sink): boolean {
  const { json, partial, strict } = scope.settings;
  const received = json ? toJson(given) : given;
  const expected = json ? toJson(wanted) : wanted;
  if (!isObject(expected)) return matchPrimitive(received, expected, scope);
  const kind = kindOf(expected);
  if (kind === 'regexp' && typeof received === 'string') return matchText(received, expected as RegExp, scope);
  const receivedKind = kindOf(received);
  if (receivedKind === 'primitive') return false;
  if (strict && !isSameClass(received as object, expected)) return false;
  if (scope.duration !== undefined && !hasSelectedKey(expected, kind, scope)) {
    const isClose = isCloseInTime(received, expected, scope.duration);
    if (isClose !== undefined) return isClose;
  }
  if (kind === 'array')
    return receivedKind === 'array' && matchArray(received as unknown[], expected as unknown[], scope, sink);
  if (kind === 'map')
    return receivedKind === 'map' && matchMap(received as AnyMap, expected as AnyMap, scope, partial, sink);
  if (kind !== 'record') return matchInstance(received as object, receivedKind, expected, kind, scope, sink);
  const isOpen = partial || scope.selection !== undefined;
  if (isOpen ? !hasReadableKeys(received, receivedKind) : receivedKind !== 'record') return false;
  return matchFields(received as object, receivedKind, expected, scope, partial, sink);
}
