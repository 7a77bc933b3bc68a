// The index must keep any-order matching near-linear for every kind of constraint. Work is counted, never timed.
// Vitest also runs this file with the join switched off, in the project `index-alone`.
import {
  allOf,
  anyNumber,
  anyString,
  between,
  containing,
  exact,
  instanceOf,
  mismatches,
  near,
  ordered,
  partial,
  sameAs,
  satisfies,
  subsetOf,
  unique,
  unordered,
  withOptions,
} from 'expect-unordered';
import { Map as ImmutableMap, List } from 'immutable';
import { listOf, shuffle } from '../support/data.js';

const SIZE = 960;
/** Without an index, a row is read about SIZE / 4 = 240 times. */
const MOST_READS = 8;

/** Shuffled rows that count how often their value is read, by a comparison or by the index. */
function watched(values) {
  const watch = { reads: 0 };
  watch.rows = shuffle(values).map((value) => ({
    get value() {
      watch.reads++;
      return value;
    },
  }));
  return watch;
}

const rowsOf = (make, size = SIZE) => listOf(size, (n) => ({ value: make(n) }));

function isIndexed(title, received, expected = received, options = undefined, most = MOST_READS) {
  test(title, () => {
    const watch = watched(listOf(SIZE, received));
    expect(watch.rows).toMatchUnordered(rowsOf(expected), options);
    expect(watch.reads / SIZE).toBeLessThan(most);
  });
}

class Sealed {
  #n;
  constructor(n) {
    this.#n = n;
  }
  reveal() {
    return this.#n;
  }
}
class Gauge extends Sealed {
  get n() {
    return this.reveal();
  }
}
class Serial extends Sealed {
  toJSON() {
    return this.reveal();
  }
}
class Queue extends Sealed {
  [Symbol.iterator]() {
    return this.reveal().values();
  }
}

const date = (n, offset = 0) => new Date(1.7e12 + n * 60_000 + offset);
const iso = (n, offset) => date(n, offset).toISOString();
const bits = (n) => listOf(8, (bit) => (n & (1 << bit)) !== 0);
const things = listOf(SIZE, () => new Sealed(0));
const functions = listOf(SIZE, () => () => {});

describe('literal values', () => {
  isIndexed('whole numbers', (n) => n);
  isIndexed('fractions', (n) => n / 1_000);
  isIndexed('numbers beyond 32 bits', (n) => n * 2 ** 32);
  isIndexed('strings', (n) => `row ${n}`);
  isIndexed('bigints that differ in their low bits', (n) => 2n ** 90n + BigInt(n));
  isIndexed('bigints that differ in their high bits', (n) => BigInt(n) << 64n);
  isIndexed('symbols', (n) => Symbol.for(`row ${n}`));
  isIndexed('functions', (n) => functions[n]);
  isIndexed('Dates', (n) => date(n));
  isIndexed('boxes', (n) => Object(n));
  isIndexed('Buffers', (n) => Buffer.of(1, n, 1));
  isIndexed('ArrayBuffers', (n) => Uint8Array.of(n, 1).buffer, undefined, { except: 'id' });
  isIndexed('RegExps, under strict', (n) => new RegExp(`a${n}`), undefined, { strict: true });
  isIndexed('booleans, of which no one column is enough', bits, undefined, undefined, 40);
  isIndexed('nulls', (n) => bits(n).map((bit) => (bit ? null : 0)), undefined, undefined, 40);
  isIndexed('duplicates', (n) => n % 3);
});

describe('values inside containers', () => {
  isIndexed('objects', (n) => ({ same: 1, a: { b: { n } } }));
  isIndexed('the names of keys', (n) => ({ [`key${n}`]: true }));
  isIndexed('a symbol key', (n) => ({ [Symbol.for('n')]: n }));
  isIndexed('a late position of an array', (n) => [...Array(20).fill(0), n]);
  isIndexed(
    'Sets',
    (n) => new Set([...'abcdefghij', n]),
    (n) => new Set([...'jihgfedcba', n]),
  );
  isIndexed('Maps', (n) => new Map([[1, n]]));
  isIndexed('URLSearchParams', (n) => new URLSearchParams({ n }));
  isIndexed('Errors', (n) => new Error(`failure ${n}`));
  isIndexed('other iterables', (n) => new Queue([0, n]));
  isIndexed('Immutable Lists', (n) => List([0, n]));
  isIndexed('Immutable Maps', (n) => ImmutableMap({ n }));
  isIndexed('getters', (n) => new Gauge(n));
  isIndexed('a toJSON that is text', (n) => new Serial(`row ${n}`));
  isIndexed('a toJSON that is an object', (n) => new Serial({ n }));
  isIndexed('instant objects', (n) => new Serial(iso(n)));
  isIndexed('instances that show nothing', (n) => things[n]);
  isIndexed('cycles', (n) => {
    const node = { deep: { deeper: { n } } };
    return Object.assign(node, { a: node, b: node });
  });
});

