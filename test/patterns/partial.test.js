import { partial } from 'expect-unordered';
import { refuses, table, tellsApart } from '../support/verdicts.js';

table('more keys at every depth', partial({ a: { b: 1 } }), {
  yes: [{ a: { b: 1, c: 1 }, d: 1 }],
  no: [{ a: {} }, null, 'a'],
});
table('only inside it', { a: partial({}) }, { yes: [{ a: { b: 1 } }], no: [{ a: {}, b: 1 }] });
table('an array matches only an array', partial([{}]), { yes: [[{ a: 1 }]], no: [new Set([{}]), [{}, {}]] });
table('options', partial({ a: [1, 2] }, { ignoreOrder: 'a' }), { yes: [{ a: [2, 1], b: 1 }] });
tellsApart(
  'rows that list different keys',
  (n) => ({ a: n, b: -n, c: 0 }),
  (n) => partial(n % 2 ? { a: n } : { b: -n, c: 0 }),
);

refuses('partial: false', () => partial({}, { partial: false }), 'partial cannot take partial: false');
