import { usageError } from '../core/errors.js';
import { BOOLEAN, brief, checkOptions, FUNCTION } from '../core/options/arguments.js';
import { isObject, type List } from '../core/values/guards.js';
import { timeOf } from '../core/values/instant.js';
import { MISSING } from '../core/values/keys.js';
import { show } from '../report/show.js';
import type { Here, ItemAt, PatternAt } from '../types/place.js';
import { attempt, countAgainst, THREW } from './shared/attempt.js';
import { BY, type By, valuesBy } from './shared/by.js';
import { type Pattern, toPattern } from './shared/pattern.js';

interface SortedOptions<Key = By> {
  /** The key of each item to look at, or a function that gives the value. */
  by?: Key | undefined;
  descending?: boolean | undefined;
  /** As for `Array.prototype.sort`. */
  // biome-ignore lint/suspicious/noExplicitAny: the values' type is not known, and a collator's `compare` should fit.
  compare?: ((a: any, b: any) => number) | undefined;
}

type Rank = number | bigint | string;

/** The values as things that `<` orders rightly. One that does not fit the first is undefined. */
function ranksOf(values: List): (Rank | undefined)[] {
  const type = typeof values[0];
  return Array.from(values, (value) => {
    if (typeof value !== type || Number.isNaN(value)) return undefined;
    if (isObject(value)) return timeOf(value);
    return type === 'number' || type === 'bigint' || type === 'string' ? (value as Rank) : undefined;
  });
}

function checkedOrder(order: unknown): number {
  if (typeof order === 'number' || typeof order === 'bigint') return Number(order);
  throw usageError(`sorted: compare must return a number, as for Array.prototype.sort, but returned ${brief(order)}.`);
}

/**
 * Matches a list that is in order, ties allowed. Without `compare`, the values must be
 * all numbers, all bigints, all strings (by code unit) or all instant objects.
 *
 * @example
 * expect(posts).toMatchPattern(sorted({ by: 'createdAt', descending: true }));
 */
export function sorted<At, T>(options?: SortedOptions<By<ItemAt<Here<At, T>>>>): PatternAt<At, T>;
export function sorted(options?: SortedOptions): Pattern {
  const { by, descending, compare } = checkOptions('sorted', options, {
    by: BY,
    descending: BOOLEAN,
    compare: FUNCTION,
  });
  return toPattern({
    name: 'sorted',
    args: [options],
    match(received, scope, sink) {
      const list = valuesBy('sorted', received, by, scope, sink);
      if (typeof list === 'boolean') return list;
      const { items, values } = list;
      const complain = (at: number, words: string): false =>
        sink?.at(at, items[at], MISSING, {}).complain(`${show(values[at])} ${words}`) ?? false;
      const ranks = compare ? [] : ranksOf(values);
      const odd = ranks.indexOf(undefined);
      if (odd >= 0)
        return complain(odd, 'cannot be ordered: without compare, sorted needs all numbers, bigints, strings or dates');
      for (let at = 1; at < values.length; at++) {
        const [before, after] = descending ? [at, at - 1] : [at - 1, at];
        const order = compare
          ? attempt('sorted: compare', values[at], scope, () => compare(values[before], values[after]))
          : Number((ranks[before] as Rank) > (ranks[after] as Rank));
        if (order === THREW) return countAgainst('sorted: compare', scope, sink);
        if (!(checkedOrder(order) <= 0)) {
          return complain(
            at,
            `comes after ${show(values[at - 1])}, but the list should be sorted ${descending ? 'descending' : 'ascending'}`,
          );
        }
      }
      return true;
    },
  });
}
