// Familiar mistakes that one difference is enough to show.
import { classOf, isObject, isPromise, isSameClass, timeOf, transformFor, viewOf } from '../../core/index.js';
import { asCompared } from '../differences/as-compared.js';
import type { Difference } from '../differences/difference.js';
import { matchesOnlyItself } from '../differences/identity-only.js';
import { orNothing } from '../or-nothing.js';

const HINTS = {
  promise: ({ received, expected }) => isPromise(received) && !isPromise(expected),

  numberForDuration(difference) {
    if (difference.kind === 'missingKey' || !('scope' in difference)) return false;
    const within = difference.scope.settings.within;
    return within !== undefined && within.duration === undefined && timeOf(difference.expected) !== undefined;
  },

  normalisedText(difference) {
    const { expected, received } = asCompared(difference);
    return !Object.is(expected, difference.expected) || !Object.is(received, difference.received);
  },

  transformed: (difference) =>
    (difference.kind === 'value' || difference.kind === 'type') &&
    transformFor(difference.place.received, difference.scope.settings.transform) !== undefined,

  // Under strict, that the key is present is what the test asked for.
  listedAsUndefined: (difference) =>
    difference.kind === 'missingKey' && difference.expected === undefined && !difference.scope?.settings.strict,

  identity: ({ expected }) => matchesOnlyItself(expected),

  secret: ({ received, expected }) =>
    [received, expected].map(viewOf).every((view) => view.kind === 'record' && view.secret !== undefined),

  twoClassesOfOneName: ({ kind, received, expected }) =>
    kind === 'type' &&
    isObject(received) &&
    isObject(expected) &&
    classOf(received).name === classOf(expected).name &&
    !isSameClass(received, expected),
} satisfies Record<string, (difference: Difference) => boolean>;

export type Hint = keyof typeof HINTS;

export function hintsFor(difference: Difference): Hint[] {
  return (Object.keys(HINTS) as Hint[]).filter((hint) => orNothing(() => HINTS[hint](difference)));
}
