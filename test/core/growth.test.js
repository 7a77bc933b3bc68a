// The work on a list must grow in step with its length. It is counted in reads of the received rows, never timed.
import Decimal from 'decimal.js';
import {
  anyNumber,
  anyOf,
  anyString,
  between,
  containing,
  each,
  jsonString,
  mismatches,
  optional,
  satisfies,
  unordered,
  withOptions,
} from 'expect-unordered';
import { listOf, randomFrom, shuffle } from '../support/data.js';
import { isLinear, LONG, readsPerRow, SHORT } from '../support/growth.js';

const rowsOf = (length, make) =>
  shuffle(
    listOf(length, (n) => ({ value: make(n, length) })),
    2,
  );

const pairsLinearly = (title, received, expected = received, options = undefined) =>
  isLinear(title, received, (rows, length) => expect(rows).toMatchUnordered(rowsOf(length, expected), options));

const forbidsLinearly = (title, received, forbidden, options = undefined) =>
  isLinear(title, received, (rows, length) => expect(rows).toContainNone(rowsOf(length, forbidden), options));

const same = (n) => n;

test('the measure sees quadratic work', () => {
  const assert = (rows, length) =>
    expect(rows).toMatchUnordered(rowsOf(length, (n) => satisfies((value) => value === n)));
  expect(readsPerRow(800, same, assert) / readsPerRow(100, same, assert)).toBeGreaterThan(6);
});

describe('an id inside a pattern', () => {
  pairsLinearly('optional', same, (n) => optional(n));
  pairsLinearly(
    'optional, and often absent',
    (n) => (n % 2 ? { n } : {}),
    (n) => ({ n: optional(n) }),
  );
  pairsLinearly('anyOf', same, (n) => anyOf([n, `${n}`]));
  pairsLinearly(
    'anyOf, of several shapes',
    (n) => (n % 2 ? { a: n } : { b: n }),
    (n) => anyOf([{ a: n }, { b: n }]),
  );
  pairsLinearly(
    'containing, as an entry',
    (id) => ({ id, more: 1 }),
    (id) => containing({ id }),
  );
  pairsLinearly(
    'each',
    (n) => [n, n],
    (n) => each(n),
  );
  pairsLinearly(
    'jsonString',
    (n) => `{"n":${n}}`,
    (n) => jsonString({ n }),
  );
  pairsLinearly(
    'a prefix',
    (n) => `${1e4 + n}-x`,
    (n) => anyString({ startsWith: `${1e4 + n}` }),
  );
  pairsLinearly(
    'options of its own',
    (n) => ({ a: `A${n}`, id: n }),
    (n) => withOptions({ a: `a${n}` }, { ignoreCase: 'a', except: 'id' }),
  );
  forbidsLinearly(
    'containing, forbidden',
    (n) => [n],
    (n) => containing([-1 - n]),
  );
});

describe('inner lists in any order', () => {
  const deep = { deep: true };
  const late = (n) => [...listOf(20, (at) => -1 - at), n];
  pairsLinearly('two levels under a tolerance', (n) => [[{ qty: n }, { qty: n + 0.5 }]], undefined, {
    ...deep,
    within: 0.01,
  });
  pairsLinearly('two levels of mixed shapes', (n) => [[{ sku: n }, { coupon: n }]], undefined, deep);
  pairsLinearly('that differ in a late item', late, undefined, deep);
  pairsLinearly('that do so under a tolerance', late, undefined, { ...deep, within: 0.1 });
  pairsLinearly('that contain a late item', late, (n) => containing(late(n)));
});

describe('keys as data', () => {
  const named = (n) => ({ [`user${n}`]: true });
  const flags = (n) => {
    const random = randomFrom(n + 1);
    return Object.fromEntries(listOf(30, (at) => [`flag${at}`, true]).filter(() => random() < 0.3));
  };
  pairsLinearly('under partial', named, named, { partial: true });
  pairsLinearly('beside except', (n) => ({ ...named(n), id: n }), named, { except: 'value.id' });
  pairsLinearly(
    'that hold a pattern',
    (n) => ({ [`user${n}`]: 1 }),
    (n) => ({ [`user${n}`]: anyNumber() }),
  );
  pairsLinearly('in Maps', (n) => new Map([[n, true]]));
  pairsLinearly('optional keys beside except', flags, flags, { except: 'value.id' });
  pairsLinearly(
    'optional keys beside a pattern',
    (n) => ({ ...flags(n), id: n }),
    (n) => ({ ...flags(n), id: anyNumber() }),
  );
  forbidsLinearly('forbidden', named, (n, length) => named(length + n));

  test('a Proxy that answers a key that it does not list is still found', () => {
    const hiding = new Proxy({}, { get: (_, key) => (key === 'secret' ? true : undefined) });
    const forbidden = [...listOf(300, (n) => named(300 + n)), { secret: true }];
    expect([...listOf(300, named), hiding]).not.toContainNone(forbidden);
  });
});

