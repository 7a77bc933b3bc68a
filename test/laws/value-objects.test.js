import assert from 'node:assert';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import BN from 'bn.js';
import { Decimal128, Long, ObjectId, UUID } from 'bson';
import Decimal from 'decimal.js';
import ipaddr from 'ipaddr.js';
import { Duration } from 'luxon';
import { drawn } from './harness/draw.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { verdict } from './harness/runner.js';
import { areNear, fractionOf } from './naive/amounts.js';

const signed = (digits) => `${digits[0] === 2 ? '-' : ''}${digits.join('')}`;
const scaled = (digits) => `${signed(digits)}e${digits[3] - 2}`;
const spaced = (digits) => digits.join('000000');

/** Each makes a value of four digits. Near and reordered digits are what a loose comparison would confuse. */
const DECIMALS = [
  (digits) => new Big(scaled(digits)),
  (digits) => new Decimal(scaled(digits)),
  (digits) => new Decimal(spaced(digits)),
  (digits) => new BigNumber(scaled(digits)),
  (digits) => new BN(signed(digits)),
  (digits) => Long.fromBits(digits[0] * 3 + digits[1], digits[2] * 3 + digits[3]),
];
const SEALED = [
  (digits) => new ObjectId(digits.join('0').padStart(24, '0')),
  (digits) => new UUID(digits.join('0').padStart(32, '0')),
  (digits) => Decimal128.fromString(scaled(digits)),
  ([hours, minutes, seconds, milliseconds]) => Duration.fromObject({ hours, minutes, seconds, milliseconds }),
];
const address = (digits) => ipaddr.fromByteArray(digits);

/** Everywhere, or by paths that end at the value or above it. */
const PLACES = [true, '**', '[]', '*', 'value', /^val/, '**.value'];
const OPTIONS = {
  partial: () => true,
  strict: () => true,
  whitespace: () => 'squish',
  ignoreOrder: (draw) => draw.pick(PLACES.filter((place) => place !== '**')),
  ignoreCase: (draw) => draw.pick(PLACES),
  numeric: (draw) => draw.pick(PLACES),
  nullAsAbsent: (draw) => draw.pick(PLACES),
  only: () => 'value',
  except: () => /At$/,
};

const cases = drawn((draw) => {
  const make = draw.pick([...DECIMALS, ...SEALED, address]);
  const digits = [0, 0, 0, 0].map(() => draw.integer(0, 2));
  const others = draw.pick([() => digits, () => draw.shuffle(digits), () => digits.with(draw.integer(0, 3), 1)])();
  const names = draw.list(0, 5, () => draw.pick(Object.keys(OPTIONS)));
  const options = Object.fromEntries(names.map((name) => [name, OPTIONS[name](draw)]));
  // The contract lets a tolerance reach the parts of an instance that is not sealed.
  const tolerance = make === address ? undefined : draw.pick([undefined, 1, 2, 500, '10%']);
  options.within = draw.chance(0.5) ? tolerance : { [draw.pick(['value', '**'])]: tolerance };
  return { make, digits, others, tolerance, options, isLong: draw.chance(0.2) };
});

law(
  'no option makes value objects with different texts match, but a tolerance on decimals',
  cases,
  ({ make, digits, others, tolerance, options, isLong }) => {
    const [received, expected] = [make(digits), make(others)];
    const wanted = DECIMALS.includes(make)
      ? areNear(fractionOf(received), fractionOf(expected), tolerance)
      : `${received}` === `${expected}`;
    const rows = (value) =>
      [value, ...Array.from('abcdefghijk').slice(isLong ? 0 : 11)].map((each) => ({ value: each }));
    const found = verdict({
      matcher: 'toMatchUnordered',
      received: rows(received).reverse(),
      expected: rows(expected),
      options,
    });
    assert.strictEqual(found, wanted, `${received} against ${expected}`);
    return wanted;
  },
  BOTH_VERDICTS,
);
