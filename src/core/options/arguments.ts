import { usageError } from '../errors/errors.js';
import { escapeText, quote } from '../errors/escape.js';
import { classOf } from '../values/classes.js';
import { isPlainObject, isRegExp } from '../values/containers.js';
import { isObject } from '../values/guards.js';

/** What an option or an argument accepts. `test` checks a value, and `words` describes the right ones for the error. */
export interface Accepts {
  readonly words: string;
  test(value: unknown): boolean;
}

export const BOOLEAN: Accepts = { words: 'true or false', test: (value) => typeof value === 'boolean' };

/** Describes a value in a few words, for a usage error. */
export function brief(value: unknown): string {
  if (typeof value === 'string') return quote(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (isRegExp(value)) return escapeText(`${value}`.slice(0, 80));
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  if (isObject(value)) return isPlainObject(value) ? 'an object' : `an instance of ${escapeText(classOf(value).name)}`;
  return typeof value === 'bigint' ? `${value}n` : escapeText(String(value));
}

export function checkArgument(caller: string, name: string, value: unknown, accepts: Accepts): void {
  if (!accepts.test(value)) throw usageError(`${caller}: ${name} must be ${accepts.words}, but is ${brief(value)}.`);
}

export const oneOf = (...values: string[]): Accepts => ({
  words: values
    .map((value) => `'${value}'`)
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' or '),
  test: (value) => values.includes(value as string),
});
