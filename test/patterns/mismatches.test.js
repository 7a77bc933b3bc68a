import { anyString, containing, mismatches, unordered } from 'expect-unordered';
import { invoices, listOf, shuffle } from '../support/data.js';
import { refuses } from '../support/verdicts.js';

const message = expect.stringMatching(/\w/);

test('a match gives an empty list', () => {
  expect(mismatches(invoices(3), invoices(3))).toStrictEqual([]);
  expect(mismatches({ a: 1, b: 1 }, { a: 1 }, { partial: true })).toStrictEqual([]);
});

describe('each kind', () => {
  const kinds = {
    'another value': [{ a: 1 }, { a: 2 }, { path: ['a'], kind: 'value', expected: 2, received: 1 }],
    'another type': [{ a: 1 }, { a: '1' }, { path: ['a'], kind: 'type', expected: '1', received: 1 }],
    'a missing key': [{ a: {} }, { a: { b: 1 } }, { path: ['a', 'b'], kind: 'missing', expected: 1 }],
    'an unexpected key': [{ a: 1 }, {}, { path: ['a'], kind: 'unexpected', received: 1 }],
    'a missing item': [{ a: [1] }, { a: [1, 2] }, { path: ['a'], kind: 'missing', expected: 2 }],
    'an unexpected item': [[1, 2], [1], { path: [1], kind: 'unexpected', received: 2 }],
    'a missing entry': [new Map(), new Map([[1, 2]]), { path: [1], kind: 'missing', expected: 2 }],
    'an unexpected entry': [new Map([[1, 2]]), new Map(), { path: [1], kind: 'unexpected', received: 2 }],
    'undefined is a value': [[undefined], [1], { path: [0], kind: 'type', expected: 1, received: undefined }],
  };
  for (const [name, [received, expected, mismatch]] of Object.entries(kinds)) {
    test(name, () => expect(mismatches(received, expected)).toStrictEqual([{ ...mismatch, message }]));
  }
});

test('a pattern that does not match is a kind of its own', () => {
  const pattern = anyString();
  const [mismatch] = mismatches(1, pattern);
  expect(mismatch).toMatchObject({ path: [], kind: 'pattern', message, received: 1 });
  expect(mismatch.expected).toBe(pattern);
});

test('a value of the same type is told from one of another', () => {
  const kindOf = (...given) => mismatches(...given)[0].kind;
  const date = new Date(0);
  expect([
    kindOf(date, new Date(1)),
    kindOf('a', /b/),
    kindOf(date, 'x', { json: true }),
    kindOf('x', date, { json: true }),
  ]).toEqual(Array(4).fill('value'));
  expect([
    kindOf(date, 'x'),
    kindOf('x', date),
    kindOf({}, null),
    kindOf(null, {}),
    kindOf(1, /b/),
    kindOf([], {}),
  ]).toEqual(Array(6).fill('type'));
});

test('every difference is listed', () => {
  const found = mismatches({ a: 1, b: [{ c: 1 }], d: 1, e: 1 }, { a: 2, b: [{ c: 2 }], f: 1 });
  expect(found.map(({ path }) => path.join('.')).sort()).toEqual(['a', 'b.0.c', 'd', 'e', 'f']);
});

test('positions are those of the received value', () => {
  const rows = shuffle(invoices(40));
  rows[17].customer.city = 'Oulu';
  expect(mismatches({ rows }, { rows: unordered(invoices(40)) })).toMatchObject([
    { path: ['rows', 17, 'customer', 'city'], received: 'Oulu' },
  ]);
  expect(mismatches({ ids: [1] }, { ids: containing([2]) })).toMatchObject([{ path: ['ids'], kind: 'missing' }]);
});

test('a symbol stays a symbol in a path', () => {
  const key = Symbol('key');
  expect(mismatches({ [key]: 1 }, { [key]: 2 })[0].path).toEqual([key]);
});

test('a huge list is cut short', () => {
  const { length } = mismatches(
    listOf(2_500, (n) => n),
    listOf(2_500, (n) => -1 - n),
  );
  expect(length).toBeGreaterThan(0);
  expect(length).toBeLessThan(2_500);
});

test('a promise is a value like any other', () => {
  const promise = Promise.resolve(1);
  expect(mismatches(promise, promise)).toEqual([]);
  expect(mismatches(promise, 1)).toHaveLength(1);
});

refuses('an unknown option', () => mismatches(1, 1, { deep: true }), 'mismatches has no option "deep"');

test('under json, the values are those that were compared', () => {
  expect(mismatches(new Date(0), new Date(1), { json: true })).toMatchObject([
    { received: new Date(0).toISOString(), expected: new Date(1).toISOString() },
  ]);
});

test('objectContaining is pinpointed in an object, whatever our options say, and not in a primitive', () => {
  const pattern = expect.objectContaining({ n: 1 });
  expect(mismatches({ n: 2 }, pattern, { within: 5 })).toMatchObject([{ path: ['n'] }]);
  expect(mismatches(5, pattern)).toMatchObject([{ path: [], kind: 'pattern' }]);
});
