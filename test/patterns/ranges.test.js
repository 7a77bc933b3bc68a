import { between, near, recent } from 'expect-unordered';
import { fails, mocks, refuses, table, tellsApart } from '../support/verdicts.js';

const { NaN: NOT_A_NUMBER, POSITIVE_INFINITY: INFINITY } = Number;
const NOON = Date.UTC(2025, 5, 1, 12);
const date = (offset) => new Date(NOON + offset);
const iso = (offset) => date(offset).toISOString();
const stamp = (offset) => ({ toJSON: () => iso(offset) });
const INSTANTS = { 'a Date': date, 'an ISO string': iso, 'an object with toJSON': stamp };

describe('near', () => {
  table('a number', near(1, 0.1), { yes: [0.9, 1, 1.1], no: [0.89, 1.11, 1n, '1', NOT_A_NUMBER, null] });
  table('an infinity', near(INFINITY, 1), { yes: [INFINITY], no: [Number.MAX_VALUE] });
  table('a bigint', near(10n, 1), { yes: [9n, 11n], no: [8n, 12n, 10] });
  table('a bigint tolerance', near(10n, 0n), { yes: [10n], no: [11n] });
  for (const [name, make] of Object.entries(INSTANTS)) {
    table(name, near(make(0), '1s'), {
      yes: [date(1_000), iso(-1_000), stamp(5)],
      no: [date(1_001), iso(-1_001), stamp(2_000), NOON, 'noon', null, {}, new Date(NOT_A_NUMBER)],
    });
  }
  table('within does not widen it', near(1, 0.1), { options: { within: 5 }, no: [2] });
  table('whitespace does not loosen it', near(date(0), '1s'), { options: { whitespace: 'trim' }, no: [` ${iso(0)}`] });
  fails('a failure shows it', (that) => that(3).toMatchPattern(near(1, 0.5)), 'near(1, 0.5)');
  tellsApart(
    'numbers in rows',
    (n) => n + 0.25,
    (n) => near(n, 0.25),
  );
  tellsApart(
    'bigints in rows',
    (n) => BigInt(n * 9 - 4),
    (n) => near(BigInt(n * 9), 4n),
  );
  tellsApart(
    'instants of mixed types in rows',
    (n) => [date, iso, stamp][n % 3](n * 5_000 + 1_000),
    (n) => near(date(n * 5_000), '1s'),
  );

  for (const value of [NOT_A_NUMBER, 'noon', null, new Date(NOT_A_NUMBER)])
    refuses(`${value} as the value`, () => near(value, 1), 'near: the value must be a number, a bigint, a valid Date');
  refuses('no tolerance', () => near(1), 'near: the tolerance must be a finite number');
  refuses('a negative tolerance', () => near(1, -1), 'tolerance');
  refuses('a negative bigint tolerance', () => near(1n, -1n), 'a number or a bigint from 0 up');
  refuses('a string for a bigint', () => near(1n, '1'), 'tolerance');
  refuses('a bigint for a number', () => near(1, 1n), 'tolerance');
  refuses('a duration for a number', () => near(1, '1s'), 'tolerance');
  refuses('a number for an instant', () => near(date(0), 1_000), 'a duration');
});

describe('between', () => {
  table('numbers', between(1, 2), { yes: [1, 1.5, 2], no: [0.999, 2.001, 1n, '1', NOT_A_NUMBER, true] });
  table('one point', between(0, 0), { yes: [0], no: [1, null] });
  table('an open end', between(0, INFINITY), { yes: [1e300], no: [-1] });
  table('bigints', between(2n ** 70n, 2n ** 70n + 1n), {
    yes: [2n ** 70n, 2n ** 70n + 1n],
    no: [2n ** 70n - 1n, 2n ** 70n + 2n, 2 ** 70],
  });
  table('instants of any type', between(date(0), iso(10)), {
    yes: [iso(0), stamp(5), date(10)],
    no: [date(-1), iso(11), NOON, 'noon'],
  });
  fails('a failure shows it', (that) => that(3).toMatchPattern(between(1, 2)), 'between(1, 2)');
  tellsApart(
    'both ends, in rows',
    (n) => n * 10 + (n % 2) * 7.9,
    (n) => between(n * 10, n * 10 + 7.9),
  );
  tellsApart(
    'instants in rows',
    (n) => date(n * 100 + (n % 2) * 60),
    (n) => between(iso(n * 100), iso(n * 100 + 60)),
  );

  refuses('crossed bounds', () => between(2, 1), 'low (2) is above high (1)');
  refuses('bounds of two kinds', () => between(1, 2n), 'between: high must be of the same kind as low');
  refuses('one bound', () => between(1), 'high');
  refuses('letters', () => between('a', 'z'), 'between: low must be');
});

describe('recent', () => {
  test('follows the real clock', () => {
    expect(new Date()).toMatchPattern(recent('1h'));
    expect(new Date(0)).not.toMatchPattern(recent('1h'));
  });

  describe('under fake timers', () => {
    beforeEach(() => void mocks.useFakeTimers({ now: NOON }));
    afterEach(() => void mocks.useRealTimers());

    table('ten seconds by default, before or after', recent(), {
      yes: [date(-10_000), iso(10_000), stamp(0)],
      no: [date(-10_001), iso(10_001), NOON, null],
    });
    table('another duration', recent('2h'), { yes: [date(-7_200_000)], no: [date(-7_200_001)] });
    fails(
      'a failure says what now is',
      (that) => that(date(60_000)).toMatchPattern(recent('5s')),
      '5s',
      iso(0),
      iso(60_000),
    );
    test('now is read when matching', () => {
      const pattern = recent();
      expect(date(0)).toMatchPattern(pattern);
      mocks.advanceTimersByTime(60_000);
      expect(date(0)).not.toMatchPattern(pattern);
      expect(date(60_000)).toMatchPattern(pattern);
    });
  });

  refuses('a number', () => recent(1_000), 'recent: the duration must be a duration');
});

table('undefined is no instant', [near(date(0), '1s'), between(date(0), date(1))], {
  no: [
    [undefined, date(0)],
    [date(0), undefined],
  ],
});
