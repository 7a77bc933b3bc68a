import { allOf, satisfies } from 'expect-unordered';
import { listOf } from '../support/data.js';

test('the join is off, so the first expected item is compared with the first received one', () => {
  const seen = [];
  const watched = satisfies((item) => seen.push(item) > 0);
  const numbers = listOf(100, (n) => n);
  expect(numbers).toMatchUnordered(numbers.toReversed().map((n) => allOf([watched, n])));
  expect(seen[0]).toBe(0);
});
