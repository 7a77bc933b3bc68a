import { checkNoMore } from '../checks/arguments.js';
import { brief, checkArgument, fromCallOf, isObject, isRegExp, timeOfIsoString, usageError } from '../core/index.js';

// A registered symbol, since the CommonJS and ESM copies of the package can meet in one test.
const FIND: unique symbol = Symbol.for('expect-unordered.inText');

/** The part of a string from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What `inText` returns. Give it to `mask` or `ids` in place of a path. */
export interface InText {
  readonly [FIND]: (text: string) => Span[];
}

// What these two find is part of the stored format.
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
const ISO_DATE =
  /(?<!\d)\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?(?!\d)/g;

const WHAT = {
  words: "a RegExp, 'uuid' or 'isoDate'",
  test: (value: unknown) => value === 'uuid' || value === 'isoDate' || isRegExp(value),
};

/**
 * Stands for a path in the `mask` and `ids` of `stable`, and selects each match inside any string or string key.
 *
 * @example
 * const copy = stable(body, { ids: { order: ['id', inText('uuid')] }, mask: inText(/\d+ms/) });
 */
export function inText(what: RegExp | 'uuid' | 'isoDate'): InText;
export function inText(what: RegExp | 'uuid' | 'isoDate', ...surplus: unknown[]): InText {
  try {
    checkNoMore('inText', surplus, 'what');
    checkArgument('inText', 'its argument', what, WHAT);
    return { [FIND]: finderOf(what) };
  } catch (error) {
    throw fromCallOf(inText, error);
  }
}

function finderOf(what: RegExp | 'uuid' | 'isoDate'): InText[typeof FIND] {
  if (what === 'uuid') return (text) => spansOf(UUID, text);
  if (what === 'isoDate') {
    // A date that does not exist, such as February 30, is a bug that the snapshot should show.
    return (text) =>
      spansOf(ISO_DATE, text).filter(({ start, end }) => timeOfIsoString(text.slice(start, end)) !== undefined);
  }
  // A copy leaves the user's lastIndex alone, and finds every match whatever the flags say.
  const regexp = new RegExp(what.source, `${what.flags.replace(/[gy]/g, '')}g`);
  // Most RegExps that can match the empty string show it here already.
  spansOf(regexp, '');
  return (text) => spansOf(regexp, text);
}

function spansOf(regexp: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  regexp.lastIndex = 0;
  for (let match = regexp.exec(text); match !== null; match = regexp.exec(text)) {
    if (match[0] === '') {
      throw usageError(
        `inText: ${brief(new RegExp(regexp.source, regexp.flags.replace('g', '')))} matches the empty string. Make it need at least one character, as with + in place of *.`,
      );
    }
    spans.push({ start: match.index, end: regexp.lastIndex });
  }
  return spans;
}

export const isInText = (value: unknown): value is InText => isObject(value) && FIND in value;

/** The matches in a string, from left to right. They do not overlap. */
export const findInText = (selector: InText, text: string): Span[] => selector[FIND](text);
