import { isAsymmetric, isKeyed, isList, isObject, isRegExp, type Scope } from '../../core/index.js';
import type { Recorder } from '../../diagnose/recorder.js';
import { show } from '../../report/show.js';

export function notA(kind: string, received: unknown): string {
  return `expected ${kind}, received ${show(received, 200)}`;
}

export function failWrongKind(message: string, received: unknown, reporter: Recorder | undefined): false {
  return reporter?.fail({ kind: 'wrongKind', message }, received, reporter.place.expected) ?? false;
}

export function failNoList(received: unknown, reporter: Recorder | undefined): false {
  return reporter !== undefined && failWrongKind(notA('a list', received), received, reporter);
}

/** Says why the received value is of the wrong kind for `toMatchUnordered` or `toMatchPartial`, if it is. */
export function unlikeKind(given: unknown, written: unknown, scope: Scope): string | undefined {
  if (isAsymmetric(written)) return undefined;
  const [received, expected] = [scope.convert(given), scope.convertExpected(written)];
  if (!isObject(expected) || isRegExp(expected)) return undefined;
  if (isList(expected) && !isKeyed(expected)) return isList(received) ? undefined : notA('a list', received);
  return Object(received) !== received ? notA('an object', received) : undefined;
}
