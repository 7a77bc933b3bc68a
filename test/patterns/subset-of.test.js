import { anyNumber, mismatches, subsetOf } from 'expect-unordered';
import { invoice, invoices, shuffle } from '../support/data.js';
import { fails, passes, refuses, table } from '../support/verdicts.js';

table('some of the items, in any order', subsetOf([1, 2, 2, 3]), {
  yes: [[], [3, 1], [2, 2], [3, 2, 1, 2]],
  no: [[4], [1, 1], [1, 2, 2, 3, 3]],
});
table('no items', subsetOf([]), { yes: [[]], no: [[1]] });
table('any list', subsetOf([1, 'a']), {
  yes: [new Set([1]), Int8Array.of(1), [1].values()],
  no: [new Set([2]), 'a', 1, {}, null],
});
table('given as a Set', subsetOf(new Set([1, 2])), { yes: [[2]], no: [[3]] });
table('given as an iterator', subsetOf([1, 2].values()), { yes: [[2], [1]], no: [[3]] });
table('a wildcard leaves a literal its item', subsetOf([9, anyNumber(), 8, 1]), { yes: [[1, 2]], no: [[2, 3]] });
table('options', subsetOf([{ a: 1 }], { partial: true }), { yes: [[{ a: 1, b: 1 }]] });
passes('many rows', (that) => that(shuffle(invoices(60)).slice(30)).toMatchPattern(subsetOf(invoices(60))));
fails(
  'many rows and a stranger',
  (that) => that([...shuffle(invoices(60)).slice(30), invoice(77)]).toMatchPattern(subsetOf(invoices(60))),
  '1077',
);

test('only the stray item is a mismatch', () => {
  expect(mismatches([2, 9], subsetOf([1, 2, 3]))).toMatchObject([{ path: [1], kind: 'unexpected', received: 9 }]);
});

for (const items of [undefined, 'ab', { a: 1 }])
  refuses(`${items}`, () => subsetOf(items), 'subsetOf: items must be an array, a Set or an iterator');
refuses('an unknown option', () => subsetOf([], { inOrder: true }), 'subsetOf has no option "inOrder"');
