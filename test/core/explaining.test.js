// How the items of a list that does not match are paired for the explanation.
import { containing, each, mismatches, partial, satisfies, subsetOf, unordered } from 'expect-unordered';
import { invoices, listOf, shuffle } from '../support/data.js';
import { fails } from '../support/verdicts.js';

const told = (...given) =>
  mismatches(...given)
    .map(({ kind, path }) => `${kind} ${path.join('.')}`.trim())
    .sort();
const UNPAIRED = ['missing', 'unexpected 0'];

describe('leftovers are paired', () => {
  test('cheapest first, whichever comes first in the list', () => {
    const expected = [
      { a: 1, b: 2, c: 2, d: 1 },
      { a: 1, b: 1, c: 1, d: 2 },
    ];
    for (const list of [expected, expected.toReversed()]) {
      expect(told([{ a: 1, b: 1, c: 1, d: 1 }], unordered(list))).toEqual(['missing', 'value 0.d']);
    }
  });
  test('and at equal cost, with the one that agrees in more', () => {
    const expected = [
      { a: 1, b: 2 },
      { a: 1, c: 1, d: 2 },
    ];
    for (const list of [expected, expected.toReversed()]) {
      expect(told([{ a: 1, b: 1, c: 1, d: 1 }], unordered(list, { partial: true }))).toEqual(['missing', 'value 0.d']);
    }
  });
  test('each at most once', () => {
    expect(
      told(
        [
          { a: 1, b: 1, c: 1, d: 1 },
          { a: 1, b: 3, c: 2, d: 2 },
        ],
        unordered([{ a: 1, b: 2, c: 2, d: 2 }]),
      ),
    ).toEqual(['unexpected 0', 'value 1.b']);
  });
  test('for a key in common, though nothing agrees', () => {
    expect(told([{ a: 1 }], unordered([{ a: 2 }]))).toEqual(['value 0.a']);
    expect(told([{ a: { b: 1 } }], unordered([{ a: {} }]))).toEqual(['unexpected 0.a.b']);
    expect(told([{ a: [] }], unordered([{ a: [1] }]))).toEqual(['missing 0.a']);
    expect(told([[]], unordered([[{ a: 1 }]]))).toEqual(['missing 0']);
  });
  test('for items that agree, in order or not', () => {
    expect(told([[1, 2]], unordered([[1, 3]]))).toEqual(['value 0.1']);
    expect(told([[1, 2]], unordered([[2, 1]]))).toEqual(['value 0']);
    expect(told([new Set([1, 2])], unordered([new Set([1])]))).toEqual(['unexpected 0.1']);
  });
  test('with a pattern that has something to say about the only one', () => {
    expect(told([5], unordered([each(1)]))).toEqual(['type 0']);
    expect(told([{}, {}], unordered([each(1)]))).toEqual([...UNPAIRED, 'unexpected 1']);
  });
  test('but not without a key in common', () => {
    expect(told([{ a: 1 }], unordered([{ b: 1 }]))).toEqual(UNPAIRED);
    expect(told([[1]], unordered([[2, 3]]))).toEqual(UNPAIRED);
    expect(told([1], unordered([{ a: 1 }]))).toEqual(UNPAIRED);
    expect(told([1], unordered([satisfies(() => false)]))).toEqual(UNPAIRED);
  });
});

