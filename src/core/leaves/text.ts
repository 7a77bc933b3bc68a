// Strings, and the RegExps that match them.
import type { Reader } from '../hints/hint.js';
import type { Settings } from '../options/patch.js';
import { isEqualLeaf } from './exact.js';
import { type RuleMaker, ruleByKey } from './leaf-rule.js';

type Normalise = (text: string) => string;

const WHITESPACE: Record<NonNullable<Settings['whitespace']>, Normalise> = {
  trim: (text) => text.trim(),
  squish: (text) => text.trim().replace(/\s+/g, ' '),
};

export function normaliseWhitespace(text: string, whitespace: Settings['whitespace']): string {
  return whitespace === undefined ? text : WHITESPACE[whitespace](text);
}

const textKey: Reader<Settings['whitespace']> = (value, whitespace) =>
  typeof value === 'string' ? normaliseWhitespace(value, whitespace) : undefined;

export const textRule: RuleMaker = (expected, scope) => {
  const { whitespace } = scope.settings;
  if (typeof expected.value !== 'string' || whitespace === undefined) return undefined;
  return ruleByKey(textKey, whitespace, expected, scope);
};

export const regExpRule: RuleMaker = (expected, { settings }) => {
  if (expected.type !== 'regexp' || settings.strict || settings.literal) return undefined;
  const given = expected.value as RegExp;
  // A copy keeps lastIndex out of the verdict, and unchanged.
  const test = (text: string): boolean => (given.global || given.sticky ? new RegExp(given) : given).test(text);
  return {
    matches: (received) =>
      typeof received.value === 'string'
        ? test(normaliseWhitespace(received.value, settings.whitespace))
        : isEqualLeaf(received, expected),
  };
};