describe('under options', () => {
  isIndexed(
    'partial',
    (n) => new Gauge(n),
    (n) => ({ n }),
    { partial: true },
  );
  isIndexed(
    'partial, on functions',
    (n) => Object.assign(() => {}, { n }),
    (n) => ({ n }),
    { partial: true },
  );
  isIndexed(
    'except',
    (n) => ({ id: n, n }),
    (n) => ({ id: -n, n }),
    { except: 'value.id' },
  );
  isIndexed(
    'only',
    (n) => ({ id: n, n }),
    (n) => ({ id: -n, n }),
    { only: 'value.n' },
  );
  isIndexed('only, on getters', (n) => new Gauge(n), undefined, { only: 'value.n' });
  isIndexed('only, on getters beside keys', (n) => Object.assign(new Gauge(n), { a: 1 }), undefined, {
    only: 'value.n',
  });
  isIndexed(
    'whitespace',
    (n) => ` row  ${n}`,
    (n) => `row ${n} `,
    { whitespace: 'squish' },
  );
  isIndexed(
    'json',
    (n) => date(n),
    (n) => iso(n),
    { json: true },
  );
  isIndexed(
    'any order at three levels',
    (n) => [
      [n, 'a'],
      ['b', 'c'],
    ],
    (n) => [
      ['c', 'b'],
      ['a', n],
    ],
    { deep: true },
  );
  isIndexed(
    'lists that differ only in their sums',
    (n) => [n % 16, 100 + (n >> 4)],
    (n) => [100 + (n >> 4), n % 16],
    { deep: true },
    5,
  );
  isIndexed(
    'a tolerance',
    (n) => n + 0.1,
    (n) => n,
    { within: 0.25 },
  );
  isIndexed('a tolerance of zero', (n) => 100 + n / 16, undefined, { within: 0 });
  isIndexed(
    'a tolerance for bigints',
    (n) => BigInt(n * 9 + 1),
    (n) => BigInt(n * 9),
    { within: 2 },
  );
  isIndexed(
    'a tolerance in typed arrays',
    (n) => Float64Array.of(n + 0.1),
    (n) => Float64Array.of(n),
    { within: 0.25 },
  );
  isIndexed(
    'a tolerance in two dimensions',
    (n) => [(n % 16) + 0.1, n >> 4],
    (n) => [n % 16, n >> 4],
    { within: 0.25 },
    15,
  );
  isIndexed(
    'a tolerance in lists of any order',
    (n) => [n + 0.1, -5],
    (n) => [-5, n],
    { within: 0.25, deep: true },
  );
  isIndexed(
    'a duration for Dates',
    (n) => date(n, 500),
    (n) => date(n),
    { within: '1s' },
  );
  isIndexed(
    'a duration for instant objects',
    (n) => new Serial(iso(n, 500)),
    (n) => new Serial(iso(n)),
    { within: '1s' },
  );
  isIndexed(
    'a duration for trimmed strings',
    (n) => ` ${iso(n, 500)}`,
    (n) => `${iso(n)} `,
    { within: '1s', whitespace: 'trim' },
  );
  isIndexed('a duration beside other values', (n) => `row ${n}`, undefined, { within: '1s' });
  isIndexed('a tolerance beside other values', (n) => `row ${n}`, undefined, { within: 1 });
});

describe('inside patterns', () => {
  isIndexed(
    'beside a wildcard',
    (n) => ({ id: n * 7, n }),
    (n) => ({ id: anyNumber(), n }),
  );
  isIndexed(
    'partial',
    (n) => ({ n, more: 1 }),
    (n) => partial({ n }),
  );
  isIndexed(
    'exact',
    (n) => n,
    (n) => exact(n),
  );
  isIndexed(
    'withOptions',
    (n) => ` ${n}`,
    (n) => withOptions(`${n}`, { whitespace: 'trim' }),
  );
  isIndexed(
    'unordered',
    (n) => new Set([n, 'a']),
    (n) => unordered(['a', n]),
  );
  isIndexed(
    'ordered',
    (n) => new Set(['a', n]),
    (n) => ordered(['a', n]),
  );
  isIndexed(
    'containing',
    (n) => ['a', n, 'b'],
    (n) => containing(['a', n]),
  );
  isIndexed(
    'instanceOf',
    (n) => new Gauge(n),
    (n) => instanceOf(Gauge, { n }),
  );
  isIndexed(
    'allOf',
    (n) => n,
    (n) => allOf([satisfies(Number.isInteger), anyNumber(), n]),
  );
  isIndexed(
    'sameAs',
    (n) => things[n],
    (n) => sameAs(things[n]),
  );
  isIndexed(
    'near a number',
    (n) => n + 0.1,
    (n) => near(n, 0.25),
  );
  isIndexed(
    'near a bigint',
    (n) => BigInt(n * 9),
    (n) => near(BigInt(n * 9), 2n),
  );
  isIndexed(
    'near an instant',
    (n) => iso(n, 500),
    (n) => near(date(n), '1s'),
  );
  isIndexed(
    'between',
    (n) => 1_000 + n,
    (n) => between(999.75 + n, 1_000.5 + n),
  );
  isIndexed(
    'expect.objectContaining',
    (n) => ({ a: { b: [n] }, more: 1 }),
    (n) => expect.objectContaining({ a: { b: [n] } }),
  );
  isIndexed(
    'expect.objectContaining, with Dates',
    (n) => ({ at: date(n) }),
    (n) => expect.objectContaining({ at: date(n) }),
  );
  isIndexed(
    'expect.arrayContaining',
    (n) => ['a', n],
    (n) => expect.arrayContaining([n]),
  );
  isIndexed(
    'expect.closeTo',
    (n) => n + 0.004,
    (n) => expect.closeTo(n, 2),
  );
  isIndexed(
    'rows of mixed shapes',
    (n) => ({ a: n, b: `${n}`, c: date(n) }),
    (n) => [partial({ a: n }), partial({ b: `${n}` }), { a: anyNumber(), b: /./, c: date(n) }][n % 3],
    undefined,
    15,
  );
});

