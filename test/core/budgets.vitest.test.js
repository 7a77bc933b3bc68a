// An explanation works within budgets. They may blur a message, and never a verdict.
import { unordered } from 'expect-unordered';
import { startComparison } from '../../src/core/compare/match.ts';
import { pairToExplain, pairUp } from '../../src/core/pairing/matching.ts';
import { Sink } from '../../src/core/sink.ts';
import { listOf, shuffle } from '../support/data.js';

describe('where the search for pairs runs out', () => {
  // Strangers that come first use up the budget of a million comparisons.
  const [STRANGERS, SIZE] = [1_100, 1_000];
  const opaque = (n) => ({ n, asymmetricMatch: Boolean });
  const expected = listOf(STRANGERS + SIZE, (n) => opaque(n - STRANGERS));
  const received = listOf(SIZE, (n) => n);
  const scope = () => Object.assign(startComparison({ testers: [] }), { match: (item, { n }) => item === n });

  test('pairs that are not needed are given up', () => {
    expect(pairToExplain(received, expected, scope(), SIZE + 1)).toMatchObject({ count: 0, isMaximum: false });
  });
  test('those that are needed are still found', () => {
    expect(pairToExplain(received, expected, scope(), SIZE)).toMatchObject({ count: SIZE, isMaximum: true });
  });
});

test('a verdict stops at the first item that has no partner, and an explanation goes on', () => {
  const counts = [0, 1, undefined].map(
    (spares) => pairUp([1, 2, 3], [8, 1, 9, 2], startComparison({ testers: [] }), spares).count,
  );
  expect(counts).toEqual([0, 1, 2]);
});

describe('the steps for guessing', () => {
  function explain(received, expected, steps) {
    const sink = Sink.root(received, expected, { steps });
    startComparison({ testers: [] }).match(received, expected, sink);
    return { count: sink.findings.count, spent: steps - sink.budget.steps };
  }
  const rows = (length, edit) =>
    listOf(length, (n) => ({ id: n, code: `c${n}`, name: `n${n}`, unit: 'kg', ...edit?.(n) }));

  for (const size of [10, 80]) {
    test(`are not needed for one wrong column in ${size} rows`, () => {
      expect(explain(shuffle(rows(size, () => ({ unit: 'lb' }))), unordered(rows(size)), 0)).toEqual({
        count: size,
        spent: 0,
      });
    });
    test(`buy second guesses for wrong ids in ${size} rows`, () => {
      const sides = [shuffle(rows(size, (n) => ({ id: (n + 1) % size }))), unordered(rows(size))];
      const [poor, modest, rich] = [0, 100, 1e6].map((steps) => explain(...sides, steps));
      expect([poor.count, poor.spent, rich.count]).toEqual([2 * size, 0, size]);
      expect(rich.spent).toBeGreaterThan(4 * size);
      expect(modest.spent).toBeLessThan(size === 10 ? 110 : 100 + 20 * size);
    });
  }

  test('buy the alignment of an ordered list', () => {
    const list = listOf(20, (n) => n);
    const [poor, rich] = [0, 1e6].map((steps) => explain([-1, ...list], [...list, -2], steps));
    expect([poor, rich.count]).toEqual([{ count: 21, spent: 0 }, 2]);
    expect(rich.spent).toBeGreaterThan(20);
    expect(rich.spent).toBeLessThan(40);
  });
});
