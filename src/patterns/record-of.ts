import { usageError } from '../core/errors.js';
import { EXACT } from '../core/scope.js';
import { keysOf, readKey } from '../core/values/fields.js';
import { containerIn } from '../core/values/items.js';
import { isPlainObject, kindOf } from '../core/values/kind.js';
import { show } from '../report/show.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';
import { type Pattern, readNow, toPattern } from './pattern.js';
import { notA } from './wrong-kind.js';

/**
 * Matches a plain object or a Map whose every key and every value match.
 *
 * @example
 * expect(stock).toMatchPattern(recordOf(/^sku-/, anyNumber({ min: 0 })));
 */
export function recordOf<At, T>(
  key: ArgumentAt<Here<At, T>, 'key'>,
  value: ArgumentAt<Here<At, T>, 'entry'>,
): PatternAt<At, T>;
export function recordOf(...args: unknown[]): Pattern {
  if (args.length !== 2)
    throw usageError(
      'recordOf takes what the keys match and what the values match, as recordOf(anyString(), anyNumber()).',
    );
  const [wantedKey, wanted] = args;
  readNow(wanted);
  return toPattern({
    name: 'recordOf',
    args,
    match(received, scope, sink) {
      const record = containerIn(received, scope.settings.json) as object;
      const kind = kindOf(record);
      if (kind !== 'map' && !isPlainObject(record)) {
        return (
          sink?.fail('type', record, sink.place.expected, { says: notA('a plain object or a Map', record) }) ?? false
        );
      }
      let matched = true;
      for (const key of keysOf(record, kind)) {
        const inner = scope.key(key);
        if (inner.ignored) continue;
        const value = readKey(record, key, kind);
        const here = sink?.at(key, value, wanted);
        const isRightKey =
          scope.with(EXACT).match(key, wantedKey) || here?.say(`the key does not match ${show(wantedKey)}`);
        if (isRightKey && inner.match(value, wanted, here)) continue;
        if (sink === undefined) return false;
        matched = false;
      }
      return matched;
    },
    parts: () => [{ expected: wanted, role: 'underAnyKey' }],
  });
}
