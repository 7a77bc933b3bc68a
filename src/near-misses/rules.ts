// The expected values that corrections are built from. None of them is ever printed.

import {
  anyConstraint,
  asExpected,
  constraintOf,
  type Patch,
  privateFieldsOf,
  type Scope,
  type View,
} from '../core/index.js';

const name = 'a corrected item';

const WITHOUT_ENDED_TRANSFORMS: Patch = {
  drops: ({ step, origin }) => step === undefined && origin.option === 'transform' && origin.path !== undefined,
};

export const WILDCARD = asExpected({ name, seesMissing: true, match: () => true });

/** Matches as `expected` does in `scope`, whatever scope it stands in. */
export function inScope(scope: Scope, expected: unknown): unknown {
  return asExpected({
    name,
    match: (received) => scope.match(received, expected),
    constraint: () => constraintOf(expected, scope),
  });
}

export function anyAlternative(alternatives: readonly unknown[]): unknown {
  if (alternatives.length === 1) return alternatives[0];
  return asExpected({
    name,
    match: (received, scope) => alternatives.some((expected) => scope.match(received, expected)),
    constraint: (scope) => anyConstraint(alternatives.map((expected) => () => constraintOf(expected, scope))),
  });
}

/** Matches as `expected` does, where the received value also passes a test. */
export function provided(test: (received: unknown, scope: Scope) => boolean, expected: unknown): unknown {
  return asExpected({
    name,
    match: (received, scope) => scope.match(received, expected) && test(received, scope),
    constraint: (scope) => constraintOf(expected, scope),
  });
}

/** For a plain copy of an instance's keys. Beside another instance with private state, that state still has to match. */
export function withPrivateStateOf(instance: View, copy: object): unknown {
  const expected = privateFieldsOf(instance);
  if (expected === undefined) return copy;
  return provided((received, scope) => {
    const state = privateFieldsOf(scope.viewOf(received));
    return state === undefined || scope.match({ ...state }, { ...expected });
  }, copy);
}

/** For a copy of what a path of `transform` made of a value, which must not be transformed again. */
export function alreadyTransformed(expected: unknown): unknown {
  return asExpected({
    name,
    match: (received, scope) => scope.with(WITHOUT_ENDED_TRANSFORMS).match(scope.convert(received), expected),
  });
}
