import { DEPTH_LIMIT } from '../../src/core/errors.ts';
import { Memory, WORTH_REMEMBERING } from '../../src/core/memory.ts';

const [scope, otherScope, a, b, c] = [{}, {}, {}, {}, {}];

/** Compares a pair at the cost of `steps`, with whatever `inside` does on the way. */
function compare(
  memory,
  [received, expected, where = scope],
  matched,
  { steps = WORTH_REMEMBERING, explanation, inside } = {},
) {
  expect(memory.enter(received, expected, where, explanation)).toBeUndefined();
  inside?.();
  memory.steps += steps;
  memory.leave(matched, explanation);
}

function verdictOf(memory, [received, expected, where = scope], explanation) {
  const verdict = memory.enter(received, expected, where, explanation);
  if (verdict === undefined) memory.unwindTo(memory.depth - 1);
  return verdict;
}

test('a costly verdict is remembered, for that pair in that scope', () => {
  const memory = new Memory();
  compare(memory, [a, b], true);
  compare(memory, [a, b, otherScope], false);
  compare(memory, [-0, b], false);
  const pairs = [
    [a, b],
    [a, b, otherScope],
    [-0, b],
    [0, b],
    [c, b],
    [a, c],
  ];
  expect(pairs.map((pair) => verdictOf(memory, pair))).toEqual([true, false, false, undefined, undefined, undefined]);
});

test('a cheap one is not, however much work came before it', () => {
  const memory = new Memory();
  memory.steps = 10_000;
  compare(memory, [a, b], true, { steps: WORTH_REMEMBERING - 1 });
  expect(verdictOf(memory, [a, b])).toBeUndefined();
});

test('a failure is walked once more for each explanation', () => {
  const [memory, explanation] = [new Memory(), {}];
  compare(memory, [a, b], false);
  compare(memory, [a, b], false, { explanation });
  expect([undefined, explanation, {}].map((each) => verdictOf(memory, [a, b], each))).toEqual([
    false,
    false,
    undefined,
  ]);
});

describe('a match found inside a comparison', () => {
  const isKept = ({ isAssumed, matched }) => {
    const memory = new Memory();
    compare(memory, [b, b], true, { inside: () => verdictOf(memory, [b, b]) });
    const inside = () => {
      if (isAssumed) expect(verdictOf(memory, [a, b])).toBe(true);
      compare(memory, [c, c], true);
      compare(memory, [c, a], false);
    };
    compare(memory, [a, b], matched, { inside });
    expect([verdictOf(memory, [b, b]), verdictOf(memory, [c, a])]).toEqual([true, false]);
    return verdictOf(memory, [c, c]) === true;
  };
  test('is forgotten when that was assumed to match, and failed', () =>
    expect(isKept({ isAssumed: true, matched: false })).toBe(false));
  test('is kept when it matched', () => expect(isKept({ isAssumed: true, matched: true })).toBe(true));
  test('or was never assumed', () => expect(isKept({ isAssumed: false, matched: false })).toBe(true));
  test('is forgotten when an error cuts that short', () => {
    const memory = new Memory();
    memory.enter(a, b, scope);
    compare(memory, [c, c], true);
    memory.unwindTo(0);
    expect([memory.depth, verdictOf(memory, [c, c]), verdictOf(memory, [a, b])]).toEqual([0, undefined, undefined]);
  });
});

test('depth has a limit', () => {
  const memory = new Memory();
  for (let depth = 0; depth < DEPTH_LIMIT; depth++) memory.enter(a, {}, scope);
  expect(() => memory.enter(a, {}, scope)).toThrow('limit');
});
