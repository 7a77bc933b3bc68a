import { checkNoMore } from '../checks/arguments.js';
import { type Pattern, toPattern } from '../runner/pattern.js';

/**
 * Matches whatever is there, `null` and `undefined` too. A missing key fails it.
 *
 * @example
 * expect(rows).toMatchPattern(each(anyValue(), { length: 3 }));
 */
export function anyValue(): Pattern;
export function anyValue(...args: unknown[]): Pattern {
  checkNoMore('anyValue', args, '');
  return toPattern({ name: 'anyValue', args: [], match: () => true });
}
