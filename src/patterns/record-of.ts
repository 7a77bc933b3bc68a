import { AS_KEY, isMap, isPlainObject, keysOf, readKey, usageError } from '../core/index.js';
import { show } from '../report/show.js';
import { type Pattern, readNow, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';
import { failWrongKind, notA } from './shared/wrong-kind.js';

/**
 * Matches a plain object or a Map whose every key and every value match.
 *
 * @example
 * expect(stock).toMatchPattern(recordOf(/^sku-/, anyNumber({ min: 0 })));
 */
export function recordOf<At, T, Key, Value>(
  key: ArgumentAt<Here<At, T>, 'key', Key>,
  value: ArgumentAt<Here<At, T>, 'entry', Value>,
): PatternAt<At, T>;
export function recordOf(...args: unknown[]): Pattern {
  if (args.length !== 2)
    throw usageError(
      'recordOf takes what the keys match and what the values match, as recordOf(anyString(), anyNumber()).',
    );
  const [expectedKey, expectedValue] = args;
  readNow(expectedValue);
  return toPattern({
    name: 'recordOf',
    args,
    match(received, scope, reporter) {
      const record = scope.container(received) as object;
      if (!isMap(record) && !isPlainObject(record))
        return reporter !== undefined && failWrongKind(notA('a plain object or a Map', record), record, reporter);
      const view = scope.run.views.of(record);
      let matched = true;
      for (const key of keysOf(view)) {
        const inner = scope.forKeysOf(view).key(key);
        if (inner.ignored) continue;
        const value = readKey(view, key);
        const here = reporter?.at(key, value, expectedValue);
        const isRightKey =
          scope.with(AS_KEY).match(key, expectedKey) || here?.complain(`the key does not match ${show(expectedKey)}`);
        if (isRightKey && inner.match(value, expectedValue, here)) continue;
        if (reporter === undefined) return false;
        matched = false;
      }
      return matched;
    },
    parts: (scope) => [{ expected: expectedValue, role: 'underAnyKey', scope }],
  });
}
