// The slip of functions that a constructor makes anew: two `new Command(input)` hold closures that are never the same.
import { asExpected, classOf, isMock, isObject, isSameClass } from '../core/index.js';
import { plainText } from '../report/show.js';
import { provided } from './rules.js';

const { toString: sourceOf } = Function.prototype;

/** Matches a function that has the same source text. All mocks have, so a mock matches itself alone. */
export function withSameSource(forbidden: unknown): unknown {
  if (isMock(forbidden)) return forbidden;
  const source = sourceOf.call(forbidden);
  return asExpected({
    name: 'a function with the same source',
    match: (received) => typeof received === 'function' && !isMock(received) && sourceOf.call(received) === source,
  });
}

/** Matches as `copy` does, but only an instance of the class that it was copied from. */
export function ofSameClass(copy: unknown, instance: object): unknown {
  return provided((received, scope) => {
    const value = scope.convert(received);
    return isObject(value) && isSameClass(value, instance);
  }, copy);
}

export function describeFreshFunction(instance: object): string {
  const name = plainText(classOf(instance).name, 40);
  return `Each ${name} has functions of its own, so no two of them are equal. Write instanceOf(${name}, { … }) with the fields that matter.`;
}
