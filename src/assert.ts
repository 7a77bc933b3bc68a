import { AssertionError } from 'node:assert';
import { diff } from 'jest-matcher-utils';
import type { MatchOptions } from './core/index.js';
import { applyRule } from './matchers/verdict.js';
import { withOptionsRule } from './patterns/with-options.js';
import type { MatcherResult } from './runner/context.js';
import type { ArgumentFor, Moved, OptionsAt, Root } from './types/place.js';
import type { IsTyped } from './types/switch.js';

/**
 * `toMatchPattern` for `node:test` or no runner. Returns `received`, or throws an `AssertionError`.
 *
 * @example
 * assertMatch(rows, unordered([{ id: 2 }, { id: 1 }]), { partial: true });
 */
export function assertMatch<T, Given = never, Names extends PropertyKey = never, Paths extends string = string>(
  received: T,
  expected: IsTyped extends true ? ArgumentFor<Root, T, Given, Names, Paths> : unknown,
  options?: IsTyped extends true ? OptionsAt<Moved<Root, T>, MatchOptions, Given, Names, Paths> : MatchOptions,
): T;
export function assertMatch<T>(received: T, expected: unknown, options?: MatchOptions): T {
  const heading = (): string => `assertMatch(received, expected${options === undefined ? '' : ', options'})`;
  const result = applyRule(
    { utils: { diff } },
    received,
    (given) => withOptionsRule('assertMatch', expected, given),
    options,
    heading,
  );
  if (!result.pass) throw errorFor(result);
  return received;
}

/** The message has its own diff, so each runner is kept from printing another of the two sides. */
function errorFor(result: MatcherResult): AssertionError {
  // Jest prints only the message for this operator.
  const error = new AssertionError({ message: result.message(), operator: 'fail', stackStartFn: assertMatch });
  for (const side of ['actual', 'expected'] as const) {
    Reflect.deleteProperty(error, side);
    // node:test prints the enumerable keys of an error.
    if (side in result)
      Object.defineProperty(error, side, { value: String(result[side]), writable: true, configurable: true });
  }
  // Vitest reads this key.
  return Object.defineProperty(error, 'showDiff', { value: false });
}
