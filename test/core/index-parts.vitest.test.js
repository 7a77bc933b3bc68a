import { Bucket, Marks, Split } from '../../src/core/pairing/bucket.ts';
import { KeyTable } from '../../src/core/pairing/key-table.ts';
import { someOf } from '../../src/core/pairing/positions.ts';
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
