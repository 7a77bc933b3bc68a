import {
  checkArgument,
  constraintOf,
  fieldsConstraint,
  hasFields,
  isAsymmetric,
  isInstance,
  OBJECT,
  viewOf,
} from '../core/index.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentFor, Here, Moved, OptionsAt, PatternAt } from '../types/place.js';
import { type PartialOptions, underPartial } from './partial.js';

/**
 * Matches an instance of `Class` that has these fields, read as `partial` reads them.
 *
 * @example
 * expect(result).toMatchPattern({ error: instanceOf(HttpError, { status: 404 }) });
 */
export function instanceOf<At, T, Instance, Given, Names extends PropertyKey, Paths extends string>(
  Class: abstract new (...args: never) => Instance,
  fields?: ArgumentFor<Here<At, T>, Instance, Given, Names, Paths, object>,
  options?: OptionsAt<Moved<Here<At, T>, Instance>, PartialOptions, Given, Names, Paths>,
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
  const rule: PatternRule = {
    name: 'instanceOf',
    args: [Class, fields, options],
    signature: [Class, fields],
    match(received, scope, reporter) {
      if (!isInstance(received, Class)) return false;
      if (fields === undefined) return true;
      if (isAsymmetric(fields)) return scope.match(received, fields, reporter);
      return hasFields(scope.run.views.of(received), fields, scope, reporter);
    },
    parts: (scope) => (fields === undefined ? [] : [{ expected: fields, role: 'same', scope }]),
    constraint: (scope) =>
      fields === undefined
        ? undefined
        : isAsymmetric(fields)
          ? constraintOf(fields, scope)
          : fieldsConstraint(fields, scope),
  };
  return toPattern(underPartial(rule, options));
}
