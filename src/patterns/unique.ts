import { checkOptions } from '../checks/arguments.js';
import { Finder, LITERAL, MISSING } from '../core/index.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { Here, ItemAt, PatternAt } from '../types/place.js';
import { BY, type By, valuesBy } from './shared/by.js';
import { listIn } from './shared/items.js';
import { failNoList } from './shared/wrong-kind.js';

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
    match(received, scope, reporter) {
      const items = listIn(received, scope);
      if (items === undefined) return failNoList(received, reporter);
      const values = valuesBy('unique', items, by, scope, reporter);
      if (typeof values === 'boolean') return values;
      const finder = new Finder(values, values, scope.with(LITERAL));
      let isUnique = true;
      for (let first = 0; first < values.length; first++) {
        if (!finder.exclude(first)) continue;
        for (const at of finder.find(first, reporter === undefined ? 1 : undefined)) {
          if (reporter === undefined) return false;
          finder.exclude(at);
          isUnique = reporter
            .at(at, items[at], MISSING, {})
            .complain(`${show(values[at])} should be unique, but is also at [${first}]`);
        }
      }
      return isUnique;
    },
  });
}
