import { anyNumber, withOptions } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

const { NaN: NOT_A_NUMBER, POSITIVE_INFINITY: INFINITY, EPSILON, MAX_VALUE } = Number;
const NOON = Date.UTC(2025, 5, 1, 12);
const date = (offset) => new Date(NOON + offset);
const iso = (offset) => date(offset).toISOString();
const under = (within, received, expected) => (that) => that(received).toMatchPattern(expected, { within });

class Moment {
  constructor(offset) {
    this.offset = offset;
  }
  toJSON() {
    return iso(this.offset);
  }
}
class OtherMoment extends Moment {}

describe('a number', () => {
  table('is an inclusive bound', 10, {
    options: { within: 2 },
    yes: [8, 10, 11.5, 12],
    no: [7.999, 12.001, '10', 10n, null, Object(10), NOT_A_NUMBER],
  });
  table('of zero', 0, { options: { within: 0 }, yes: [0, -0], no: [Number.MIN_VALUE] });
  table('forgives rounding', 1, {
    options: { within: 0.1 },
    yes: [1.1, 0.9],
    no: [1.1 + 4 * EPSILON, 0.9 - 4 * EPSILON],
  });
  table('forgives the rounding of a sum', 0.3, { options: { within: 0 }, yes: [0.1 + 0.2], no: [0.3 + EPSILON] });
  table('forgives by the largest of the values', 1e6, {
    options: { within: 0.01 },
    yes: [1e6 + 0.01],
    no: [1e6 + 0.010001],
  });
  table('forgives whole numbers nothing', 2 ** 52, { options: { within: 1 }, yes: [2 ** 52 + 1], no: [2 ** 52 + 2] });
  table('applies to two bigints', 2n ** 70n, {
    options: { within: 2.5 },
    yes: [2n ** 70n - 2n, 2n ** 70n + 2n],
    no: [2n ** 70n - 3n, 2n ** 70n + 3n, 2 ** 70],
  });
  table('is inclusive for bigints', 5n, { options: { within: 1 }, yes: [4n, 6n], no: [3n, 7n] });
  table('applies in typed arrays', Float64Array.of(1, 2), {
    options: { within: 0.5 },
    yes: [Float64Array.of(1.5, 1.5)],
    no: [Float64Array.of(1, 3), Float32Array.of(1, 2)],
  });
  table('not to the bytes of a buffer', Uint8Array.of(1).buffer, {
    options: { within: 5 },
    no: [Uint8Array.of(2).buffer],
  });
  table('not to strings', '1', { options: { within: 5 }, no: ['2', 1] });
  table('not to a pattern', anyNumber({ max: 1 }), { options: { within: 5 }, no: [2] });
  table('NaN matches only itself', NOT_A_NUMBER, { options: { within: MAX_VALUE }, yes: [NOT_A_NUMBER], no: [0] });
  table('so does an infinity', INFINITY, {
    options: { within: MAX_VALUE },
    yes: [INFINITY],
    no: [-INFINITY, MAX_VALUE],
  });
  table('on the received side too', MAX_VALUE, { options: { within: MAX_VALUE }, no: [INFINITY] });
  fails('never applies to a Date', under(5_000, date(1), date(0)), 'duration');
  fails('nor to an ISO string', under(5_000, iso(1), iso(0)), 'duration');
  fails("nor to a Map's keys", under(1, new Map([[1, 0]]), new Map([[2, 0]])));
});

describe('a duration', () => {
  const lengths = {
    '0ms': 0,
    '250ms': 250,
    '5s': 5_000,
    '1.25s': 1_250,
    '10m': 600_000,
    '2h': 7_200_000,
    '1d': 86_400_000,
  };
  for (const [within, length] of Object.entries(lengths)) {
    table(within, date(0), {
      options: { within },
      yes: [date(length), date(-length)],
      no: [date(length + 1), date(-length - 1)],
    });
  }
  const options = { within: '1s' };
  table('between Dates', date(0), {
    options,
    yes: [new (class Day extends Date {})(NOON + 5)],
    no: [iso(0), NOON, new Moment(0), new Date(NOT_A_NUMBER), {}],
  });
  table('between ISO strings', iso(0), {
    options,
    yes: [iso(1_000)],
    no: [iso(1_001), date(0), new Moment(0), 'noon', NOON],
  });
  table('between objects of one class', new Moment(0), {
    options,
    yes: [new Moment(1_000)],
    no: [new Moment(1_001), new OtherMoment(1), date(0), iso(0)],
  });
  table('leaves invalid Dates equal', new Date(NOT_A_NUMBER), {
    options,
    yes: [new Date(NOT_A_NUMBER)],
    no: [date(0)],
  });
  table('leaves numbers alone', 1, { options, yes: [1], no: [2] });
  table('leaves other strings alone', 'room 1', { options: { within: '9999d' }, yes: ['room 1'], no: ['room 2'] });
  table('leaves other objects alone', { a: 1 }, { options, yes: [{ a: 1 }], no: [{ a: 2 }] });
  table('and a date that does not exist', '2025-02-30', {
    options: { within: '5d' },
    yes: ['2025-02-30'],
    no: ['2025-03-02', '2025-02-28'],
  });
  table('after white space is trimmed', iso(0), {
    options: { ...options, whitespace: 'trim' },
    yes: [` ${iso(5)} `],
    no: [` ${iso(5_000)} `],
  });
  table('between a Date and a string, under json', date(0), {
    options: { ...options, json: true },
    yes: [iso(5)],
    no: [iso(5_000)],
  });
});

