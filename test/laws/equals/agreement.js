import assert from 'node:assert';
import fc from 'fast-check';
import { BOTH_VERDICTS, law } from '../harness/law.js';
import { verdict } from '../harness/runner.js';
import { LOOSER, STRICTER } from './differences.js';

const isMatch = (received, expected) => verdict({ matcher: 'toMatchPattern', received, expected });

const primitive = fc.oneof(
  fc.constantFrom(0, -0, 1, 1n, '1', '', Number.NaN, null, undefined, true, false, Number.POSITIVE_INFINITY),
  fc.double(),
  fc.string({ maxLength: 3 }),
);
const key = fc.constantFrom('a', 'b', '0', 'length', '', 'a.b');

// Sets hold primitives and Maps have them as keys, since the runners do not pair objects one-to-one.
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    primitive,
    fc.date({ noInvalidDate: true }),
    fc.array(tie('data'), { maxLength: 3 }),
    fc.dictionary(key, tie('data'), { maxKeys: 3 }),
    fc.array(primitive, { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(key, tie('data')), { maxLength: 3 }).map((entries) => new Map(entries)),
  ),
}));

/** A copy with its keys and members in reverse, in which the nth place holds `other`. */
function copyWith(root, nth, other) {
  let place = 0;
  const entries = (pairs) => pairs.map(([name, item]) => [name, copy(item)]).reverse();
  function copy(value) {
    if (place++ === nth) return other;
    if (Array.isArray(value)) return value.map(copy);
    if (value instanceof Set) return new Set([...value].map(copy).reverse());
    if (value instanceof Map) return new Map(entries([...value]));
    if (value instanceof Date) return new Date(value);
    return typeof value === 'object' && value !== null ? Object.fromEntries(entries(Object.entries(value))) : value;
  }
  return copy(root);
}

const pair = fc
  .tuple(data, fc.nat(5), data, fc.boolean())
  .map(([value, nth, other, isSwapped]) =>
    isSwapped ? [copyWith(value, nth, other), value] : [value, copyWith(value, nth, other)],
  );

/** Holds `toMatchPattern` against the `equals` of a runner, called as its `toEqual` calls it. */
export function compareWith(runner, { equals, iterableEquality }) {
  const isEqual = (received, expected) => equals(received, expected, [iterableEquality]);

  law(
    `toMatchPattern agrees with ${runner} on plain data`,
    pair,
    ([received, expected]) => {
      const wanted = isEqual(received, expected);
      assert.strictEqual(isMatch(received, expected), wanted, `${runner} says ${wanted}`);
      return wanted;
    },
    BOTH_VERDICTS,
  );

  for (const [rows, ours] of [
    [LOOSER, true],
    [STRICTER, false],
  ]) {
    for (const [what, dissenters, received, expected] of rows) {
      const differs = dissenters.includes(runner);
      test(`${what}: ${ours ? 'a match' : 'no match'}, ${differs ? 'unlike' : 'as'} in ${runner}`, () => {
        expect(isMatch([received], [expected])).toBe(ours);
        expect(isEqual([received], [expected])).toBe(differs ? !ours : ours);
      });
    }
  }
}
