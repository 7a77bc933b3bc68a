import { isAsymmetric } from '../core/rule.js';
import type { Scope } from '../core/scope.js';
import type { Sink } from '../core/sink.js';
import { isList } from '../core/values/items.js';
import { toJson } from '../core/values/json.js';
import { isKeyed, isObject, kindOf } from '../core/values/kind.js';
import { show } from '../report/show.js';

export function notA(wanted: string, received: unknown): string {
  return `expected ${wanted}, received ${show(received, 200)}`;
}

export function failNoList(received: unknown, sink: Sink | undefined): false {
  return sink?.fail('type', received, sink.place.expected, { says: notA('a list', received) }) ?? false;
}

/** The wrong kind of value for `toMatchUnordered` and `toMatchPartial`. */
export function unlikeKind(given: unknown, wanted: unknown, { settings }: Scope): string | undefined {
  if (isAsymmetric(wanted)) return undefined;
  const [received, expected] = settings.json ? [toJson(given), toJson(wanted)] : [given, wanted];
  if (!isObject(expected) || kindOf(expected) === 'regexp') return undefined;
  if (isList(expected) && !isKeyed(expected)) return isList(received) ? undefined : notA('a list', received);
  return kindOf(received) === 'primitive' ? notA('an object', received) : undefined;
}
