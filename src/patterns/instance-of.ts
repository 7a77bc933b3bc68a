import { matchFields } from '../core/compare/fields.js';
import { checkArgument } from '../core/options/arguments.js';
import { RAW } from '../core/pairing/clues.js';
import { isAsymmetric, type Rule } from '../core/rule.js';
import { isInstance } from '../core/values/classes.js';
import { kindOf } from '../core/values/kind.js';
import type { ArgumentFor, Here, Moved, OptionsAt, PatternAt } from '../types/place.js';
import { type PartialOptions, underPartial } from './partial.js';
import { type Pattern, toPattern } from './pattern.js';

/**
 * Matches an instance of `Class` that has these fields, read as `partial` reads them.
 *
 * @example
 * expect(result).toMatchPattern({ error: instanceOf(HttpError, { status: 404 }) });
 */
export function instanceOf<At, T, Instance, Names extends PropertyKey, Paths extends string>(
  Class: abstract new (...args: never) => Instance,
  fields?: ArgumentFor<Here<At, T>, Instance, Names, object>,
  options?: OptionsAt<Moved<Here<At, T>, Instance>, PartialOptions, Names, Paths>,
): PatternAt<At, T>;
export function instanceOf(
  Class: abstract new (...args: never) => unknown,
  fields?: object,
  options?: PartialOptions,
): Pattern {
  checkArgument('instanceOf', 'the first argument', Class, {
    words: 'a class',
    test: (value) => typeof value === 'function' && value.prototype !== undefined,
  });
  checkArgument('instanceOf', 'fields', fields, {
    words: 'an object of fields',
    test: (value) => value === undefined || kindOf(value) === 'record',
  });
  const listed = fields ?? {};
  const rule: Rule = {
    name: 'instanceOf',
    args: [Class, fields, options],
    match(received, scope, sink) {
      if (!isInstance(received, Class)) return false;
      if (fields === undefined) return true;
      if (isAsymmetric(fields)) return scope.match(received, fields, sink);
      return matchFields(received as object, kindOf(received), fields, scope, true, sink);
    },
    parts: () => (fields === undefined ? [] : [{ expected: fields, role: 'same' }]),
    clue: (scope) =>
      isAsymmetric(listed) ? undefined : { type: 'key', lens: RAW, source: listed, kind: 'record', scope },
  };
  return toPattern(underPartial(rule, options));
}
