import { allOf, anyNumber, anyOf, anyString, mismatches, noneOf, partial } from 'expect-unordered';
import { fails, passes, refuses, table, tellsApart } from '../support/verdicts.js';

describe('anyOf', () => {
  table('one of several', anyOf([null, anyString(), { a: 1 }]), {
    yes: [null, 'x', { a: 1 }],
    no: [undefined, 1, { a: 2 }],
  });
  table('options reach in', anyOf([1, { a: 1 }]), {
    options: { within: 1, partial: true },
    yes: [2, { a: 2, b: 1 }],
    no: [3],
  });
  passes('it leaves a literal its item', (that) => that([1, 2]).toMatchUnordered([anyOf([1, 2]), 1]));
  fails('a failure shows the alternatives', (that) => that(3).toMatchPattern(anyOf([11, 22])), 'anyOf([11, 22])');
  fails(
    'or says that it shows the closest',
    (that) => that({ a: 1, b: 1 }).toMatchPattern(anyOf([{ a: 1, b: 2 }])),
    '.b',
    'closest',
  );
  tellsApart(
    'in rows',
    (n) => (n % 2 ? n : `${n}`),
    (n) => anyOf([n, `${n}`]),
  );

  test('the first of the closest alternatives gives the mismatches', () => {
    const alternatives = [{ a: 1, b: 2, c: 2 }, { a: 1, b: 1, c: 3 }, { a: 1, b: 4, c: 1 }, { a: 1, b: 5, c: 5 }, null];
    expect(mismatches({ a: 1, b: 1, c: 1 }, anyOf(alternatives))).toMatchObject([{ path: ['c'], expected: 3 }]);
  });
  test('one that matches adds nothing to a failure beside it', () => {
    expect(mismatches({ a: 2, b: 1 }, { a: anyOf([1, 2]), b: 2 })).toMatchObject([{ path: ['b'] }]);
  });
});

describe('allOf', () => {
  table('every one', allOf([/a/, /b/]), { yes: ['ab'], no: ['a', 'b', 'c'] });
  table('options reach in', allOf([{ a: 1 }, { b: 1 }]), {
    options: { partial: true },
    yes: [{ a: 1, b: 1 }],
    no: [{ a: 1 }],
  });
  tellsApart(
    'in rows',
    (n) => ({ n, more: 1 }),
    (n) => allOf([expect.anything(), partial({ n })]),
  );
  test('every one that fails is a mismatch', () => {
    expect(mismatches('b', allOf([/a/, /b/, /c/]))).toMatchObject([{ expected: /a/ }, { expected: /c/ }]);
  });
});

describe('noneOf', () => {
  table('none of them', noneOf([null, anyNumber()]), { yes: ['x', undefined], no: [null, 1] });
  table('partial is not on by itself', noneOf([{ a: 1 }]), { yes: [{ a: 1, b: 1 }] });
  table('options reach in', noneOf([{ a: 1 }]), { options: { partial: true }, no: [{ a: 1, b: 1 }] });
  table('twice is once', noneOf([noneOf([1])]), { yes: [1], no: [2] });
  fails(
    'a failure shows what matched',
    (that) => that('root').toMatchPattern(noneOf(['guest', /oo/])),
    '"root"',
    /forbidden \/oo\/$/m,
  );
});

for (const [name, make] of Object.entries({ anyOf, allOf, noneOf })) {
  describe(`${name} takes one array that is not empty`, () => {
    refuses('nothing', () => make(), `${name}: the argument must be one array`);
    refuses('an empty array', () => make([]), 'not empty');
    refuses('bare values', () => make('a', 'b'), `${name}([a, b])`);
    refuses('two arrays', () => make([1], [2]), `Write ${name}([a, b])`);
    refuses('a Set', () => make(new Set([1])), 'one array');
  });
}
