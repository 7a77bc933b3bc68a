import { containing, each, sorted, subsetOf, unique, unordered } from 'expect-unordered';
import { fails, passes } from '../support/verdicts.js';
import { hitsLimit } from './outcomes.js';

const ITEM_LIMIT = /limit of 5,000,000 items/;

function upTo(end) {
  let count = 0;
  return {
    next: () => ({ done: count === end, value: count++ }),
    [Symbol.iterator]() {
      return this;
    },
  };
}

function* naturals() {
  for (let count = 0; ; count++) yield count;
}

// An iterator is read once, so the cases that share this one share the cost of reading it.
const endless = naturals();

describe('an endless iterator', () => {
  hitsLimit('given to toMatchUnordered', (that) => that(endless).toMatchUnordered([0, 1]), ITEM_LIMIT);
  hitsLimit('given to toContainAll', (that) => that(endless).toContainAll([-1]), ITEM_LIMIT);
  hitsLimit('given to toContainNone', (that) => that(endless).toContainNone([-1]), ITEM_LIMIT);
  hitsLimit('as the expected list', (that) => that([0]).toMatchUnordered(endless), ITEM_LIMIT);
  hitsLimit('as the items to look for', (that) => that([0]).toContainAll(endless), ITEM_LIMIT);
  hitsLimit('as the items of subsetOf', (that) => that([0]).toMatchPattern(subsetOf(endless)), ITEM_LIMIT);
  hitsLimit('in a field', (that) => that({ ids: endless }).toMatchPattern({ ids: naturals() }), ITEM_LIMIT);
  hitsLimit("inside the runner's toEqual", (that) => that([endless]).toEqual([unordered([0])]), ITEM_LIMIT);

  for (const [name, pattern] of Object.entries({
    each: each(0),
    sorted: sorted(),
    unique: unique(),
    containing: containing(0),
  })) {
    hitsLimit(`under ${name}`, (that) => that([endless]).toMatchUnordered([pattern]), ITEM_LIMIT);
  }

  fails('is not read to be printed', (that) => that({ ids: naturals() }).toMatchPattern({ ids: 'wanted' }), '"wanted"');
  passes('is not read where it is ignored', (that) => that({ ids: naturals() }).toMatchPattern({}, { except: 'ids' }));
});

hitsLimit(
  'an iterable that starts an endless iterator each time',
  (that) => that({ [Symbol.iterator]: naturals }).toContainAll([-1]),
  ITEM_LIMIT,
);

test('an iterator may yield 5,000,000 items, and not one more', () => {
  expect(upTo(5_000_000)).toContainAll([4_999_999], { inOrder: true });
  expect(() => expect(upTo(5_000_001)).toContainAll([0])).toThrow(ITEM_LIMIT);
});

test('an array may have more', () => {
  expect(new Array(5_000_001).fill(0).fill(1, -1)).toContainAll([1], { inOrder: true });
});
