import { containing, near } from 'expect-unordered';
import { startComparison } from '../../src/core/compare/match.ts';
import { Bucket } from '../../src/core/pairing/bucket.ts';
import { chooseColumns } from '../../src/core/pairing/choose-columns.ts';
import { ItemIndex } from '../../src/core/pairing/item-index.ts';
import { Lookalikes } from '../../src/core/pairing/lookalikes.ts';
import { listOf, shuffle } from '../support/data.js';

const upTo = (length) => listOf(length, (n) => n);

/** The keys of the columns chosen for row 0, or for `expected`, after a miss on row 1. */
function choice(row, { expected = row(0), size = 256, copies = 1, splits = 0 } = {}) {
  const scope = startComparison({ testers: [] });
  const bucket = Object.assign(new Bucket(upTo(size), copies), { splits: Array(splits) });
  const { keysOf } = new ItemIndex([row(0), ...shuffle(upTo(size).slice(1)).map(row)], scope);
  const keys = chooseColumns(bucket, 1, expected, scope, keysOf).map(({ at }) => at);
  return { keys, credit: bucket.credit, steps: scope.run.memory.steps };
}

test('one column that identifies the rows is enough, and ends the search', () => {
  const row = (n) => ({ same: 1, few: n % 3, id: n, code: `c${n}` });
  expect(choice(row)).toMatchObject({
    keys: ['id'],
    credit: 0,
    steps: choice((n) => ({ same: 1, few: n % 3, id: n })).steps,
  });
});

test('otherwise the best comes first, with each other that tells more apart', () => {
  const { keys } = choice((n) => ({ half: n >> 7, low: n % 16, copy: n % 16, same: 1 }));
  expect(keys).toEqual(['low', 'half']);
});

test('at most six are combined', () => {
  expect(choice((n) => listOf(8, (bit) => (n >> bit) & 1)).keys.length).toBeLessThanOrEqual(6);
});

test('a bucket that was split three times gets single columns', () => {
  const row = (n) => ({ half: n >> 7, low: n % 16 });
  expect([2, 3].map((splits) => choice(row, { splits }).keys)).toEqual([['low', 'half'], ['low']]);
});

test('an exact column beats a tolerance', () => {
  expect(choice((n) => ({ size: n * 9, id: n }), { expected: { size: near(0, 1), id: 0 } }).keys).toEqual(['id']);
});

test('tolerances stop being stacked once they have multiplied the rows', () => {
  const row = (n) => ({ size: n * 9 });
  expect([23, 24].map((copies) => choice(row, { copies, expected: { size: near(0, 1) } }).keys)).toEqual([
    ['size'],
    [],
  ]);
  expect(choice(row, { copies: 24 }).keys).toEqual(['size']);
});

test('a later column is left out if it would multiply the rows too much', () => {
  const choiceFor = (width) =>
    choice((n) => ({ low: n % 16, tags: listOf(width, (at) => (at === 0 ? 1_000 + (n >> 7) : at)) }), {
      expected: { low: 0, tags: containing([1_000]) },
    }).keys;
  expect([8, 9].map(choiceFor)).toEqual([['low', 'tags'], ['low']]);
});

test('a search in vain is charged to the bucket, and is cut short for a small one', () => {
  const wide = () => upTo(500);
  const [large, small] = [choice(wide), choice(wide, { size: 10 })];
  expect([large.keys, large.credit]).toEqual([[], -large.steps]);
  expect(large.steps).toBeGreaterThan(4_000);
  expect(small.steps).toBeGreaterThan(300);
  expect(small.steps).toBeLessThan(320);
});

test('a column is refused if long lists in many rows would flood the index', () => {
  const scope = startComparison({ testers: [] });
  const chosenFor = (rows, width) => {
    const bucket = new Bucket(new Proxy({ length: rows }, { get: (target, key) => target[key] ?? Number(key) }));
    const keysOf = (items) => items.map((item) => Array(item === 1 ? width : 1).fill(item + 1));
    return chooseColumns(bucket, 1, containing([0]), scope, keysOf).length;
  };
  expect([chosenFor(20_000, 1_000), chosenFor(20_000, 1_001), chosenFor(1e6, 24), chosenFor(1e6, 25)]).toEqual([
    1, 0, 1, 0,
  ]);
});

describe('the guess at a leftover row', () => {
  const guesses = (row, expected, rounds) => {
    const lookalikes = new Lookalikes(listOf(40, row), upTo(40), [expected], [0], startComparison({ testers: [] }));
    return rounds.map((round) => lookalikes.propose(expected, round));
  };
  test('trusts the most telling column first, and one fewer in each round', () => {
    const row = (n) => ({ tens: Math.floor(n / 10), ones: n % 10, id: n });
    expect(guesses(row, { tens: 2, ones: 3, id: 7 }, [0, 1, 2])).toEqual([7, 23, 20]);
  });
  test('passes over a column whose value no row has, or that holds a pattern', () => {
    const row = (n) => ({ id: n, code: n, half: n % 2 });
    expect(guesses(row, { id: -1, code: /x/, half: 1 }, [0, 0, 0])).toEqual([1, 3, 5]);
  });
  test('does not index long lists', () => {
    const guessFor = (width) => guesses((n) => listOf(width, (at) => n * 100 + at), containing([700]), [0]);
    expect([16, 17].flatMap(guessFor)).toEqual([7, 0]);
  });
});
