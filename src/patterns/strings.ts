import { COUNT, checkNoMore, checkOptions, checkRange, STRING } from '../checks/arguments.js';
import { allConstraints, keyConstraint, type Reader, readType, timeOfIsoString } from '../core/index.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import { type Pattern, toPattern } from '../runner/pattern.js';

interface StringRules {
  minLength?: number | undefined;
  maxLength?: number | undefined;
  startsWith?: string | undefined;
  endsWith?: string | undefined;
  includes?: string | undefined;
}

const STRING_RULES = { minLength: COUNT, maxLength: COUNT, startsWith: STRING, endsWith: STRING, includes: STRING };
const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

const ANY_STRING = keyConstraint(readType, 'string');

/** The first characters of a string or, for a negative length, the last. */
const endOf: Reader<number> = (value, length) =>
  typeof value !== 'string' ? undefined : length < 0 ? value.slice(length) : value.slice(0, length);

function stringPattern(name: string, test: (text: string) => boolean, more?: Partial<PatternRule>): Pattern {
  return toPattern({
    name,
    args: [],
    match: (received) => typeof received === 'string' && test(received),
    constraint: () => ANY_STRING,
    ...more,
  });
}

/**
 * Matches a string that keeps these rules.
 *
 * @example
 * expect(order).toMatchPartial({ reference: anyString({ startsWith: 'ord_', minLength: 8 }) });
 */
export function anyString(rules?: StringRules): Pattern {
  const checked = checkOptions('anyString', rules, STRING_RULES);
  checkRange('anyString', checked, 'minLength', 'maxLength');
  const {
    minLength = 0,
    maxLength = Number.POSITIVE_INFINITY,
    startsWith = '',
    endsWith = '',
    includes = '',
  } = checked;
  return stringPattern(
    'anyString',
    (text) =>
      text.length >= minLength &&
      text.length <= maxLength &&
      text.startsWith(startsWith) &&
      text.endsWith(endsWith) &&
      text.includes(includes),
    {
      args: [rules],
      signature: [minLength, maxLength, startsWith, endsWith, includes],
      constraint: () =>
        allConstraints([
          () => ANY_STRING,
          () => keyConstraint(endOf, startsWith, startsWith.length),
          () => keyConstraint(endOf, endsWith, -endsWith.length),
        ]),
    },
  );
}

/**
 * Matches a UUID string of any version and letter case.
 *
 * @example
 * expect(user).toMatchPattern({ id: anyUuid(), name: 'Ada' });
 */
export function anyUuid(): Pattern;
export function anyUuid(...args: unknown[]): Pattern {
  checkNoMore('anyUuid', args, '');
  return stringPattern('anyUuid', (text) => UUID.test(text));
}

/**
 * Matches a string `YYYY-MM-DD` of a date that exists, with or without a time and a zone. Week dates and durations do not match.
 *
 * @example
 * expect(body).toMatchPartial({ createdAt: anyIsoDate() });
 */
export function anyIsoDate(): Pattern;
export function anyIsoDate(...args: unknown[]): Pattern {
  checkNoMore('anyIsoDate', args, '');
  return stringPattern('anyIsoDate', (text) => timeOfIsoString(text) !== undefined);
}
