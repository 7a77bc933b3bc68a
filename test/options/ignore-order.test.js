import { ordered, withOptions } from 'expect-unordered';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

const under = (ignoreOrder, received, expected) => (that) => that(received).toMatchPattern(expected, { ignoreOrder });

table('true reaches every array', [1, [2, { a: [3, 4] }]], {
  options: { ignoreOrder: true },
  yes: [[[{ a: [4, 3] }, 2], 1]],
  no: [
    [2, [1, { a: [3, 4] }]],
    [1, [2, { a: [3, 4, 4] }]],
  ],
});
passes(
  'true reaches into Sets and Maps',
  under(true, new Set([new Map([['k', [1, 2]]])]), new Set([new Map([['k', [2, 1]]])])),
);
fails('a typed array stays in order', under(true, Uint8Array.of(1, 2), Uint8Array.of(2, 1)));
fails('so does an iterator', (that) => that([1, 2].values()).toMatchPattern([2, 1].values(), { ignoreOrder: true }));
fails('false is the default', under(false, [1, 2], [2, 1]));
fails('no paths is the default too', under([], [1, 2], [2, 1]));

describe('paths', () => {
  passes('one path', under('a', { a: [1, 2], b: [1, 2] }, { a: [2, 1], b: [1, 2] }));
  passes('several paths', under(['a', 'b.c'], { a: [1, 2], b: { c: [1, 2] } }, { a: [2, 1], b: { c: [2, 1] } }));
  fails('another array', under('a', { a: [1, 2], b: [1, 2] }, { a: [2, 1], b: [2, 1] }), '.b');
  fails('an array below the path', under('a', { a: { b: [1, 2] } }, { a: { b: [2, 1] } }));
  fails('an array above the path', under('a', [{ a: [1] }, { a: [2] }], [{ a: [2] }, { a: [1] }]));
  passes('that key of every row', under('a', [{ a: [1, 2] }, { a: [3, 4] }], [{ a: [2, 1] }, { a: [4, 3] }]));
  passes('at any depth', under('**.a', { a: [1, 2], b: [{ a: [3, 4] }] }, { a: [2, 1], b: [{ a: [4, 3] }] }));
  passes('** alone is every array', under('**', [[1, 2], 3], [3, [2, 1]]));

  const matrix = [
    [1, 2],
    [3, 4],
  ];
  const [rowsMoved, cellsMoved] = [matrix.toReversed(), matrix.map((row) => row.toReversed())];
  table('the rows of a matrix', matrix, { options: { ignoreOrder: 'value' }, yes: [rowsMoved], no: [cellsMoved] });
  for (const path of ['value[]', 'value[*]', 'value.*', 'value.[]']) {
    table(`the cells of each row, as ${path}`, matrix, {
      options: { ignoreOrder: path },
      yes: [cellsMoved],
      no: [rowsMoved],
    });
  }
  table('both', matrix, { options: { ignoreOrder: ['value', 'value[]'] }, yes: [cellsMoved.toReversed()] });
  table('two levels down', [matrix], { options: { ignoreOrder: 'value[][]' }, yes: [[cellsMoved]], no: [[rowsMoved]] });
  passes('a path that selects nothing is allowed', under('nowhere', [1], [1]));
  fails(
    'and mentioned in a failure',
    under('tgas', { tags: [1, 2] }, { tags: [2, 1] }),
    '"tgas" in ignoreOrder selects nothing',
  );
});

describe('inside a pattern', () => {
  fails('ordered overrides true', under(true, { a: [1, 2] }, { a: ordered([2, 1]) }));
  fails('ordered overrides a path', under('a', { a: [1, 2] }, { a: ordered([2, 1]) }));
  const inOrder = withOptions({ a: [2, 1] }, { ignoreOrder: false });
  fails('false overrides true', under(true, { a: [1, 2] }, inOrder));
  fails('false overrides a path', under('a', { a: [1, 2] }, inOrder));
  fails('false overrides toMatchUnordered', (that) => that({ a: [1, 2] }).toMatchUnordered(inOrder));
  passes('false keeps the other paths', (that) => that({ a: [2, 1], id: 1 }).toMatchPattern(inOrder, { except: 'id' }));
  passes('paths add to true', under(true, { a: [1, 2] }, withOptions({ a: [2, 1] }, { ignoreOrder: 'b' })));
});

tellsApart(
  'lists in rows',
  (n) => [n, n + 100, 'x'],
  (n) => ['x', n + 100, n],
  { ignoreOrder: 'value' },
);
tellsApart(
  'lists that differ only in counts',
  (n) => [...Array(n).fill('a'), ...Array(40 - n).fill('b')],
  (n) => [...Array(40 - n).fill('b'), ...Array(n).fill('a')],
  { ignoreOrder: true },
);
