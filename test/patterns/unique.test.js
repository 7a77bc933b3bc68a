import { anyNumber, mismatches, unique } from 'expect-unordered';
import { invoice, invoices } from '../support/data.js';
import { fails, passes, refuses, table } from '../support/verdicts.js';

table('primitives', unique(), {
  yes: [[], [undefined], [1, '1', 1n], [0, -0], [null, undefined]],
  no: [
    [1, 2, 1],
    [Number.NaN, Number.NaN],
    [undefined, undefined],
  ],
});
table('objects', unique(), {
  yes: [[{ a: [1, 2] }, { a: [2, 1] }]],
  no: [
    [{ a: [1] }, { a: [1] }],
    [new Date(1), new Date(1)],
    [new Map([[{ k: 1 }, 1]]), new Map([[{ k: 1 }, 1]])],
  ],
});
table('any list', unique(), {
  yes: [new Set([1, 2]), [1, 2].values()],
  no: [new Set([{}, {}]), Int8Array.of(1, 1), 'ab', {}, null],
});
table('items are data, and no patterns', unique(), {
  yes: [
    [anyNumber(), 1],
    [1, expect.any(Number)],
    [/a/, 'a'],
    ['a', /a/],
  ],
  no: [[/a/, /a/]],
});
table('no option is in force', unique(), {
  options: { partial: true, ignoreOrder: true, within: 5, whitespace: 'trim', json: true, except: 'value.id' },
  yes: [
    [{ a: 1 }, { a: 1, b: 1 }],
    [
      [1, 2],
      [2, 1],
    ],
    [1, 2],
    ['a', ' a'],
    [new Date(0), new Date(0).toISOString()],
    [{ id: 1 }, { id: 2 }],
  ],
});
table('not even strict', unique(), { options: { strict: true }, no: [[{}, { a: undefined }]] });

passes('many rows', (that) => that(invoices(80)).toMatchPattern(unique()));
fails(
  'many rows, one of them twice',
  (that) => that([...invoices(80), invoice(57)]).toMatchPattern(unique()),
  '[80]',
  '[57]',
);
fails('many rows with one value at by', (that) => that(invoices(80)).toMatchPattern(unique({ by: 'currency' })), 'EUR');

test('each repeat is one mismatch, which names the first place', () => {
  expect(mismatches([...'abaab'], unique())).toMatchObject([
    { path: [2], message: expect.stringContaining('[0]') },
    { path: [3], message: expect.stringContaining('[0]') },
    { path: [4], message: expect.stringContaining('[1]') },
  ]);
});

refuses('an option of the matchers', () => unique({ partial: true }), 'unique has no option "partial"');
