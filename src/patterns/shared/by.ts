import { type Accepts, isObject, type List, MISSING, readKey, type Scope } from '../../core/index.js';
import type { Recorder } from '../../diagnose/recorder.js';
import { show } from '../../report/show.js';
import type { KeyName } from '../../types/parts.js';
import { attempt, countAgainst, THREW } from './attempt.js';

/** A key of each item, or a function of it. */
// biome-ignore lint/suspicious/noExplicitAny: the items' type is not known, and `(row) => row.name` should compile.
export type By<Item = any> = KeyName<Item> | ((item: Item) => unknown);

export const BY: Accepts = {
  words: 'a key or a function',
  test: (value) => ['string', 'number', 'symbol', 'function'].includes(typeof value),
};

/** The value that `by` gives for each item. If an item has none, it returns the pattern's verdict instead. */
export function valuesBy(
  caller: string,
  items: List,
  by: By | undefined,
  scope: Scope,
  reporter?: Recorder,
): unknown[] | boolean {
  if (by === undefined) return Array.from(items);
  const values: unknown[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    const value =
      typeof by === 'function'
        ? attempt(`${caller}: by`, item, scope, () => by(item))
        : isObject(item)
          ? readKey(scope.run.views.of(item), by)
          : MISSING;
    if (value === THREW) return countAgainst(`${caller}: by`, scope, reporter?.at(at, item, MISSING, {}));
    if (value === MISSING) {
      const advice = String(by).includes('.') ? '. by is one key: give a function for a nested one' : '';
      return (
        reporter
          ?.at(at, item, MISSING, {})
          .complain(`${caller} needs the key ${show(by)}, which ${show(item)} lacks${advice}`) ?? false
      );
    }
    values.push(value);
  }
  return values;
}
