import { leaves, suggests, testRule } from './tester.js';

testRule(
  'no-negated-contain-all',
  [
    ...[
      ['expect(a).not.toContainAll([1, b], { json: true })', 'expect(a).toContainNone([1, b], { json: true })'],
      ['const b = [1, 2]; expect(a).not.toContainAll(b)', 'const b = [1, 2]; expect(a).toContainNone(b)'],
      ['expect(a).resolves.not.toEqual(expect.arrayContaining([1, 2]))', 'expect(a).resolves.toContainNone([1, 2])'],
      ['expect(a).toEqual(expect.not.arrayContaining([1, 2] as N[]))', 'expect(a).toContainNone([1, 2] as N[])'],
      ['f({ b: expect.not.arrayContaining([1, 2]) })', 'f({ b: expect.toContainNone([1, 2]) })'],
      ['f(expect.not.toContainAll([1, 2]))', 'f(expect.toContainNone([1, 2]))'],
    ].map(([code, output]) => suggests('negated', code, output)),
    leaves('expect(a).toContainAll([1, 2])'),
    leaves('expect(a).not.toContainAll([1])'),
    leaves('expect(a).not.toContainAll(b)'),
    leaves('expect(a).not.toContainAll({ b: 1, c: 2 })'),
    leaves('expect(a).not.toContainAll([1, 2], { inOrder: true })'),
    leaves('expect(a).not.toEqual(expect.not.arrayContaining([1, 2]))'),
    leaves('expect(a).not.toContainAll()'),
    leaves('other.not.toContainAll([1, 2])'),
  ],
  'useNone',
);