describe('ranges', () => {
  pairsLinearly('with a least value', same, (min) => anyNumber({ min }));
  pairsLinearly('with a greatest', same, (max) => anyNumber({ max }));
  pairsLinearly('one inside the next', same, (n, length) =>
    between(Math.min(n, length - 1 - n), Math.max(n, length - 1 - n)),
  );
  pairsLinearly('that overlap widely', (n) => n + 50, same, { within: 50 });
  pairsLinearly(
    'a percentage',
    (n) => 1.01 ** n * 1.0005,
    (n) => 1.01 ** n,
    { within: '0.1%' },
  );
  forbidsLinearly(
    'on a grid',
    (n, length) => [n % Math.ceil(length ** 0.5), Math.floor(n / length ** 0.5)],
    (n, length) => [n % Math.ceil(length ** 0.5), Math.floor(n / length ** 0.5) + 0.5],
    { within: 0.3 },
  );
  const square = (colour) => (n, length) => {
    const width = Math.ceil(length ** 0.5);
    const row = Math.floor(n / width);
    return [2 * (n % width) + ((row + colour) % 2), row];
  };
  // By one range alone, the work for each row would grow with the square root, which takes longer lists to see.
  test('on a chessboard, where either range alone leaves many', () => {
    const assert = (rows, length) => expect(rows).toContainNone(rowsOf(length, square(1)), { within: 0.3 });
    expect(readsPerRow(6_400, square(0), assert) / readsPerRow(100, square(0), assert)).toBeLessThan(3);
  });
});

isLinear(
  'many rows that one RegExp takes, among as many that it rejects',
  (n) => (n % 2 ? 'a' : 'b'),
  (rows, length) => expect(rows).toContainAll(rowsOf(length / 2, () => /a/)),
);

describe('options and value objects', () => {
  const kinds = [
    ['ignoreCase', (n) => `Row ${n}`, (n) => `rOW ${n}`, { ignoreCase: true }],
    ['numeric', (n) => `${n}.50`, (n) => n + 0.5, { numeric: true }],
    ['numeric under a tolerance', (n) => `${n}.01`, same, { numeric: true, within: 0.1 }],
    ['nullAsAbsent', (n) => ({ n, note: null }), (n) => ({ n }), { nullAsAbsent: true }],
    ['transform', (n) => new Date(n), same, { transform: [[Date, Number]] }],
    ['a RegExp as a path', (n) => ({ n, paidAt: n }), (n) => ({ n }), { except: /At$/ }],
    ['decimals', (n) => new Decimal(n), (n) => new Decimal(n)],
    ['decimals under a tolerance', (n) => new Decimal(n + 0.01), (n) => new Decimal(n), { within: 0.1 }],
    ['long strings', (n) => `${'a'.repeat(40)}${n}${'z'.repeat(40)}`, (n) => `${'a'.repeat(40)}${n}${'z'.repeat(40)}`],
  ];
  for (const [name, received, expected, options] of kinds) {
    pairsLinearly(name, received, expected, options);
    forbidsLinearly(`${name}, forbidden`, received, (n, length) => expected(n + length), options);
  }
  isLinear(
    'times',
    (n) => n >> 2,
    (rows, length) => expect(rows).toContainAll(rowsOf(length / 4, same), { times: 4 }),
  );
});

test('the message for two swapped rows under a tolerance', () => {
  const [short, long] = [SHORT, LONG].map((length) => {
    const random = randomFrom(1);
    const cells = listOf(length, () => listOf(8, () => 5 * random()));
    return readsPerRow(
      length,
      (n) => cells[n],
      (rows) => {
        const expected = rows.map(({ value }) => ({ value: value.map((cell) => cell + 1.8 * random() - 0.9) }));
        const swapped = rows.with(3, rows.at(-3)).with(-3, rows[3]);
        expect(mismatches(swapped, expected, { within: 1 })).toHaveLength(1);
      },
    );
  });
  expect(long / short).toBeLessThan(3);
});

test('predicates that compete are not asked about one pair again and again', () => {
  const length = 300;
  let calls = 0;
  const atLeast = (least) => satisfies((value) => ++calls > 0 && value >= least);
  expect(unordered(listOf(length, atLeast)).asymmetricMatch(shuffle(listOf(length, same)))).toBe(true);
  expect(calls).toBeLessThan(2 * length ** 2);
});

test('an item that the index cannot read stays a candidate', () => {
  const error = new Error('from a getter');
  const broken = {
    get id() {
      throw error;
    },
  };
  const rows = [...listOf(300, (id) => ({ id })), broken];
  expect(() => expect(rows).toContainNone(listOf(300, (id) => ({ id: -1 - id })))).toThrow(error);
});
