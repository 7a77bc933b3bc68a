// Strings, and the RegExps that match them.
import type { Reader } from '../comparison/constraint.js';
import type { Scope } from '../comparison/scope.js';
import type { Settings } from '../options/patch.js';
import { isEqualLeaf } from './exact.js';
import { type RuleMaker, ruleByKey } from './leaf-rule.js';

type Normalise = (text: string) => string;

const WHITESPACE: Record<NonNullable<Settings['whitespace']>, Normalise> = {
  trim: (text) => text.trim(),
  squish: (text) => text.trim().replace(/\s+/g, ' '),
  newlines: (text) => text.replace(/\r\n?/g, '\n'),
};

export function normaliseWhitespace(text: string, whitespace: Settings['whitespace']): string {
  return whitespace === undefined ? text : WHITESPACE[whitespace](text);
}

const textKey: Reader<Settings['whitespace']> = (value, whitespace) =>
  typeof value === 'string' ? normaliseWhitespace(value, whitespace) : undefined;

/** By way of upper case, so that "ß" meets "SS". */
const caselessKey: Reader<Settings['whitespace']> = (value, whitespace) =>
  typeof value === 'string' ? normaliseWhitespace(value, whitespace).toUpperCase().toLowerCase() : undefined;

/** What is left of a string to compare. */
export const comparedText = (text: string, { settings, run }: Scope): string =>
  (settings.ignoreCase ? caselessKey : textKey)(text, settings.whitespace, run) as string;

export const textRule: RuleMaker = (expected, scope) => {
  const { whitespace, ignoreCase } = scope.settings;
  if (typeof expected.value !== 'string' || (whitespace === undefined && !ignoreCase)) return undefined;
  return ruleByKey(ignoreCase ? caselessKey : textKey, whitespace, expected, scope);
};

export const regExpRule: RuleMaker = (expected, { settings }) => {
  if (expected.type !== 'regexp' || settings.strict || settings.literal || settings.testerEquals) return undefined;
  const given = expected.value as RegExp;
  const added = settings.ignoreCase && !given.ignoreCase ? 'i' : '';
  // A copy keeps lastIndex out of the verdict, and unchanged.
  const regexp = (): RegExp => (added || given.global || given.sticky ? new RegExp(given, given.flags + added) : given);
  return {
    matches: (received) =>
      typeof received.value === 'string'
        ? regexp().test(normaliseWhitespace(received.value, settings.whitespace))
        : isEqualLeaf(received, expected),
  };
};
