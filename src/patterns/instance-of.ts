import { fieldsHint } from '../core/compare/entries.js';
import { hasFields } from '../core/compare/fields.js';
import { hintOf } from '../core/hints/hint-of.js';
import { checkArgument } from '../core/options/arguments.js';
import { isAsymmetric, type Rule } from '../core/rule.js';
import { isInstance } from '../core/values/classes.js';
import { OBJECT } from '../core/values/view.js';
import { viewOf } from '../core/values/view-of.js';
import type { ArgumentFor, Here, Moved, OptionsAt, PatternAt } from '../types/place.js';
import { type PartialOptions, underPartial } from './partial.js';
import { type Pattern, toPattern } from './shared/pattern.js';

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
    test: (value) => value === undefined || viewOf(value).family === OBJECT,
  });
  const rule: Rule = {
    name: 'instanceOf',
    args: [Class, fields, options],
    match(received, scope, sink) {
      if (!isInstance(received, Class)) return false;
      if (fields === undefined) return true;
      if (isAsymmetric(fields)) return scope.match(received, fields, sink);
      return hasFields(scope.run.views.of(received), fields, scope, sink);
    },
    parts: (scope) => (fields === undefined ? [] : [{ expected: fields, role: 'same', scope }]),
    hint: (scope) =>
      fields === undefined ? undefined : isAsymmetric(fields) ? hintOf(fields, scope) : fieldsHint(fields, scope),
  };
  return toPattern(underPartial(rule, options));
}