describe('rows of one table', () => {
  const page = (from, to) => invoices(to).slice(from);
  const kinds = (...given) => [...new Set(mismatches(...given).map(({ kind }) => kind))].sort();
  const anonymous = ({ id, ...row }) => row;

  test('another page is missing and unexpected, however long, and with or without ids', () => {
    for (const size of [1, 5, 20, 300]) {
      const [received, expected] = [[...page(0, 3), ...page(400, 400 + size)], page(0, 3 + size)];
      expect(kinds(received, unordered(expected))).toEqual(['missing', 'unexpected']);
      expect(kinds(received.map(anonymous), unordered(expected.map(anonymous)))).toEqual(['missing', 'unexpected']);
    }
  });
  test('in an ordered list too', () => expect(kinds(page(20, 40), page(0, 20))).toEqual(['missing', 'unexpected']));
  test('and where patterns accept some of its fields', () => {
    const expected = page(0, 10).map((row) => ({ ...row, id: expect.any(Number), issuedAt: expect.any(Date) }));
    expect(kinds(page(30, 40), unordered(expected))).toEqual(['missing', 'unexpected']);
  });
  test('the same id beats a closer likeness', () => {
    const expected = [
      { id: 1, state: 'off', size: 0 },
      { id: 2, state: 'on', size: 5 },
    ];
    expect(told([{ id: 2, state: 'off', size: 0 }], unordered(expected))).toEqual([
      'missing',
      'value 0.size',
      'value 0.state',
    ]);
  });
  test('also as text, and inside a pattern', () => {
    const expected = [partial({ id: 1, a: 1, b: 1 }), expect.objectContaining({ id: 2, a: 2, b: 2 })];
    const received = [
      { id: '1', a: 2, b: 2 },
      { id: 2, a: 1, b: 1 },
    ];
    expect(told(received, unordered(expected))).toEqual([
      'type 0.id',
      'value 0.a',
      'value 0.b',
      'value 1.a',
      'value 1.b',
    ]);
  });
  test('a first field of text identifies too', () => {
    const books = (...isbns) => isbns.map((isbn, at) => ({ isbn, price: at, stock: at }));
    expect(told(books('b', 'a'), unordered(books('a', 'b'))).join()).not.toContain('isbn');
  });
  test('an id that is ignored pairs nothing', () => {
    const rows = (...ids) => ids.map((id, at) => ({ id, a: at, b: at, c: at }));
    const received = rows(2, 1).map((row) => ({ ...row, c: 9 }));
    expect(told(received, unordered(rows(1, 2), { except: 'id' }))).toEqual(['value 0.c', 'value 1.c']);
  });
  test('one column explains rows that differ in nothing else', () => {
    const grid = (shift) => listOf(60, (n) => ({ x: n % 6, y: Math.floor(n / 6) + shift }));
    expect(new Set(mismatches(shuffle(grid(20)), unordered(grid(0))).map(({ path }) => path[1]))).toEqual(
      new Set(['y']),
    );
  });
  test('telling them apart leaves an iterator unread that nobody asked for', () => {
    const rows = listOf(4, (n) => ({ a: n % 2, b: n, rest: [n].values() }));
    mismatches(rows, containing([{ a: 1, b: 9 }], { partial: true }));
    expect(rows.flatMap(({ rest }) => [...rest])).toEqual([0, 1, 2, 3]);
  });
});

describe('strings', () => {
  const text = (start, middle, end) => `${'s'.repeat(start)}${middle}${'e'.repeat(end)}`;
  const isPaired = (start, length, end) =>
    told([text(start, 'x'.repeat(length), end)], unordered([text(start, 'y'.repeat(length), end)])).length === 1;
  test('are paired from 41 characters', () =>
    expect([isPaired(20, 1, 19), isPaired(20, 1, 20)]).toEqual([false, true]));
  test('that share more than half, at their starts and ends', () => {
    expect([isPaired(31, 29, 0), isPaired(0, 29, 31), isPaired(16, 29, 15)]).toEqual([true, true, true]);
    expect([isPaired(30, 30, 0), isPaired(0, 30, 30), isPaired(15, 30, 15)]).toEqual([false, false, false]);
  });
  test('counting no character twice', () =>
    expect(told(['s'.repeat(45)], unordered(['s'.repeat(100)]))).toEqual(UNPAIRED));
});

