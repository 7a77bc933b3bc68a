// The parser of numerals and its arithmetic, through the options that use them, against fractions of bigints.
import assert from 'node:assert';
import { mismatches, sorted } from 'expect-unordered';
import fc from 'fast-check';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { verdict } from './harness/runner.js';
import { areNear, compareFractions, difference, fractionOf, fractionOfText } from './naive/amounts.js';

const isMatch = (received, expected, within) =>
  verdict({ matcher: 'toMatchPattern', received, expected, options: { numeric: true, within } });
const isNumeral = (text) => mismatches([text], sorted({ numeric: true })).length === 0;

const joined = (pieces, maxLength, minLength = 0) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength, size: 'max' }).map((parts) => parts.join(''));
const numerals = (maxLength, exponents) =>
  fc
    .tuple(
      fc.constantFrom('', '', '+', '-'),
      joined('0019', maxLength),
      fc.constantFrom('', '.'),
      joined('005', maxLength),
      fc.constantFrom('', ...exponents),
    )
    .map((parts) => parts.join(''))
    .filter(fractionOfText);
const short = numerals(1, ['e1', 'E-1']);
const long = numerals(25, ['e+3', 'E-02', 'e1000', 'e-1000']);
const amounts = fc.oneof(short, short, long, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt());

/** A fraction whose denominator is a power of ten, and this many units of a further digit. */
const textOf = ([top, bottom], units = 0n) => `${top * 10n + units}e-${`${bottom}`.length}`;

law(
  'a string is a numeral just where the grammar says so',
  fc.oneof(long, joined([...'0011..+-eE _x\n٣', '1001'], 6), fc.string({ unit: 'binary' })),
  (text) => {
    const wanted = fractionOfText(text) !== undefined;
    assert.strictEqual(isNumeral(text), wanted);
    return wanted;
  },
  BOTH_VERDICTS,
);

law(
  'an amount matches every spelling of its value, and no other',
  fc.tuple(amounts, fc.constantFrom(0n, 0n, 1n, -1n)),
  ([amount, units]) => {
    const other = textOf(fractionOf(amount), units);
    fc.pre(fractionOfText(other) !== undefined);
    assert.deepStrictEqual([isMatch(amount, other), isMatch(other, amount)], [units === 0n, units === 0n]);
    return units === 0n;
  },
  BOTH_VERDICTS,
);

law(
  'amounts are ordered by value',
  fc.tuple(amounts, amounts),
  (pair) => {
    const wanted = compareFractions(...pair.map(fractionOf)) <= 0;
    assert.strictEqual(mismatches(pair, sorted({ numeric: true })).length === 0, wanted);
    return wanted;
  },
  BOTH_VERDICTS,
);

law(
  'a tolerance is measured exactly, to the last digit of its bound',
  fc.tuple(
    amounts,
    fc.constantFrom(0, 0.1, 7, 1e-30, '0.5%', '100%', '250%'),
    fc.constantFrom(1n, -1n),
    fc.constantFrom(0n, 1n, -1n),
  ),
  ([expected, tolerance, side, units]) => {
    const centre = fractionOf(expected);
    const [top, bottom] = fractionOfText(`${tolerance}`.replace('%', 'e-2'));
    const reach = typeof tolerance === 'string' ? [top * side * centre[0], bottom * centre[1]] : [top * side, bottom];
    const received = textOf(difference(centre, reach), units);
    fc.pre(fractionOfText(received) !== undefined);
    const wanted = areNear(fractionOfText(received), centre, tolerance);
    assert.strictEqual(isMatch(received, expected, tolerance), wanted);
    return wanted;
  },
  BOTH_VERDICTS,
);

// Taken for numerals, these would ask for bigints that run into the test's timeout.
test.each([
  ['1,000 digits', '9'.repeat(1000), true],
  ['1,001 digits', '9'.repeat(1001), false],
  ['the largest exponent', `${'9'.repeat(995)}e1000`, true],
  ['the smallest', `.${'9'.repeat(993)}e-1000`, true],
  ['an exponent with many zeros', `1e${'0'.repeat(990)}5`, true],
  ['an exponent of 1,001', '1e1001', false],
  ['a huge exponent', `1e${'9'.repeat(900)}`, false],
  ['a huge negative one', '1e-999999999', false],
  ['a million digits', '1'.repeat(1e6), false],
  ['a million digits and a letter', `${'1'.repeat(1e6)}x`, false],
])('over-long input: %s', (_, text, wanted) => {
  expect(isNumeral(text)).toBe(wanted);
  expect(isMatch(text, text, '1%')).toBe(true);
  expect(isMatch(text, '-1e-1000', '1%')).toBe(false);
});
