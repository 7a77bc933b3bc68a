// A verdict needs only the first difference, and should find a cheap one first.
import { allOf, each, recordOf, satisfies, unordered, withOptions } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { table } from '../support/verdicts.js';

const iterable = (items, fields) => ({ [Symbol.iterator]: Array.prototype.values.bind(items), ...fields });

describe('after a difference, nothing more is compared', () => {
  const cases = {
    'in an array': (probe) => [
      [1, 1],
      [2, probe],
    ],
    'in an array of another length': (probe) => [[1, 1], [probe]],
    'in an object, whose primitives go first': (probe) => [
      { a: 1, b: 1 },
      { a: probe, b: 2 },
    ],
    'in a Map': (probe) => [
      new Map([
        [1, 1],
        [2, 1],
      ]),
      new Map([
        [1, 2],
        [2, probe],
      ]),
    ],
    'in a Map of another size': (probe) => [
      new Map([
        [1, 1],
        [2, 1],
      ]),
      new Map([[probe, 1]]),
    ],
    'in an iterable': (probe) => [iterable([1], { a: 1 }), iterable([2], { a: probe })],
    "in an array's other properties": (probe) => [
      Object.assign([1], { a: 1 }),
      withOptions(Object.assign([2], { a: probe }), { strict: true }),
    ],
    'under only': (probe) => [{ a: 1, b: 1 }, withOptions({ a: 2, b: probe }, { only: ['a', 'b'] })],
    'in any order': (probe) => [[1, 1], unordered([2, probe])],
    'in allOf': (probe) => [1, allOf([2, probe])],
    'in each': (probe) => [[[1], [2]], each([allOf([2, probe])])],
    'in each, at a wrong length': (probe) => [[1], each(probe, { length: 2 })],
    'in recordOf': (probe) => [{ b: 1, a: 1 }, recordOf('a', probe)],
  };
  for (const [name, sides] of Object.entries(cases)) {
    test(name, () => {
      let calls = 0;
      const [received, expected] = sides(satisfies(() => ++calls > 0));
      expect(received).not.toMatchPattern(expected);
      expect(calls).toBe(0);
    });
  }
});

test('each field is compared once', () => {
  let reads = 0;
  const received = Object.defineProperties(
    {},
    Object.fromEntries([...'abcd'].map((key) => [key, { enumerable: true, get: () => ++reads && 1 }])),
  );
  expect(received).toMatchPattern({ a: 1, b: satisfies(Boolean), c: 1, d: satisfies(Boolean) });
  expect(reads).toBe(4);
});

const wide = listOf(20, (n) => [`key${n}`, n]);
table('a wide object with its keys in another order', Object.fromEntries(wide), {
  yes: [Object.fromEntries(wide.toReversed())],
  no: [Object.setPrototypeOf(Object.fromEntries(wide.toReversed().slice(1)), { key19: 19 })],
});
