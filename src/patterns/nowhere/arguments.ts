// The arguments of `nowhere` that could never be found, or that most likely mean "none of these".
import { hasMethod, isAsymmetric, isPlainObject, isPromise, ruleOf, usageError } from '../../core/index.js';
import { isListOfItems } from '../shared/items.js';

const ANY_PATTERNS = ['anyValue', 'anyString', 'anyNumber', 'anyUuid', 'anyIsoDate'];

/** `expect.anything()`, or one of our `any…()` patterns without arguments. */
function saysOnlyThatKeyIsThere(value: unknown): boolean {
  const rule = ruleOf(value);
  if (rule !== undefined)
    return ANY_PATTERNS.includes(rule.name) && rule.args?.every((argument) => argument === undefined) === true;
  return (
    isAsymmetric(value) &&
    hasMethod(value, 'toAsymmetricMatcher') &&
    (value as unknown as { toAsymmetricMatcher(): string }).toAsymmetricMatcher() === 'Anything'
  );
}

export function checkForbidden(forbidden: unknown): void {
  if (isPromise(forbidden)) throw usageError('nowhere was given a promise. Did you forget to await it?');
  if (isListOfItems(forbidden)) {
    throw usageError(
      'nowhere would take this list for one value. To forbid each of its items, write nowhere(anyOf([a, b])). ' +
        'To forbid that very list, write nowhere(exact([a, b])).',
    );
  }
  const values = isPlainObject(forbidden) && !isAsymmetric(forbidden) ? Object.values(forbidden) : [];
  if (values.length > 1 && values.every(saysOnlyThatKeyIsThere)) {
    throw usageError(
      'nowhere would forbid only an object that has all of these keys. To forbid each key, write ' +
        'nowhere(anyOf([{ a: anyValue() }, { b: anyValue() }])). To forbid them together, write allOf in place of anyOf.',
    );
  }
}