describe('wildcards of a type', () => {
  const typed = (n) => bits(n).map((bit) => (bit ? 'text' : 1));
  isIndexed('ours', typed, (n) => bits(n).map((bit) => (bit ? anyString() : anyNumber())), undefined, 40);
  isIndexed("the runner's", typed, (n) => bits(n).map((bit) => expect.any(bit ? String : Number)), undefined, 40);
});

describe('tolerances that overlap', () => {
  isIndexed(
    'numbers',
    (n) => n + 9,
    (n) => (n * 77) % SIZE,
    { within: 9 },
    25,
  );
  isIndexed(
    'instants, inside rows',
    (n) => ({ at: date(n + 9) }),
    (n) => ({ at: date((n * 77) % SIZE) }),
    { within: '9m' },
    25,
  );
});

describe('for every use of the index', () => {
  const half = SIZE / 2;
  const uses = {
    toContainAll: (rows) => expect(rows).toContainAll(rowsOf((n) => n, half)),
    toContainNone: (rows) => expect(rows).toContainNone(rowsOf((n) => -1 - n)),
    subsetOf: (rows) => expect(rows).toMatchPattern(subsetOf(rowsOf((n) => n - half, SIZE * 2))),
    unique: (rows) => expect(rows).toMatchPattern(unique()),
    'a Set': (rows) => expect(new Set(rows)).toMatchPattern(new Set(rowsOf((n) => n))),
    "a Map's keys": (rows) =>
      expect(new Map(rows.map((row) => [row, 1]))).toMatchPattern(new Map(rowsOf((n) => n).map((row) => [row, 1]))),
    "a Map's values, under equal keys": (rows) =>
      expect(new Map(rows.map((row) => [{}, row]))).toMatchPattern(new Map(rowsOf((n) => n).map((row) => [{}, row]))),
    'the explanation of one wrong row': (rows) =>
      expect(mismatches(rows, unordered(rowsOf((n) => (n === half ? -1 : n))))).toHaveLength(1),
  };
  for (const [name, use] of Object.entries(uses)) {
    test(name, () => {
      const watch = watched(listOf(SIZE, (n) => n));
      use(watch.rows);
      expect(watch.reads / SIZE).toBeLessThan(MOST_READS);
    });
  }

  test('the explanation of a wrong column', () => {
    const watch = watched(listOf(SIZE, (n) => ({ n, unit: 'kg' })));
    expect(mismatches(watch.rows, unordered(rowsOf((n) => ({ n, unit: 'lb' }))))).toHaveLength(SIZE);
    expect(watch.reads / SIZE).toBeLessThan(20);
  });
});

describe('where nothing tells the items apart', () => {
  const callsFor = (received, predicates) => {
    let calls = 0;
    const expected = predicates.map((predicate) => satisfies((value) => ++calls > 0 && predicate(value)));
    return { matched: unordered(expected).asymmetricMatch(received), calls };
  };
  const numbers = listOf(SIZE, (n) => n);

  test('wildcards take one comparison each', () => {
    expect(
      callsFor(
        numbers,
        numbers.map(() => () => true),
      ),
    ).toEqual({ matched: true, calls: SIZE });
  });
  test('so do predicates that come in the order of their items', () => {
    expect(
      callsFor(
        numbers,
        numbers.map((n) => (value) => value === n),
      ),
    ).toEqual({ matched: true, calls: SIZE });
  });
  test('items that every predicate so far rejected are not tried again and again', () => {
    const { matched, calls } = callsFor(
      numbers,
      numbers.map((n) => (value) => value >= SIZE / 2 === n < SIZE / 2),
    );
    expect(matched).toBe(true);
    expect(calls).toBeLessThan(2 * SIZE);
  });
  test('the first predicate that matches nothing ends the search', () => {
    const { matched, calls } = callsFor(
      numbers,
      numbers.map(() => () => false),
    );
    expect(matched).toBe(false);
    expect(calls).toBeLessThanOrEqual(2 * SIZE);
  });
  test('lists of different lengths need no comparison', () => {
    expect(callsFor(numbers, [() => true])).toEqual({ matched: false, calls: 0 });
  });
});