describe('where one side may have more items', () => {
  test('those are no mismatches', () => {
    expect(told([1, 2, 3], containing([1, 4]))).toEqual(['missing']);
    expect(told([1, 4], subsetOf([1, 2, 3]))).toEqual(['unexpected 1']);
  });
  test('a wanted row is paired only with one that agrees in something, or has no rival', () => {
    expect(told([{ a: 1 }, { a: 2 }], containing([{ a: 3 }]))).toEqual(['missing']);
    expect(told([{ a: 1 }], containing([{ a: 3 }]))).toEqual(['value 0.a']);
    expect(
      told(
        [
          { a: 1, b: 1 },
          { a: 2, b: 2 },
        ],
        containing([{ a: 2, b: 3 }]),
      ),
    ).toEqual(['value 1.b']);
  });
  test('one that is there, but too rarely, is no near miss of another', () => {
    const rows = [
      { a: 1, b: 1 },
      { a: 1, b: 2 },
    ];
    expect(told(rows, containing([rows[0], rows[0]]))).toEqual(['missing']);
  });
  test('a list that matches adds nothing to a failure beside it', () => {
    expect(told([[1, 2], [1], 0], [containing([1]), subsetOf([1, 2]), 1])).toEqual(['value 2']);
  });
});

describe('too many leftovers to try every pair', () => {
  const row = (n) => ({ id: n, code: `c${n}`, name: `n${n}`, mail: `m${n}`, unit: 'kg', size: 1 });
  const causesFor = (spoil) => {
    const found = mismatches(shuffle(listOf(80, (n) => ({ ...row(n), ...spoil(n) }))), unordered(listOf(80, row)));
    const causes = Object.create(null);
    for (const { path } of found) causes[path[1]] = (causes[path[1]] ?? 0) + 1;
    return causes;
  };
  test('two wrong columns', () => expect(causesFor(() => ({ unit: 'lb', size: 2 }))).toEqual({ unit: 80, size: 80 }));
  test('ids that are shifted', () => expect(causesFor((n) => ({ id: n + 1 }))).toEqual({ id: 80 }));
  test('ids that are merely swapped keep their rows', () => {
    expect(causesFor((n) => ({ id: (n + 1) % 80 }))).toEqual({ code: 80, name: 80, mail: 80 });
  });
  test('another wrong field in each row', () => {
    expect(causesFor((n) => ({ [['id', 'code', 'name', 'mail'][n % 4]]: null }))).toEqual({
      id: 20,
      code: 20,
      name: 20,
      mail: 20,
    });
  });
  test('equal rows each get a partner of their own', () => {
    const found = told(
      listOf(80, () => ({ a: 1, b: 1 })),
      unordered(listOf(80, () => ({ a: 1, b: 2 }))),
    );
    expect(found).toEqual(listOf(80, (n) => `value ${n}.b`).sort());
  });
  fails(
    'items that are too many to list are counted',
    (that) => that(listOf(1_200, (n) => n)).toMatchUnordered(listOf(1_100, (n) => -1 - n)),
    '1,196',
    '1,096',
  );
});

describe('in an ordered list', () => {
  const list = listOf(12, (n) => n);
  test('wrong values stay at their positions', () => {
    expect(told(list.with(2, -1).with(7, -1), list)).toEqual(['value 2', 'value 7']);
    expect(told([1, 2, 9], [8, 1, 2])).toEqual(['missing', 'unexpected 2']);
    expect(told([1, 9], [8, 1])).toEqual(['value 0', 'value 1']);
  });
  test('a shift is told by its two ends', () =>
    expect(told([-1, ...list], [...list, -2])).toEqual(['missing', 'unexpected 0']));
  test('a wrong value after a gap has its received position', () => {
    expect(told([-1, ...list.with(7, -2)], list)).toEqual(['unexpected 0', 'value 8']);
  });
  test('a changed row beside a dropped one is paired', () => {
    expect(
      told(
        [{ id: 2, n: 9 }],
        [
          { id: 1, n: 1 },
          { id: 2, n: 2 },
        ],
      ),
    ).toEqual(['missing', 'value 0.n']);
  });
  test('repeated items are aligned too', () =>
    expect(told([...'abababc'], [...'ababc']).map((text) => text.split(' ')[0])).toEqual(['unexpected', 'unexpected']));
  test('the right items in the wrong order are one mismatch', () =>
    expect(told(list.toReversed(), list)).toEqual(['value']));
});

test('short strings are listed, even beside a long one that they are most of', () => {
  expect(told(['s'.repeat(45)], unordered(['s'.repeat(39)]))).toEqual(UNPAIRED);
});
