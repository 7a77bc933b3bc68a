import { checkArgument, itself, keyConstraint } from '../core/index.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';

/**
 * Matches that very object, and no equal copy of it.
 *
 * @example
 * expect(handlers).toContainAll([{ target: sameAs(button) }], { partial: true });
 */
export function sameAs(object: object): Pattern {
  checkArgument('sameAs', 'the argument', object, {
    words: 'an object or a function (write a primitive as it is)',
    test: (value) => Object(value) === value,
  });
  return toPattern({
    name: 'sameAs',
    args: [object],
    holdsRef: false,
    match: (received, _scope, reporter) =>
      received === object ||
      (reporter?.complain(`expected the very object ${show(object)}, by identity, received ${show(received)}`) ??
        false),
    constraint: () => keyConstraint(itself, object),
  });
}
