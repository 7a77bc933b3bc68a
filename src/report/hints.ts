import type { Difference } from '../core/difference.js';
import { isAsymmetric } from '../core/rule.js';
import { classOf, isSameClass } from '../core/values/classes.js';
import { faceOf, MISSING } from '../core/values/fields.js';
import { timeOf } from '../core/values/instant.js';
import { hasToJson } from '../core/values/json.js';
import { isObject, isPromise, kindOf } from '../core/values/kind.js';
import { tidy } from '../core/values/whitespace.js';
import { orNothing } from './or-nothing.js';
import { plainText } from './show.js';

type Hint = (difference: Difference) => string | false;

const serialisesTo = (value: unknown, text: unknown): boolean =>
  typeof text === 'string' && hasToJson(value) && value.toJSON() === text;

const HINTS: Hint[] = [
  ({ reorderedFrom }) =>
    reorderedFrom !== undefined &&
    'To allow any order, wrap that list in unordered(), or set the option ignoreOrder (deep: true in toMatchUnordered).',

  ({ received, expected }) =>
    isPromise(received) && !isPromise(expected) && 'A promise was received. Did you forget to await it?',

  ({ allowed, expected }) =>
    allowed?.distance !== undefined &&
    allowed.duration === undefined &&
    timeOf(expected) !== undefined &&
    "A number given to within does not apply to dates. Give a duration, such as '5s' or '250ms'.",

  ({ kind, expected, lacks }) =>
    kind === 'missing' &&
    expected === undefined &&
    !lacks &&
    'A key listed as undefined must be present. Write absent() to allow a missing key.',

  ({ expected }) => {
    const kind = typeof expected === 'symbol' && expected !== MISSING ? 'identity' : kindOf(expected);
    const isOpaque =
      kind === 'identity' ||
      (kind === 'keyless' && !isAsymmetric(expected) && faceOf(expected as object) === undefined);
    const name = isObject(expected)
      ? `An instance of ${plainText(classOf(expected).name, 40)}`
      : `A ${typeof expected}`;
    return (
      isOpaque &&
      `${name} is compared by identity: it matches only itself. Use a pattern, such as instanceOf() or expect.any(), to accept another.`
    );
  },

  ({ received, expected }) =>
    (serialisesTo(received, expected) || serialisesTo(expected, received)) &&
    'One side is the JSON form of the other. The option json: true compares them that way.',

  ({ kind, received, expected }) =>
    kind === 'value' &&
    typeof received === 'string' &&
    typeof expected === 'string' &&
    tidy(received, 'squish') === tidy(expected, 'squish') &&
    "The strings differ only in white space. The option whitespace ('trim' or 'squish') overlooks that.",

  ({ kind, received, expected }) =>
    kind === 'type' &&
    isObject(received) &&
    isObject(expected) &&
    classOf(received).name === classOf(expected).name &&
    !isSameClass(received, expected) &&
    `These are two different classes named ${plainText(classOf(expected).name, 40)}. Is a module loaded twice?`,
];

/** Sentences that end the search for a cause. */
export function hintsFor(differences: readonly Difference[]): string[] {
  return differences.flatMap((difference) => HINTS.flatMap((hint) => orNothing(() => hint(difference)) || []));
}