describe('the time of an ISO string', () => {
  const options = { within: '0ms' };
  table('in any zone, and UTC without one', '2025-06-01T12:00:00Z', {
    options,
    yes: [
      '2025-06-01T12:00',
      '2025-06-01 12:00:00',
      '2025-06-01T12:00:00.000000Z',
      '2025-06-01T14:00+02',
      '2025-06-01T14:00:00+0200',
      '2025-06-01T17:30+05:30',
      '2025-06-01T08:30-03:30',
      '2025-06-02T00:00+12',
    ],
    no: [
      '2025-06-01T12:00+02',
      '2025-06-01T12:00:01',
      '2025-06-01T12:01',
      '2025-06-01T12:00:00.001Z',
      '2025-06-01T12:00:00.0005Z',
      '2025-06-01',
    ],
  });
  table('a bare date is midnight', '2025-06-01', {
    options,
    yes: ['2025-06-01T00:00Z', '2025-05-31T23:00-01'],
    no: ['2025-06-02', '2025-07-01', '2024-06-01'],
  });
  table('a fraction is of a second', '2025-06-01T12:00:00.5Z', {
    options: { within: '250ms' },
    yes: ['2025-06-01T12:00:00.25Z', '2025-06-01T12:00:00.750Z'],
    no: ['2025-06-01T12:00:00.05Z'],
  });
  table('an early year is not of the 1900s', '0099-12-31', {
    options: { within: '1d' },
    yes: ['0100-01-01'],
    no: ['1999-12-31'],
  });
});

describe('by path', () => {
  passes('at the path', under({ a: 1 }, { a: 1, b: 1 }, { a: 2, b: 1 }));
  passes('below the path', under({ a: 1 }, { a: [{ b: 1 }] }, { a: [{ b: 2 }] }));
  fails('not beside it', under({ a: 1 }, { a: 1, b: 1 }, { a: 1, b: 2 }), '.b');
  passes('on the items', under({ 'a[]': 1 }, { a: [1] }, { a: [2] }));
  passes('in a typed array', under({ 'a[]': 1 }, { a: Int8Array.of(1) }, { a: Int8Array.of(2) }));
  passes('at any depth', under({ '**.at': '1s' }, { a: [{ at: date(0) }] }, { a: [{ at: date(9) }] }));
  fails('an entry set to undefined is not set', under({ a: undefined }, { a: 1 }, { a: 2 }));
  fails('a later, tighter entry wins', under({ a: 5, 'a.b': 0 }, { a: { b: 1 } }, { a: { b: 2 } }));
  passes('a later, wider entry wins', under({ 'a.b': 0, a: 5 }, { a: { b: 1 } }, { a: { b: 2 } }));
  fails('a later duration wins', under({ '**': '1h', at: '1s' }, { at: date(0) }, { at: date(2_000) }));
  passes('a duration never hides a number', under({ a: 1, '**': '1s' }, { a: [1, date(0)] }, { a: [2, date(9)] }));
  passes('nor a number a duration', under({ a: '1s', '**': 1 }, { a: [1, date(0)] }, { a: [2, date(9)] }));
  fails("a pattern's entries come later", under(5, { a: 1 }, { a: withOptions(2, { within: 0.5 }) }));
  passes('and add to the outer ones', under(1, [1, date(0)], withOptions([2, date(9)], { within: '1s' })));
  passes('a path that selects nothing is allowed', under({ nowhere: 1 }, 1, 1));
  fails(
    'and mentioned in a failure',
    under({ prise: 1 }, { price: 1 }, { price: 2 }),
    '"prise" in within selects nothing',
  );
});

describe('in any order', () => {
  passes('tolerance is not transitive, and the pairing is found', (that) =>
    that([2, 1]).toMatchUnordered([2, 3], { within: 1 }),
  );
  fails('a chain does not join its ends', (that) => that([1, 1]).toMatchUnordered([2, 3], { within: 1 }));
  passes('every item must move up by one', (that) =>
    that(shuffle(listOf(60, (n) => n))).toMatchUnordered(
      shuffle(
        listOf(60, (n) => n + 1),
        2,
      ),
      { within: 1 },
    ),
  );
  tellsApart(
    'numbers at the upper bound',
    (n) => n + 0.25,
    (n) => n,
    { within: 0.25 },
  );
  tellsApart(
    'numbers at the lower bound',
    (n) => -n * 0.7 - 0.1,
    (n) => -n * 0.7,
    { within: 0.1 },
  );
  tellsApart(
    'numbers that differ by rounding alone',
    (n) => (n + 1) * 0.1,
    (n) => (n + 1) / 10,
    { within: 0 },
  );
  tellsApart(
    'large bigints',
    (n) => 2n ** 60n + BigInt(n * 200 + 3),
    (n) => 2n ** 60n + BigInt(n * 200),
    { within: 3 },
  );
  tellsApart(
    'typed arrays',
    (n) => Float32Array.of(0, n + 0.125),
    (n) => Float32Array.of(0, n),
    { within: 0.25 },
  );
  tellsApart(
    'Dates',
    (n) => date(n * 5_000 + 1_000),
    (n) => date(n * 5_000),
    { within: '1s' },
  );
  tellsApart(
    'ISO strings',
    (n) => iso(n * 5_000 - 1_000),
    (n) => iso(n * 5_000),
    { within: '1s' },
  );
  tellsApart(
    'instant objects',
    (n) => new Moment(n * 5_000 + 7),
    (n) => new Moment(n * 5_000),
    { within: '1s' },
  );
});

class Gauge {
  #reading;
  constructor(reading) {
    this.#reading = reading;
  }
  get reading() {
    return this.#reading;
  }
}
table('it reaches the getters of a keyless instance', new Gauge(1), {
  options: { within: 1 },
  yes: [new Gauge(2)],
  no: [new Gauge(3)],
});
