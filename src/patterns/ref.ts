import { checkNoMore } from '../checks/arguments.js';
import { checkExpected, refInRunnersMatcher, refUnder } from '../checks/expected.js';
import {
  allConstraints,
  type Constraint,
  checkArgument,
  constraintOf,
  convert,
  isObject,
  LITERAL,
  type Scope,
  through,
} from '../core/index.js';
import { bindingsOf } from '../links/bindings.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';

/** To the index, a name that is bound is a literal. */
function constraintOfBound(name: string, scope: Scope): Constraint | undefined {
  const choice = bindingsOf(scope)?.choices?.get(name);
  if (choice === undefined || !('value' in choice)) return undefined;
  const literal = (): Constraint | undefined => constraintOf(choice.value, scope.with(LITERAL));
  // A conversion may also change the parts of an object.
  if (isObject(choice.value)) return scope.conversion === undefined && scope.isUniform ? literal() : undefined;
  return scope.conversion === undefined ? literal() : through(convert, scope.conversion, literal);
}

/**
 * Matches a value that the test cannot know, but that must be the same wherever `name` occurs in the assertion.
 * It never matches `null`, `undefined` or a missing key. With `expected`, the value here must match that too.
 *
 * @example
 * expect(spans).toMatchUnordered([
 *   { name: 'checkout', id: ref('root', anyUuid()), parent: null },
 *   { name: 'charge', id: anyUuid(), parent: ref('root') },
 * ]);
 */
export function ref<At, T, Given>(name: string, expected?: ArgumentAt<Here<At, T>, 'value', Given>): PatternAt<At, T>;
export function ref(name: string, expected?: unknown, ...surplus: unknown[]): Pattern {
  checkArgument('ref', 'the name', name, {
    words: "a string that is not empty, as in ref('order')",
    test: (value) => typeof value === 'string' && value !== '',
  });
  checkNoMore('ref', surplus, 'name, expected');
  checkExpected([expected]);
  return toPattern({
    name: 'ref',
    args: [name, expected],
    signature: [name, expected],
    holdsRef: true,
    match(received, scope, reporter) {
      const bindings = bindingsOf(scope);
      if (bindings === undefined) throw refInRunnersMatcher();
      if (scope.settings.negated !== bindings.negated) throw refUnder('a negation');
      const value = scope.convert(received);
      if (value === null || value === undefined) return false;
      if (expected !== undefined && !scope.match(received, expected, reporter)) return false;
      return bindings.accepts(name, value, scope);
    },
    parts: (scope) => (expected === undefined ? [] : [{ expected, role: 'same', scope }]),
    constraint: (scope) =>
      allConstraints([
        () => constraintOfBound(name, scope),
        () => (expected === undefined ? undefined : constraintOf(expected, scope)),
      ]),
  });
}
