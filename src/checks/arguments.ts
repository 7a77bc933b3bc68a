// Checks the arguments of a matcher or a pattern.
import { type Accepts, brief, checkArgument, type Fields, isPlainObject, usageError } from '../core/index.js';
import { didYouMean } from './did-you-mean.js';

export const STRING: Accepts = { words: 'a string', test: (value) => typeof value === 'string' };
export const FUNCTION: Accepts = { words: 'a function', test: (value) => typeof value === 'function' };
export const ANYTHING: Accepts = { words: 'any value', test: () => true };
export const COUNT: Accepts = {
  words: 'a whole number from 0 up',
  test: (value) => Number.isInteger(value) && (value as number) >= 0,
};

/** Refuses arguments that would be ignored, and says how the call is written. */
export function checkNoMore(caller: string, surplus: readonly unknown[], usage: string): void {
  if (surplus.some((argument) => argument !== undefined)) {
    throw usageError(`${caller} was given too many arguments. Write ${caller}(${usage}).`);
  }
}

/** Checks an object of options against a table of them, and returns a copy. An option that holds undefined counts as not given. */
export function checkOptions<T extends object>(
  caller: string,
  options: T | undefined,
  table: Record<string, Accepts>,
): T {
  if (options === undefined) return {} as T;
  const listOptions = (): string => `It takes ${Object.keys(table).join(', ')}.`;
  if (!isPlainObject(options)) {
    throw usageError(`${caller}: the options must be a plain object, but are ${brief(options)}. ${listOptions()}`);
  }
  for (const [name, value] of Object.entries(options as Fields)) {
    if (!Object.hasOwn(table, name)) {
      throw usageError(
        `${caller} has no option ${brief(name)}.${didYouMean(name, Object.keys(table))} ${listOptions()}`,
      );
    }
    if (value !== undefined) checkArgument(caller, `the option ${name}`, value, table[name]);
  }
  return { ...options };
}

export function checkRange(caller: string, options: object, low: string, high: string): void {
  const { [low]: from, [high]: to } = options as Record<string, number>;
  if (from > to)
    throw usageError(`${caller}: ${low} (${from}) is above ${high} (${to}), so nothing could match. Swap them.`);
}
