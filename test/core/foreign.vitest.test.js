// Vitest's objectContaining sees into Sets and Maps only when it is handed a tester for them. Jest's never does.
import { mismatches, partial } from 'expect-unordered';
import { table } from '../support/verdicts.js';

const pattern = expect.objectContaining({ set: new Set([expect.any(Number)]), list: [1], text: 'a' });
const withSet = (...members) => ({ set: new Set(members), list: [1], text: 'a' });

table('in a matcher', pattern, { yes: [withSet(1)], no: [withSet('1'), withSet(1, 2)] });

test('without a runner', () => {
  expect(mismatches(withSet(1), pattern)).toEqual([]);
  expect(mismatches(withSet('1'), pattern)).not.toEqual([]);
});

test("inside the runner's own toEqual, which hands a pattern nothing", () => {
  expect(withSet(1)).toEqual(partial(pattern));
  expect(withSet('1')).not.toEqual(partial(pattern));
});

test('that tester leaves other values to the runner, for which a RegExp matches no string', () => {
  expect(mismatches({ a: 'abc' }, expect.objectContaining({ a: /b/ }))).not.toEqual([]);
  expect(mismatches({ a: ['abc'] }, expect.objectContaining({ a: [/b/] }))).not.toEqual([]);
});
