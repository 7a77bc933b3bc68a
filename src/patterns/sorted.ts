import { checkOptions, FUNCTION } from '../checks/arguments.js';
import {
  type Accepts,
  amountOf,
  BOOLEAN,
  brief,
  checkArgument,
  compareExact,
  type Exact,
  isObject,
  isPlainObject,
  type List,
  MISSING,
  oneOf,
  type Scope,
  timeOf,
  usageError,
  viewOf,
} from '../core/index.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { Here, ItemAt, PatternAt } from '../types/place.js';
import { attempt, countAgainst, THREW } from './shared/attempt.js';
import { BY, type By, valuesBy } from './shared/by.js';
import { listIn } from './shared/items.js';
import { refuseContradiction } from './shared/under-options.js';
import { failNoList } from './shared/wrong-kind.js';

/** How the values of one key are ordered. */
interface Ordering {
  descending?: boolean | undefined;
  /** As for `Array.prototype.sort`. */
  // biome-ignore lint/suspicious/noExplicitAny: the values' type is not known, and a collator's `compare` should fit.
  compare?: ((a: any, b: any) => number) | undefined;
  /** Orders any mix of numbers, bigints, numerals and decimals by value, as SQL drivers need. */
  numeric?: boolean | undefined;
  /** Allows `null` and `undefined` at that end of the list, whatever the direction. */
  nulls?: 'first' | 'last' | undefined;
}

interface SortKey<Key = By> extends Ordering {
  by: Key;
}

interface SortedOptions<Key = By> extends Ordering {
  /** The key of each item to look at, or a function that gives the value. In a list of those, later ones break ties. */
  by?: Key | readonly (Key | SortKey<Key>)[] | undefined;
}

type CheckedKey = SortKey<By | undefined>;

const ORDERING = { descending: BOOLEAN, compare: FUNCTION, numeric: BOOLEAN, nulls: oneOf('first', 'last') };
const KEYS: Accepts = {
  words: 'a key, a function, or a list of those and of { by, descending, compare, numeric, nulls }',
  test: (value) =>
    BY.test(value) ||
    (Array.isArray(value) && value.length > 0 && [...value].every((key) => BY.test(key) || isPlainObject(key))),
};

function keysIn(options: SortedOptions | undefined): CheckedKey[] {
  const { by, ...outer } = checkOptions('sorted', options, { by: KEYS, ...ORDERING });
  return (Array.isArray(by) ? by : [by]).map((key) => {
    const own = isObject(key) ? checkOptions('sorted: by', key as SortKey, { by: BY, ...ORDERING }) : { by: key };
    if (isObject(key)) checkArgument('sorted', 'the by of each key', own.by, BY);
    const given: Partial<CheckedKey> = Object.fromEntries(
      Object.entries(own).filter(([, value]) => value !== undefined),
    );
    // A key's own way to compare replaces the outer one, of either form.
    const defaults = given.compare || given.numeric ? { ...outer, compare: undefined, numeric: undefined } : outer;
    const merged = { by: undefined, ...defaults, ...given };
    refuseContradiction(
      'sorted',
      merged.numeric === true && merged.compare !== undefined,
      'numeric beside compare',
      'Give one or the other',
    );
    return merged;
  });
}

const isNothing = (value: unknown): boolean => value === null || value === undefined;

type Rank = number | bigint | string | Exact;

/** The times of ISO strings, in a unit so small that the longest fraction of a second loses no digit. */
function exactTimesOf(texts: readonly unknown[]): (bigint | undefined)[] {
  const fractions = texts.map((text) => /\.(\d+)/.exec(`${text}`)?.[1] ?? '');
  const digits = fractions.reduce((most, { length }) => Math.max(most, length), 1);
  return texts.map((text, at) => {
    if (typeof text !== 'string') return undefined;
    const seconds = BigInt((timeOf(text.replace(/\.\d+/, '')) as number) / 1000);
    return seconds * 10n ** BigInt(digits) + BigInt(fractions[at].padEnd(digits, '0'));
  });
}

/** What each value is ordered by. It is undefined for a value of another kind than the first. */
function ranksOf(values: readonly unknown[], { numeric }: CheckedKey): (Rank | undefined)[] {
  if (numeric) return values.map((value) => amountOf(viewOf(value)));
  const type = typeof values.find((value) => !isNothing(value));
  if (values.every((value) => isNothing(value) || (typeof value === 'string' && timeOf(value) !== undefined)))
    return exactTimesOf(values);
  return values.map((value) => {
    if (typeof value !== type || Number.isNaN(value)) return undefined;
    if (isObject(value)) return timeOf(value);
    return type === 'number' || type === 'bigint' || type === 'string' ? (value as Rank) : undefined;
  });
}

function compareRanks(a: Rank, b: Rank): number {
  return typeof a === 'object' ? compareExact(a, b as Exact) : Number(a > b) - Number(a < b);
}

