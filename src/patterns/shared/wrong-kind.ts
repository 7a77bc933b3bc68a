import { isAsymmetric } from '../../core/comparison/rule.js';
import type { Scope } from '../../core/comparison/scope.js';
import { isKeyed, isList, isRegExp } from '../../core/values/containers.js';
import { isObject } from '../../core/values/guards.js';
import type { Recorder } from '../../diagnose/recorder.js';
import { show } from '../../report/show.js';

export function notA(wanted: string, received: unknown): string {
  return `expected ${wanted}, received ${show(received, 200)}`;
}

export function failWrongKind(message: string, received: unknown, reporter: Recorder | undefined): false {
  return reporter?.fail({ kind: 'wrongKind', message }, received, reporter.place.expected) ?? false;
}

export function failNoList(received: unknown, reporter: Recorder | undefined): false {
  return reporter !== undefined && failWrongKind(notA('a list', received), received, reporter);
}

/** The wrong kind of value for `toMatchUnordered` and `toMatchPartial`. */
export function unlikeKind(given: unknown, wanted: unknown, scope: Scope): string | undefined {
  if (isAsymmetric(wanted)) return undefined;
  const [received, expected] = [scope.convert(given), scope.convertExpected(wanted)];
  if (!isObject(expected) || isRegExp(expected)) return undefined;
  if (isList(expected) && !isKeyed(expected)) return isList(received) ? undefined : notA('a list', received);
  return Object(received) !== received ? notA('an object', received) : undefined;
}
