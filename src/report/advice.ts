import { transformFor } from '../core/comparison/conversion.js';
import { isAsymmetric } from '../core/comparison/rule.js';
import { classOf, isSameClass } from '../core/values/classes.js';
import { isObject, isPromise } from '../core/values/guards.js';
import { timeOf } from '../core/values/instant.js';
import { MISSING } from '../core/values/keys.js';
import { viewOf } from '../core/values/view-of.js';
import type { Difference } from '../diagnose/differences/difference.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { asCompared } from './as-compared.js';
import { plainText } from './show.js';

type Advice = (difference: Difference) => string | false;

const ADVICE: Advice[] = [
  ({ received, expected }) =>
    isPromise(received) && !isPromise(expected) && 'A promise was received. Did you forget to await it?',

  (difference) =>
    'scope' in difference &&
    difference.kind !== 'missingKey' &&
    difference.scope.settings.within !== undefined &&
    difference.scope.settings.within.duration === undefined &&
    timeOf(difference.expected) !== undefined &&
    "A number given to within does not apply to dates. Give a duration, such as '5s' or '250ms'.",

  (difference) => {
    const { expected, received } = asCompared(difference);
    const isTidied = !Object.is(expected, difference.expected) || !Object.is(received, difference.received);
    return isTidied && 'Long texts are shown as they were compared, without what whitespace or ignoreCase forgives.';
  },

  (difference) =>
    (difference.kind === 'value' || difference.kind === 'type') &&
    transformFor(difference.place.received, difference.scope.settings.transform) !== undefined &&
    'Values are shown as they were compared, after transform.',

  ({ kind, expected }) =>
    kind === 'missingKey' &&
    expected === undefined &&
    'A key listed as undefined must be present. Write absent() to allow a missing key.',

  ({ expected }) => {
    const isOpaque =
      typeof expected === 'symbol'
        ? expected !== MISSING
        : !isAsymmetric(expected) && viewOf(expected).kind === 'opaque';
    const name = isObject(expected)
      ? `An instance of ${plainText(classOf(expected).name, 40)}`
      : `A ${typeof expected}`;
    return (
      isOpaque &&
      `${name} is compared by identity: it matches only itself. Use a pattern, such as instanceOf() or expect.any(), to accept another.`
    );
  },

  ({ kind, received, expected }) =>
    kind === 'type' &&
    isObject(received) &&
    isObject(expected) &&
    classOf(received).name === classOf(expected).name &&
    !isSameClass(received, expected) &&
    `These are two different classes named ${plainText(classOf(expected).name, 40)}. Is a module loaded twice?`,
];

/** Sentences that end the search for a cause. */
export function adviceFor(differences: readonly Difference[]): string[] {
  return differences.flatMap((difference) => ADVICE.flatMap((advise) => orNothing(() => advise(difference)) || []));
}