function checkedOrder(order: unknown): number {
  if (typeof order === 'number' || typeof order === 'bigint') return Number(order);
  throw usageError(`sorted: compare must return a number, as for Array.prototype.sort, but returned ${brief(order)}.`);
}

/** The values of a list at one key. */
interface SortColumn {
  readonly key: CheckedKey;
  readonly values: readonly unknown[];
  readonly ranks: readonly (Rank | undefined)[];
}

/** Positive, or NaN, if the item at this position should come before the previous one. */
function orderAt(at: number, { key, values, ranks }: SortColumn, scope: Scope): number | typeof THREW {
  const { nulls, descending, compare } = key;
  const [wasNull, isNull] = [isNothing(values[at - 1]), isNothing(values[at])];
  if (nulls !== undefined && (wasNull || isNull))
    return (nulls === 'last' ? 1 : -1) * (Number(wasNull) - Number(isNull));
  const [before, after] = descending ? [at, at - 1] : [at - 1, at];
  if (compare === undefined) return compareRanks(ranks[before] as Rank, ranks[after] as Rank);
  const order = attempt('sorted: compare', values[at], scope, () => compare(values[before], values[after]));
  return order === THREW ? order : checkedOrder(order);
}

function whyUnordered(value: unknown, { numeric }: CheckedKey): string {
  if (isNothing(value)) return "cannot be ordered. To allow it at one end, set nulls: 'first' or 'last'";
  if (numeric) return 'cannot be ordered: numeric needs finite numbers, bigints, numerals or decimals';
  return 'cannot be ordered: without compare or numeric, sorted needs all numbers, bigints, strings or dates';
}

function wouldBeInOrderAsNumbers(pair: readonly unknown[], key: CheckedKey): boolean {
  const [before, after] = key.compare || key.numeric ? [] : ranksOf(pair, { ...key, numeric: true });
  return before !== undefined && after !== undefined && compareRanks(before, after) * (key.descending ? -1 : 1) <= 0;
}

function whyOutOfOrder(at: number, { key, values }: SortColumn, items: List): string {
  const { by, nulls, descending } = key;
  const isAboutNull = nulls !== undefined && (isNothing(values[at - 1]) || isNothing(values[at]));
  const order = isAboutNull ? `with nulls ${nulls}` : descending ? 'descending' : 'ascending';
  const hint = wouldBeInOrderAsNumbers(values.slice(at - 1, at + 1), key)
    ? '. Strings are ordered as text, unless numeric is true'
    : '';
  const start = `comes after ${show(values[at - 1])}, but the list should be sorted`;
  if (by === undefined) return `${start} ${order}${hint}`;
  const keyFirst = typeof by === 'function' ? undefined : { [by]: 0 };
  const rows = [at - 1, at].map((position) => `[${position}] is ${show(items[position], 100, keyFirst)}`).join(' and ');
  return `${start} by ${show(by, 40)} ${order}${hint}. ${rows}`;
}

/**
 * Matches a list that is in order, ties allowed. Without `compare` or `numeric`, the values must be
 * all numbers, all bigints, all instant objects or all strings. Strings go by code unit, or by time if all are ISO dates.
 *
 * @example
 * expect(posts).toMatchPattern(sorted({ by: 'createdAt', descending: true }));
 * expect(sales).toMatchPattern(sorted({ by: ['shop', { by: 'total', numeric: true, nulls: 'last' }] }));
 */
export function sorted<At, T>(options?: SortedOptions<By<ItemAt<Here<At, T>>>>): PatternAt<At, T>;
export function sorted(options?: SortedOptions): Pattern {
  const keys = keysIn(options);
  return toPattern({
    name: 'sorted',
    args: [options],
    match(received, scope, reporter) {
      const items = listIn(received, scope);
      if (items === undefined) return failNoList(received, reporter);
      const complain = (at: number, value: unknown, words: string): false =>
        reporter?.at(at, items[at], MISSING, {}).complain(`${show(value)} ${words}`) ?? false;
      const columns: SortColumn[] = [];
      for (const key of keys) {
        const values = valuesBy('sorted', items, key.by, scope, reporter);
        if (typeof values === 'boolean') return values;
        const ranks = key.compare ? [] : ranksOf(values, key);
        const odd = ranks.findIndex((rank, at) => rank === undefined && !(key.nulls && isNothing(values[at])));
        if (odd >= 0) return complain(odd, values[odd], whyUnordered(values[odd], key));
        columns.push({ key, values, ranks });
      }
      for (let at = 1; at < items.length; at++) {
        for (const column of columns) {
          const order = orderAt(at, column, scope);
          if (order === THREW) return countAgainst('sorted: compare', scope, reporter);
          if (order < 0) break;
          if (order !== 0) return complain(at, column.values[at], whyOutOfOrder(at, column, items));
        }
      }
      return true;
    },
  });
}
