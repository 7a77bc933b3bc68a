import { near } from 'expect-unordered';
import { startComparison } from '../../src/core/compare/match.ts';
import { Bucket, Marks, Split } from '../../src/core/pairing/bucket.ts';
import { axisOf } from '../../src/core/pairing/columns.ts';
import { columnsOf } from '../../src/core/pairing/find-columns.ts';
import { KeyTable } from '../../src/core/pairing/key-table.ts';
import { someOf } from '../../src/core/pairing/positions.ts';
import { Sums, sumOf } from '../../src/core/pairing/sums.ts';
import { sweepAlong } from '../../src/core/pairing/sweep.ts';
import { listOf, randomFrom } from '../support/data.js';

const upTo = (length) => listOf(length, (n) => n);

test('a full key table gives back each value, and zero for other keys', () => {
  const random = randomFrom(1);
  for (const size of [1, 2, 5, 21, 340]) {
    const keys = listOf(2 * size, () => (random() * 2 ** 32) | 0);
    const table = new KeyTable(size);
    for (const at of upTo(size)) table.set(keys[at], at + 1);
    expect(keys.map((key) => table.get(key))).toEqual(keys.map((_, at) => (at < size ? at + 1 : 0)));
  }
});

describe('a sample', () => {
  test('of few items is all of them', () => expect(someOf([4, 5], 3)).toEqual([4, 5]));
  test('takes one item from each stretch', () => {
    expect(someOf(upTo(800), 8).map((item) => Math.floor(item / 100))).toEqual(upTo(8));
  });
  test('does not fall in step with periodic data', () => {
    expect(new Set(someOf(upTo(800), 8).map((item) => item % 10)).size).toBeGreaterThan(3);
  });
});

describe('a split', () => {
  const splitBy = (items, keys) => new Split([], new Bucket([...new Set(items)]), { items, keys });

  test('holds each item once under each of its keys', () => {
    const split = splitBy([0, 0, 1, 2, 2, 3, 3], [7, 7, 8, 8, 8, 8, 9]);
    expect([7, 8, 9, 10].map((key) => split.bucketFor(key).members)).toEqual([[0], [1, 2, 3], [3], []]);
    expect([7, 8, 9, 10].map((key) => Math.max(-1, split.loneItem(key)))).toEqual([0, -1, 3, -1]);
    expect(split.bucketFor(8).copies).toBe(7 / 4);
  });
  test('is mostly lone when more than half of the items have a key to themselves', () => {
    expect(splitBy(upTo(5), [1, 1, 2, 3, 4]).isMostlyLone).toBe(true);
    expect(splitBy(upTo(4), [1, 1, 2, 3]).isMostlyLone).toBe(false);
  });
});

describe('closed items', () => {
  test('are passed over until they are reopened, unless closed for good', () => {
    const [bucket, marks] = [new Bucket(upTo(20)), new Marks(20, 0)];
    const open = () => [0, 3, 5, 19].map((start) => bucket.nextOpen(start, marks));
    for (const item of [1, 2, 3, 4, 19]) marks.close(item);
    marks.closeForGood(0);
    expect(open()).toEqual([5, 5, 5, 20]);
    marks.reopenAll();
    expect(open()).toEqual([1, 3, 5, 19]);
  });
  test('are not walked again by each search', () => {
    let reads = 0;
    const members = new Proxy(upTo(400), {
      get(target, key) {
        if (key !== 'length') reads++;
        return target[key];
      },
    });
    const [bucket, marks] = [new Bucket(members), new Marks(400, 0)];
    for (const item of upTo(400)) {
      expect(bucket.nextOpen(0, marks)).toBe(item);
      marks.close(item);
    }
    expect(reads).toBeLessThan(10 * 400);
  });
});

test('a sweep orders both sides by the value that has a tolerance, and puts the rest last', () => {
  const scope = startComparison({ testers: [] });
  const expected = [{ n: near(30, 1) }, { n: 'a' }, { n: near(-5, 1) }, { n: near(4, 1) }];
  const [axis] = [...columnsOf(expected[0], scope, 100)].map(axisOf);
  const sweep = sweepAlong(axis, [null, { n: 4.5 }, { n: 30 }, { n: 4.25 }], expected, scope);
  expect(sweep).toEqual({ received: [3, 1, 2, 0], expected: [2, 3, 0, 1] });
});

test('the sum of a list is remembered for its scope, if it was costly', () => {
  const scope = startComparison({ testers: [] });
  const sums = new Sums();
  const added = [];
  const ask = (list, where = scope) =>
    sums.of(list, where, () => {
      added.push(list.length);
      return sumOf(list, where, (item) => item);
    });
  const [long, longer, short] = [upTo(300), upTo(400), upTo(3)];
  const first = [long, longer, short].map((list) => ask(list));
  expect([long, longer, short].map((list) => ask(list))).toEqual(first);
  ask(long, scope.item());
  expect(added).toEqual([300, 400, 3, 3, 300]);
});
