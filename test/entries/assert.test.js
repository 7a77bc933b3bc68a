import { AssertionError } from 'node:assert';
import { anyUuid, unordered } from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';
import { messageOf, refuses } from '../support/verdicts.js';

test('returns the received value', () => {
  const rows = [{ id: 2, more: 1 }, { id: 1 }];
  expect(assertMatch(rows, unordered([{ id: 1 }, { id: 2 }]), { partial: true })).toBe(rows);
});

test("throws an AssertionError whose first frame is the caller's", () => {
  let error;
  try {
    assertMatch({ id: 1 }, { id: anyUuid() });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(AssertionError);
  expect(error.stack.match(/^ +at .*/m)[0]).toContain('assert.test.js');
});

test('the message has the path, both values and a diff', async () => {
  const message = await messageOf(() => assertMatch({ a: { town: 'Graz' } }, { a: { town: 'Cork' } }));
  expect(message).toMatch(/\.a\.town.*Cork.*Graz/);
  expect(message).toMatch(/^- .*Cork.*\n\+ .*Graz/m);
});

test('a promise says to await it', async () => {
  expect(await messageOf(() => assertMatch(Promise.resolve(1), 1))).toContain('await');
});

test("a user's asymmetric matcher is handed a tester that sees into Sets", () => {
  const equalTo = (sample) => ({ asymmetricMatch: (value, testers) => testers.at(-1)(value, sample) });
  assertMatch(new Set([1]), equalTo(new Set([expect.any(Number)])));
  expect(() => assertMatch(new Set([1]), equalTo(new Set([2])))).toThrow(AssertionError);
});

refuses(
  'an unknown option',
  () => assertMatch(1, 1, { stict: true }),
  'assertMatch has no option',
  'Did you mean "strict"?',
);
