import { isObject, LITERAL, type Scope } from '../../core/index.js';
import { recompare } from '../recompare.js';
import { formThatEquates } from '../same-value.js';
import type { Change, Guesser, ValuePair } from './change.js';

type OtherForm = (Change & { kind: 'form' })['form'];

const isNumber = (value: unknown): boolean => typeof value === 'bigint' || typeof value === 'number';
const withoutSpace = (text: string): string => text.replace(/\s+/g, '');
const withoutCase = (text: string): string => text.toUpperCase().toLowerCase();

/** In what way a received value is the expected one, written differently. */
export function otherFormOf(received: unknown, expected: unknown, scope: Scope | undefined): OtherForm | undefined {
  if (typeof received === 'string' && typeof expected === 'string' && received !== expected) {
    if (withoutSpace(received) === withoutSpace(expected)) return 'whitespace';
    if (withoutCase(received) === withoutCase(expected)) return 'case';
  }
  // The two values were converted already, so the options in force are not applied again.
  const option = scope && recompare(scope, () => formThatEquates(received, expected, scope.with(LITERAL)));
  if (option === 'json') return isObject(received) === isObject(expected) ? undefined : 'json';
  if (option === undefined) return undefined;
  if (typeof received === 'string' && isNumber(expected)) return 'text';
  return isNumber(received) && typeof expected === 'string' ? 'number' : 'digits';
}

export const guessForm: Guesser = (example) => {
  const formOf = ({ received, expected, scope }: ValuePair): OtherForm | undefined =>
    otherFormOf(received, expected, scope);
  const form = formOf(example);
  return form && { change: { kind: 'form', form }, holds: (pair) => formOf(pair) === form };
};
