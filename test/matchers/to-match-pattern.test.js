import { anyNumber, anyString } from 'expect-unordered';
import { invoice } from '../support/data.js';
import { fails, passes } from '../support/verdicts.js';

passes('an equal row', (that) => that(invoice(3)).toMatchPattern(invoice(3)));
passes('a primitive', (that) => that(7).toMatchPattern(7));
passes('undefined', (that) => that(undefined).toMatchPattern(undefined));
passes('a pattern at the root', (that) => that('x').toMatchPattern(anyString()));
passes('patterns at any depth', (that) =>
  that({ a: [new Map([['k', new Set([{ n: 4 }])]])] }).toMatchPattern({
    a: [new Map([['k', new Set([{ n: anyNumber() }])]])],
  }),
);
fails(
  'a wrong field',
  (that) => that({ a: { b: 'left' } }).toMatchPattern({ a: { b: 'right' } }),
  '.a.b',
  'left',
  'right',
);
fails('an extra key', (that) => that({ a: 1, spare: 2 }).toMatchPattern({ a: 1 }), 'spare');
fails('a missing key', (that) => that({ a: 1 }).toMatchPattern({ a: 1, wanted: 2 }), 'wanted');
fails('another order', (that) => that([1, 2]).toMatchPattern([2, 1]), 'ignoreOrder');
fails('a primitive for an object is a plain mismatch', (that) => that(null).toMatchPattern({ a: 1 }), 'null');

describe('an expected array matches only an array', () => {
  for (const options of [undefined, { ignoreOrder: true }]) {
    const suffix = options ? ', in any order too' : '';
    fails(`no Set${suffix}`, (that) => that(new Set([1])).toMatchPattern([1], options));
    fails(`no iterator${suffix}`, (that) => that([1].values()).toMatchPattern([1], options));
    fails(`no typed array${suffix}`, (that) => that(Uint8Array.of(1)).toMatchPattern([1], options));
    fails(`no array-like object${suffix}`, (that) => that({ 0: 1, length: 1 }).toMatchPattern([1], options));
  }
});
