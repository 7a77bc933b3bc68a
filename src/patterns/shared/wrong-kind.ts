import type { Sink } from '../../core/differences/sink.js';
import { isAsymmetric } from '../../core/rule.js';
import type { Scope } from '../../core/scope.js';
import { isKeyed, isList, isRegExp } from '../../core/values/containers.js';
import { isObject } from '../../core/values/guards.js';
import { show } from '../../report/show.js';

export function notA(wanted: string, received: unknown): string {
  return `expected ${wanted}, received ${show(received, 200)}`;
}

export function failWrongKind(message: string, received: unknown, sink: Sink | undefined): false {
  return sink?.fail({ kind: 'wrongKind', message }, received, sink.place.expected) ?? false;
}

export function failNoList(received: unknown, sink: Sink | undefined): false {
  return sink !== undefined && failWrongKind(notA('a list', received), received, sink);
}

/** The wrong kind of value for `toMatchUnordered` and `toMatchPartial`. */
export function unlikeKind(given: unknown, wanted: unknown, scope: Scope): string | undefined {
  if (isAsymmetric(wanted)) return undefined;
  const [received, expected] = [scope.convert(given), scope.convertExpected(wanted)];
  if (!isObject(expected) || isRegExp(expected)) return undefined;
  if (isList(expected) && !isKeyed(expected)) return isList(received) ? undefined : notA('a list', received);
  return Object(received) !== received ? notA('an object', received) : undefined;
}
