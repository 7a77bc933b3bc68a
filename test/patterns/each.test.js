import { anyNumber, each, mismatches } from 'expect-unordered';
import { fails, passes, refuses, table } from '../support/verdicts.js';

table('every item', each(anyNumber()), { yes: [[1], [1, 2]], no: [['a', 1], [1, 'a'], Array(1)] });
table('any list', each(1), {
  yes: [new Set([1]), Int8Array.of(1, 1), [1].values()],
  no: [new Set([2]), 1, { 0: 1, length: 1 }, null],
});
table('no string', each('a'), { no: ['aa'] });
table("a Map's entries", each([/./, 1]), { yes: [new Map([['a', 1]])], no: [new Map([['a', 2]])] });
table('an inner array matches only an array', each([1]), { yes: [[[1]]], no: [[new Set([1])]] });
table('minLength: 0', each(1, { minLength: 0 }), { yes: [[], [1]], no: [[2]] });
table('length', each(1, { length: 2 }), { yes: [[1, 1]], no: [[1], [1, 1, 1], [1, 2]] });
table('length: 0', each(1, { length: 0 }), { yes: [[]], no: [[1]] });
table('minLength and maxLength', each(1, { minLength: 2, maxLength: 3 }), {
  yes: [
    [1, 1],
    [1, 1, 1],
  ],
  no: [[1], [1, 1, 1, 1]],
});
table('maxLength alone still wants an item', each(1, { maxLength: 1 }), { yes: [[1]], no: [[], [1, 1]] });
table('unless it is 0', each(1, { maxLength: 0 }), { yes: [[]], no: [[1]] });
table('its own options', each({ a: 1, id: 1 }, { except: 'id' }), {
  yes: [[{ a: 1, id: 2 }]],
  no: [[{ a: 2, id: 1 }]],
});
table('options from above', each({ a: 1 }), { options: { partial: true }, yes: [[{ a: 1, b: 2 }]] });

fails(
  'an empty list suggests minLength',
  (that) => that([]).toMatchPattern(each(1)),
  'at least 1 item',
  'minLength: 0',
);
fails('a failure names the item', (that) => that([1, 1, 77]).toMatchPattern(each(1)), '[2]', '77', '2 of 3');
passes('an iterator is read when the pattern is built', (that) => {
  const source = [1];
  const pattern = each(source.values());
  source.push(2);
  that([[1].values()]).toMatchPattern(pattern);
});

test('every wrong item is a mismatch', () => {
  expect(mismatches([2, 1, 3], each(1))).toMatchObject([{ path: [0] }, { path: [2] }]);
});

test('a wrong length is told with the bound that it breaks', () => {
  const told = (list, options) => mismatches(list, each(1, options)).map(({ message }) => message);
  expect(told([], { length: 2 })).toEqual(['expected 2 items, received 0']);
  expect(told([], { minLength: 2 })).toEqual(['expected at least 2 items, received 0']);
  expect(told([1, 1, 1], { maxLength: 2 })).toEqual(['expected at most 2 items, received 3']);
  expect(told([2], { length: 2 })).toHaveLength(2);
  expect(told([2], { length: 1 })).toHaveLength(1);
});

refuses(
  'length beside minLength',
  () => each(1, { length: 1, minLength: 1 }),
  'each cannot take length beside minLength',
  'one or the other',
);
refuses('length beside maxLength', () => each(1, { length: 1, maxLength: 1 }), 'length beside');
refuses('crossed lengths', () => each(1, { minLength: 2, maxLength: 1 }), 'each: minLength (2) is above maxLength (1)');
refuses('a negative length', () => each(1, { length: -1 }), 'each: the option length');
refuses('a misspelt option', () => each(1, { lenght: 1 }), 'Did you mean "length"?');
