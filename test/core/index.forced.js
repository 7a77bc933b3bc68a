import { allOf, satisfies } from 'expect-unordered';

test('the index is on for a list of two', () => {
  const seen = [];
  const watched = satisfies((item) => seen.push(item) > 0);
  expect(['a', 'b']).toContainAll([allOf([watched, 'b'])]);
  expect(seen).toEqual(['b']);
});
