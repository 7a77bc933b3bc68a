import { EXACT, isPlainObject, usageError } from '../core/index.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';
import { underOptions } from './shared/under-options.js';
import { sameRule } from './with-options.js';

/**
 * Matches `expected` with every option from above switched off, except `strict`.
 *
 * @example
 * expect(response).toMatchPartial({ status: 200, body: exact({ ok: true }) });
 */
export function exact<At, T, Given>(expected: ArgumentAt<Here<At, T>, 'value', Given>): PatternAt<At, T>;
export function exact(expected: unknown, options?: unknown): Pattern {
  if (isPlainObject(options)) throw usageError('exact takes no options. Write exact(withOptions(expected, options)).');
  return toPattern(underOptions({ ...sameRule('exact', expected), seesMissing: true, parts: undefined }, {}, EXACT));
}
