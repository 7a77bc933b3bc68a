// The sentences at the end of a message. We cannot know whether the test or the code is wrong, so advice says what
// differs first, and names an option only for the case that this is intended.
import { classOf, isObject } from '../core/index.js';
import type { Difference } from '../diagnose/differences/difference.js';
import { type Hint, hintsFor } from '../diagnose/findings/hints.js';
import type { Remedy, Setting } from '../diagnose/findings/option.js';
import { findOtherClass } from '../diagnose/findings/other-class.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { formatColumn, receivedAt } from './locate.js';
import { plainText, show } from './show.js';

const MAX_PATHS = 3;

/** What differs, if the assertion passes with this option. */
const WHAT_DIFFERS: Record<string, string> = {
  deep: 'Only the order differs',
  ignoreOrder: 'Only the order differs',
  nullAsAbsent: 'Only null and a missing key differ',
  partial: 'Only what the test does not list differs',
  numeric: 'Only the type or notation of numbers differs',
  json: 'Only what JSON leaves out or converts differs',
  ignoreCase: 'Only the letter case differs',
  whitespace: 'Only the white space differs',
  within: 'The numbers differ only by rounding noise',
};

/** ` at .tags and .rows[].ids`, if these differences lie at a few paths below the root. */
function atPaths(differences: readonly Difference[]): string {
  const paths = new Set<string>();
  for (const { place } of differences)
    if (paths.add(formatColumn(place).replace(/^(\[\])+(?=\.)/, '')).size > MAX_PATHS) return '';
  return paths.size === 0 || paths.has('') ? '' : ` at ${[...paths].join(' and ')}`;
}

/** One sentence for all the remedies. The first says best what differs. */
export function formatRemedies(remedies: readonly Remedy[]): string[] {
  if (remedies.length === 0) return [];
  const [{ setting, removes }] = remedies;
  if (setting === undefined)
    return [
      `${removes.length > 1 ? 'Some' : 'The'} lists${atPaths(removes)} differ only in their order. If that is intended, expect unordered() or give ignoreOrder.`,
    ];
  const options = remedies.flatMap(({ setting: each }) =>
    each ? `${each[0]}: ${show(each[1], 200).replaceAll('"', "'")}` : [],
  );
  const what = setting[0] === 'partial' && removes.length > 0 ? 'Only extra keys differ' : WHAT_DIFFERS[setting[0]];
  return [`${what}${atPaths(removes)}. If that is intended, use ${options.join(', or else ')}.`];
}

/** The same for options with which an assertion passes, where no differences were collected. */
export const formatOptions = (settings: Setting[]): string[] =>
  formatRemedies(settings.map((setting) => ({ setting, removes: [] })));

const classNameOf = (value: unknown): string => plainText(classOf(value as object).name, 40);

const HINTS: Record<Hint, (expected: unknown) => string> = {
  promise: () => 'A promise was received. Did you forget to await it?',
  numberForDuration: () =>
    "A number given to within does not apply to dates. Give a duration, such as '5s' or '250ms'.",
  normalisedText: () => 'Long texts are shown as they were compared, without what whitespace or ignoreCase forgives.',
  transformed: () => 'Values are shown as they were compared, after transform.',
  listedAsUndefined: () => 'A key listed as undefined must be present. If it may be missing, write absent().',
  identity: (expected) =>
    `${isObject(expected) ? `An instance of ${classNameOf(expected)}` : `A ${typeof expected}`} is compared by identity: ` +
    'it matches only itself. If another will do, use a pattern such as expect.any().',
  secret: () => 'These are two different keys. The contents of a key are never printed.',
  twoClassesOfOneName: (expected) =>
    `These are two different classes named ${classNameOf(expected)}. Is a module loaded twice?`,
};

function formatOtherClass(difference: Difference): string[] {
  const place = orNothing(() => findOtherClass(difference));
  if (place === undefined) return [];
  return [
    `The class of ${receivedAt(place)} is ${classNameOf(place.received)}, and not ${classNameOf(place.expected)}.`,
  ];
}

export function formatHints(differences: readonly Difference[]): string[] {
  const hints = differences.flatMap((each) => hintsFor(each).map((hint) => HINTS[hint](each.expected)));
  return [...hints, ...differences.flatMap(formatOtherClass)];
}
