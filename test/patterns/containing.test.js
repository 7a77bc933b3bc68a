import { containing, mismatches, noneOf } from 'expect-unordered';
import { failsBothWays, passes, refuses, table, tellsApart } from '../support/verdicts.js';

table('a list in a list', containing([1, 1, 2]), {
  yes: [[2, 1, 3, 1], Int8Array.of(1, 2, 1)],
  no: [[1, 2], null, '112', { 0: 1 }],
});
table('a bare item', containing('a'), { yes: [['a', 'b'], new Set(['a'])], no: [['b'], 'a'] });
table('entries, or a bare row', containing({ a: 1 }), {
  yes: [{ a: 1, b: 2 }, new Map([['a', 1]]), [{ a: 1 }]],
  no: [{ a: 2 }, [{ a: 1, b: 2 }], 1],
});
table(
  'a Map of plain keys beside patterns',
  containing(
    new Map([
      ['a', 1],
      [/b/, 2],
    ]),
  ),
  { yes: [{ a: 1, ab: 2 }], no: [{ a: 1 }] },
);
table('no entries in a promise', containing({}), { yes: [{}], no: [Promise.resolve()] });
table('inOrder', containing([1, 2], { inOrder: true }), { yes: [[1, 0, 2]], no: [[2, 1]] });
table('options from above', containing([{ a: 1 }]), { options: { partial: true }, yes: [[{ a: 1, b: 2 }]] });
table('under a negation', noneOf([containing([1])]), { yes: [[2], null], no: [[1]] });
passes('an iterator is read when the pattern is built', (that) => {
  const source = [1];
  const pattern = containing(source.values());
  source.push(2);
  that([[1], [1]]).toMatchPattern([pattern, pattern]);
});
tellsApart(
  'lists in rows',
  (n) => ['x', n, 'y'],
  (n) => containing(['x', n]),
);
tellsApart(
  'entries in rows',
  (n) => ({ n, more: 1 }),
  (n) => containing({ n }),
);

test('the wrong kind of value is a mismatch of type', () => {
  expect(mismatches(1, containing([1]))).toMatchObject([{ kind: 'type', message: 'expected a list, received 1' }]);
});
test('inOrder adds nothing to a failure beside it', () => {
  expect(mismatches([[1, 2], 1], [containing([1, 2], { inOrder: true }), 2])).toMatchObject([{ path: [1] }]);
});

describe('a misuse that only the received value shows', () => {
  const map = new Map([['a', 1]]);
  refuses(
    'is a usage error',
    (that) => that({ map }).toMatchPattern({ map: containing(['a']) }),
    'containing:',
    'can never match',
  );
  passes('but not for an item that the pattern was not meant for', (that) =>
    that([map, ['a']]).toMatchUnordered([containing(['a']), map]),
  );
  failsBothWays('where it counts against the test', (that) => that([map]).toMatchPattern([containing(['a'])]));
  test('the mismatch gives the advice', () => {
    expect(mismatches([map], [containing(['a'])])).toMatchObject([
      { message: expect.stringContaining('can never match') },
    ]);
  });
});

refuses('undefined', () => containing(), 'containing([undefined])');
refuses('a misspelt option', () => containing([], { inorder: true }), 'Did you mean "inOrder"?');
