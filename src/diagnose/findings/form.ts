import { isObject } from '../../core/values/guards.js';
import { hasToJson } from '../../core/values/json.js';
import { type Change, type Guesser, numberIn } from './change.js';

type Form = (Change & { kind: 'form' })['form'];
type Test = (received: unknown, expected: unknown) => boolean;

const isText = (value: unknown): value is string => typeof value === 'string';
const serialisesTo: Test = (value, text) => isText(text) && hasToJson(value) && value.toJSON() === text;
const asTexts =
  (normalise: (text: string) => string): Test =>
  (a, b) =>
    isText(a) && isText(b) && a !== b && normalise(a) === normalise(b);
const isSameNumber: Test = (a, b) => numberIn(a) === numberIn(b) || `${a}` === `${b}`;
const isNumber = (value: unknown): boolean => typeof value === 'bigint' || Number.isFinite(value);

const FORMS: Record<Form, Test> = {
  text: (a, b) => isText(a) && isNumber(b) && isSameNumber(a, b),
  number: (a, b) => isNumber(a) && isText(b) && isSameNumber(a, b),
  digits: (a, b) => a !== b && !(isObject(a) && isObject(b)) && numberIn(a) === numberIn(b),
  json: (a, b) => serialisesTo(a, b) || serialisesTo(b, a),
  whitespace: asTexts((text) => text.replace(/\s+/g, '')),
  case: asTexts((text) => text.toUpperCase().toLowerCase()),
};

/** The right value, written another way. */
export const guessForm: Guesser = (example) => {
  const form = (Object.keys(FORMS) as Form[]).find((each) => FORMS[each](example.received, example.expected));
  return form && { change: { kind: 'form', form }, holds: ({ received, expected }) => FORMS[form](received, expected) };
};
