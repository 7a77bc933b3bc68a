import { checkOptions } from '../core/options/arguments.js';
import { Marks } from '../core/pairing/bucket.js';
import { ItemIndex } from '../core/pairing/item-index.js';
import { LITERAL } from '../core/scope.js';
import { MISSING } from '../core/values/fields.js';
import { show } from '../report/show.js';
import type { Here, ItemAt, PatternAt } from '../types/place.js';
import { BY, type By, valuesBy } from './by.js';
import { type Pattern, toPattern } from './pattern.js';

/**
 * Matches a list in which no two items, or their values at `by`, are equal. No option applies to that.
 *
 * @example
 * expect(users).toMatchPattern(unique({ by: 'email' }));
 */
export function unique<At, T>(options?: { by?: By<ItemAt<Here<At, T>>> | undefined }): PatternAt<At, T>;
export function unique(options?: { by?: By | undefined }): Pattern {
  const { by } = checkOptions('unique', options, { by: BY });
  return toPattern({
    name: 'unique',
    args: [options],
    match(received, scope, sink) {
      const list = valuesBy('unique', received, by, scope, sink);
      if (typeof list === 'boolean') return list;
      const { items, values } = list;
      const index = new ItemIndex(values, scope.with(LITERAL));
      const settled = new Marks(values.length, 0);
      let isUnique = true;
      for (let first = 0; first < values.length; first++) {
        if (settled.isClosed(first)) continue;
        settled.close(first);
        for (let at = index.find(values[first], settled); at >= 0; at = index.find(values[first], settled)) {
          if (sink === undefined) return false;
          settled.close(at);
          isUnique = sink
            .at(at, items[at], MISSING, {})
            .say(`${show(values[at])} should be unique, but is also at [${first}]`);
        }
      }
      return isUnique;
    },
  });
}
