import { sorted } from 'expect-unordered';
import { fails, refuses, table } from '../support/verdicts.js';

const stamp = (day) => ({ toJSON: () => `2025-01-0${day}` });

table('numbers', sorted(), {
  yes: [[], [1], [2, 10], [1, 1, 2], [0, -0], [Number.NEGATIVE_INFINITY, 0]],
  no: [[2, 1], [1, 3, 2], [2, 1, 3], [Number.NaN], [1, Number.NaN]],
});
table('bigints', sorted(), { yes: [[2n, 10n]], no: [[2n ** 70n + 1n, 2n ** 70n]] });
table('strings, by code unit', sorted(), {
  yes: [
    ['10', '2'],
    ['Z', 'a', 'é'],
  ],
  no: [['a', 'Z']],
});
table('instant objects', sorted(), {
  yes: [
    [new Date(2), new Date(10)],
    [new Date(0), stamp(1), stamp(2)],
  ],
  no: [[new Date(1), new Date(0)], [stamp(2), stamp(1)], [new Date(Number.NaN)]],
});
table('no mix of kinds, and no other kind', sorted(), {
  no: [[1, 2n], [1, '2'], ['1970-01-01', new Date(1)], [null], [undefined], [false, true], [{}], [[1], [2]]],
});
table('any list', sorted(), {
  yes: [new Set([1, 2]), Int8Array.of(1, 2), [1, 2].values()],
  no: [new Set([2, 1]), 'ab', null, { 0: 1 }],
});
table('descending', sorted({ descending: true }), {
  yes: [[3, 2, 2, 1]],
  no: [
    [1, 2],
    [3, 1, 2],
  ],
});
table('compare', sorted({ compare: (a, b) => a.length - b.length }), {
  yes: [['z', 'y', [0, 0]]],
  no: [
    ['aa', 'z'],
    ['a', 5],
  ],
});
table('compare that returns a bigint', sorted({ compare: (a, b) => a - b }), { yes: [[1n, 2n]], no: [[2n, 1n]] });
table('all three options', sorted({ by: 'name', descending: true, compare: new Intl.Collator('en').compare }), {
  yes: [[{ name: 'Z' }, { name: 'a' }]],
  no: [[{ name: 'a' }, { name: 'Z' }]],
});
table('no option loosens it', sorted(), { options: { ignoreOrder: true, within: 5 }, no: [[2, 1]] });

fails(
  'a failure names the pair',
  (that) => that([11, 33, 22]).toMatchPattern(sorted()),
  '[2]',
  '22 comes after 33',
  'ascending',
);
fails('and the direction', (that) => that([1, 2]).toMatchPattern(sorted({ descending: true })), 'descending');
fails(
  'a value that does not fit suggests compare',
  (that) => that([1, 'a']).toMatchPattern(sorted()),
  '[1]',
  'compare',
);

refuses(
  'compare that returns a boolean',
  (that) => that([1, 2]).toMatchPattern(sorted({ compare: (a, b) => a > b })),
  'must return a number',
);
refuses(
  'compare that is no function',
  () => sorted({ compare: 'asc' }),
  'sorted: the option compare must be a function',
);
refuses('a misspelt option', () => sorted({ decending: true }), 'Did you mean "descending"?');
refuses('a bare key', () => sorted('id'), 'plain object');

table('ISO strings, by time and to the last digit', sorted(), {
  yes: [
    ['2031-01-01T12:00:00+05:00', '2031-01-01T08:00:00Z'],
    ['2031-01-01T00:00:00Z', '2031-01-01T00:00:00.0000001Z'],
  ],
  no: [
    ['2031-01-01T08:00:00Z', '2031-01-01T12:00:00+05:00'],
    ['2031-01-01T00:00:00.0000002Z', '2031-01-01T00:00:00.0000001Z'],
  ],
});
