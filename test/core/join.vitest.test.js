// The join must propose the right partner for nearly every row. Nothing here needs the index.
import { allOf, anyNumber, partial, satisfies, withOptions } from 'expect-unordered';
import { join } from '../../src/core/pairing/join.ts';
import { Pairs } from '../../src/core/pairing/pairs.ts';
import { startComparison } from '../../src/core/walk/match.ts';
import { invoice, listOf, shuffle } from '../support/data.js';

const SIZE = 600;

function proposalsFor(received, expected) {
  const scope = startComparison({ testers: [] }).item();
  const proposals = join(received, expected, new Pairs(received.length, expected.length).leftovers(), scope);
  const pairs = (proposals?.expected ?? []).map((expectedAt, at) => [proposals.received[at], expectedAt]);
  const made = pairs.filter(([receivedAt]) => receivedAt >= 0);
  const right = made.filter(([receivedAt, expectedAt]) => scope.match(received[receivedAt], expected[expectedAt]));
  return { made, right };
}

function joins(title, received, expected = received, leastShare = 1) {
  test(title, () => {
    const { made, right } = proposalsFor(shuffle(listOf(SIZE, received)), shuffle(listOf(SIZE, expected), 2));
    expect(right.length / SIZE).toBeGreaterThanOrEqual(leastShare);
    expect(new Set(made.map(([receivedAt]) => receivedAt)).size).toBe(made.length);
  });
}

const under = (options, make) => (n) => withOptions(make(n), options);
const nested = (value) => ({ kind: 'read', a: { site: 's', b: { c: { d: { value } } } } });

joins('numbers', (n) => n / 8);
joins('rows with an id', invoice);
joins('rows that repeat', (n) => invoice(n % 10));
joins('rows with no unique column', (n) => ({ x: n % 10, y: Math.floor(n / 10) % 10, z: Math.floor(n / 100) }));
joins('rows that only a Date tells apart', (n) => ({ kind: 'read', at: new Date(n) }));
joins('rows that only a deep Date tells apart', (n) => nested(new Date(n)));
joins('long strings that differ at the end', (n) => `${'a'.repeat(40)}${n}`);
joins('long strings that differ at the start', (n) => `${n}${'z'.repeat(40)}`);
joins('values in a Map', (n) => new Map([['id', n]]));
joins('inner Sets', (n) => new Set(['a', n]));
joins('rows beside a wildcard', invoice, (n) => ({ ...invoice(n), id: anyNumber() }));
joins('rows inside a pattern', invoice, (n) => partial({ customer: { name: `Customer ${n}` } }));
joins(
  'strings in another case',
  (n) => ({ name: `Ada ${n}` }),
  under({ ignoreCase: true }, (n) => ({ name: `ADA ${n}` })),
);

describe('ranges', () => {
  // A range may span two cells of the grid, and those rows are left to the next join.
  joins(
    'that lie apart',
    (n) => ({ x: n * 1.37 + 0.002 }),
    under({ within: 0.01 }, (n) => ({ x: n * 1.37 })),
    0.75,
  );
  joins(
    'that overlap',
    (n) => ({ at: new Date(n * 100) }),
    under({ within: '2s' }, (n) => ({ at: new Date(n * 100 + 1_500) })),
  );
  joins(
    'that overlap, beside a key with few values',
    (n) => ({ user: n % 3, at: new Date(n * 100) }),
    under({ within: '2s' }, (n) => ({ user: n % 3, at: new Date(n * 100 + 1_500) })),
  );
  joins(
    'with only a lower end',
    (n) => ({ score: n }),
    (min) => ({ score: anyNumber({ min }) }),
  );
  joins(
    'with only an upper end',
    (n) => ({ score: n }),
    (max) => ({ score: anyNumber({ max }) }),
  );
});

test('a few expected rows are found among many', () => {
  expect(proposalsFor(shuffle(listOf(SIZE, invoice)), listOf(50, invoice)).right).toHaveLength(50);
});

test('nothing is proposed where the expected items state nothing', () => {
  const predicates = listOf(SIZE, (n) => satisfies((value) => value === n));
  expect(proposalsFor(listOf(SIZE, Number), predicates).made).toEqual([]);
});

test('a matcher uses the join, and so compares each row with its partner alone', () => {
  let comparisons = 0;
  const counted = satisfies(() => ++comparisons > 0);
  expect(shuffle(listOf(SIZE, invoice))).toMatchUnordered(listOf(SIZE, (n) => allOf([counted, invoice(n)])));
  expect(comparisons).toBe(SIZE);
});
