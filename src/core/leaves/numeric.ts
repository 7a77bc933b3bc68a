// Under `numeric`: numbers, bigints, numerals and decimals, by their exact values.
import { keyConstraint, type Reader, through } from '../comparison/constraint.js';
import type { Settings } from '../options/patch.js';
import { isExactlyWithin, isWithin } from '../options/tolerance.js';
import { conflictingLabels } from '../values/families/value-objects.js';
import { canonicalText, type Exact, exactOf, parseNumeral } from '../values/numeral.js';
import { isDecimal, type View } from '../values/view.js';
import type { RuleMaker } from './leaf-rule.js';
import { toleranceConstraint } from './numbers.js';
import { normaliseWhitespace } from './text.js';

type Whitespace = Settings['whitespace'];

export function amountOf(view: View, whitespace?: Whitespace): Exact | undefined {
  const { value } = view;
  if (typeof value === 'string') return parseNumeral(normaliseWhitespace(value, whitespace));
  if (typeof value === 'number' || typeof value === 'bigint') return exactOf(value);
  return isDecimal(view) ? view.amount : undefined;
}

const textOfAmount: Reader<Whitespace, string | undefined> = (value, whitespace, run) => {
  const amount = amountOf(run.views.of(value), whitespace);
  return amount && canonicalText(amount);
};

const numberOfText: Reader<undefined, number | undefined> = (text) =>
  text === undefined ? undefined : +(text as string);

export const numericRule: RuleMaker = (expected, scope) => {
  const { numeric, whitespace, within } = scope.settings;
  const amount = numeric ? amountOf(expected, whitespace) : undefined;
  if (amount === undefined) return undefined;
  const tolerance = within?.distance;
  const isClose = (received: View): boolean => {
    if (tolerance !== undefined && typeof received.value === 'number' && typeof expected.value === 'number')
      return isWithin(received.value, expected.value, tolerance);
    const other = amountOf(received, whitespace);
    if (other === undefined) return false;
    if (tolerance !== undefined) return isExactlyWithin(other, amount, tolerance);
    return other.digits === amount.digits && other.exponent === amount.exponent;
  };
  return {
    matches: (received) =>
      isClose(received) &&
      !(isDecimal(received) && isDecimal(expected) && conflictingLabels(received, expected).length > 0),
    constraint: () =>
      tolerance === undefined
        ? keyConstraint(textOfAmount, canonicalText(amount), whitespace)
        : through(textOfAmount, whitespace, () => toleranceConstraint(numberOfText, +canonicalText(amount), tolerance)),
    tolerance,
  };
};
