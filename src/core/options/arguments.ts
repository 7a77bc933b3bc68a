import { usageError } from '../errors/errors.js';
import { escapeText, quote } from '../errors/escape.js';
import { classOf } from '../values/classes.js';
import { isPlainObject, isRegExp } from '../values/containers.js';
import { type Fields, isObject } from '../values/guards.js';

/** What an option or an argument accepts. `test` checks a value, and `words` describes the right ones for the error. */
export interface Accepts {
  readonly words: string;
  test(value: unknown): boolean;
}

export const BOOLEAN: Accepts = { words: 'true or false', test: (value) => typeof value === 'boolean' };
export const STRING: Accepts = { words: 'a string', test: (value) => typeof value === 'string' };
export const FUNCTION: Accepts = { words: 'a function', test: (value) => typeof value === 'function' };
export const ANYTHING: Accepts = { words: 'any value', test: () => true };
export const COUNT: Accepts = {
  words: 'a whole number from 0 up',
  test: (value) => Number.isInteger(value) && (value as number) >= 0,
};

/** Describes a value in a few words, for a usage error. */
export function brief(value: unknown): string {
  if (typeof value === 'string') return quote(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (isRegExp(value)) return escapeText(`${value}`.slice(0, 80));
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  if (isObject(value)) return isPlainObject(value) ? 'an object' : `an instance of ${escapeText(classOf(value).name)}`;
  return typeof value === 'bigint' ? `${value}n` : escapeText(String(value));
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

/** Returns a sentence that suggests the name closest to a misspelt one. If none is close, it returns ''. */
export function didYouMean(wrong: string, names: Iterable<string>): string {
  let best: string | undefined;
  let limit = wrong.length > 3 ? 2 : 1;
  for (const name of names) {
    if (name.length > 60 || Math.abs(name.length - wrong.length) > limit) continue;
    const distance = editDistance(wrong.toLowerCase(), name.toLowerCase());
    if (distance <= limit) [best, limit] = [name, distance - 1];
  }
  return best === undefined ? '' : ` Did you mean ${quote(best)}?`;
}

export function checkArgument(caller: string, name: string, value: unknown, accepts: Accepts): void {
  if (!accepts.test(value)) throw usageError(`${caller}: ${name} must be ${accepts.words}, but is ${brief(value)}.`);
}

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

export const oneOf = (...values: string[]): Accepts => ({
  words: values
    .map((value) => `'${value}'`)
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' or '),
  test: (value) => values.includes(value as string),
});
