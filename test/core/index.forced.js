import { allOf, satisfies } from 'expect-unordered';

test('the index is on for a list of two', () => {
  const seen = [];
  const watched = satisfies((item) => seen.push(item) > 0);
  expect(['a', 'b']).toContainAll([allOf([watched, 'b'])]);
  expect(seen).toEqual(['b']);
});

test('a search ends at a lone candidate that another column rules out', () => {
  const rows = [
    { a: 1, b: 1 },
    { a: 2, b: 2 },
  ];
  expect(rows).toContainNone([{ a: 1, b: 2 }]);
});
