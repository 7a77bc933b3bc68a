import { fixes, leaves, suggests, testRule } from './tester.js';

const inTest = (code) => `test('t', () => { ${code} });`;

testRule('prefer-unordered', [
  // A sorted list
  fixes('expect(Object.keys(a).sort()).toEqual([1, b])', 'expect(Object.keys(a)).toMatchUnordered([1, b])'),
  fixes('expect(a.toSorted(by)).toEqual(b.toSorted(by))', 'expect(a).toMatchUnordered(b)'),
  fixes('expect([...a].sort()).toEqual([1, 10, 2])', 'expect([...a]).toMatchUnordered([1, 10, 2])'),
  fixes('expect(a.slice().sort()).toEqual([b, c].sort())', 'expect(a.slice()).toMatchUnordered([b, c])'),
  fixes('expect(a.toSorted((x, y) => x.n - y.n)).toEqual([b])', 'expect(a).toMatchUnordered([b])'),
  fixes('expect(a.toSorted((x, y) => x.localeCompare(y))).toEqual([b])', 'expect(a).toMatchUnordered([b])'),
  fixes('expect(a.toSorted()).toStrictEqual(([1]),)', 'expect(a).toMatchUnordered(([1]), { strict: true },)'),
  fixes(
    "expect.soft(a?.map(f)?.sort(), 'why').toEqual<N[]>([1] as N[])",
    "expect.soft(a?.map(f), 'why').toMatchUnordered<N[]>([1] as N[])",
  ),
  fixes('expect((await a)!.toSorted() as N[]).toEqual([1])', 'expect((await a)! as N[]).toMatchUnordered([1])'),
  fixes(
    inTest('const a = []; on((x) => a.push(x)); expect(a).toHaveLength(1); expect(a.sort()).toEqual([1]);'),
    inTest('const a = []; on((x) => a.push(x)); expect(a).toHaveLength(1); expect(a).toMatchUnordered([1]);'),
  ),
  fixes(
    'expect(\n  rows\n    .map(f)\n    .sort(),\n).toStrictEqual([\n  1, // one\n  2,\n]);',
    'expect(\n  rows\n    .map(f),\n).toMatchUnordered([\n  1, // one\n  2,\n], { strict: true });',
  ),
  fixes(
    'expect(\n  a.map(f) // ids\n    .sort((x, y) => /* up */ x - y),\n).toEqual([1])',
    'expect(\n  a.map(f) // ids\n    /* up */,\n).toMatchUnordered([1])',
  ),
  fixes('expect(a.map(f) // ids\n  .sort()\n).toEqual([1])', 'expect(a.map(f) // ids\n).toMatchUnordered([1])'),
  suggests('inPlace', 'expect(a.sort()).toEqual([1])', 'expect(a).toMatchUnordered([1])'),
  suggests('inPlace', 'expect(store.all().sort()).toEqual([1])', 'expect(store.all()).toMatchUnordered([1])'),
  suggests('inPlace', 'expect([...a].sort()).toEqual(b.sort())', 'expect([...a]).toMatchUnordered(b)'),
  suggests(
    'inPlace',
    inTest('const a = b.map(f); expect(a.sort()).toEqual([1]); use(a[0]);'),
    inTest('const a = b.map(f); expect(a).toMatchUnordered([1]); use(a[0]);'),
  ),
  suggests('unsorted', 'expect([...a].sort()).toEqual(b)', 'expect([...a]).toMatchUnordered(b)'),
  suggests('unsorted', 'expect([...a].sort()).toEqual([...b])', 'expect([...a]).toMatchUnordered([...b])'),
  suggests('comparator', 'expect(a.toSorted(by)).toEqual([1])', 'expect(a).toMatchUnordered([1])'),
  suggests('comparator', 'expect(a.toSorted((x, y) => by(x, y))).toEqual([1])', 'expect(a).toMatchUnordered([1])'),
  suggests('comparator', 'expect(a.toSorted(by)).toEqual(b.toSorted(other))', 'expect(a).toMatchUnordered(b)'),
  suggests('optional', 'expect(a?.toSorted()).toEqual(b?.toSorted())', 'expect(a).toMatchUnordered(b)'),
  suggests('negated', 'expect([...a].sort()).not.toEqual([2, 1])', 'expect([...a]).not.toMatchUnordered([2, 1])'),
  suggests('negated', 'expect(a.toSorted()).not.toEqual(b.toSorted())', 'expect(a).not.toMatchUnordered(b)'),
  suggests('misordered', 'expect(a.toSorted()).toEqual([2, b, 10])', 'expect(a).toMatchUnordered([2, b, 10])'),
  suggests(
    'caught',
    'try { expect([...a].sort()).toEqual([1]) } catch (e) {}',
    'try { expect([...a]).toMatchUnordered([1]) } catch (e) {}',
  ),
  fixes(
    'try { expect([...a].sort()).toEqual([1]) } finally {}',
    'try { expect([...a]).toMatchUnordered([1]) } finally {}',
  ),
  leaves('expect(a).toEqual(a.toSorted())'),
  leaves('expect(a).toEqual(b.toSorted())'),
  leaves('expect(x.a!.slice().sort()).toEqual(x?.a)'),
  leaves('expect(Array.from(a).sort()).toEqual([...a])'),
  leaves('expect(a.toSorted(by)).toEqual(a.toSorted(other))'),
  leaves('const copy = [...a]; expect(copy.sort()).toEqual(a)'),
  leaves("expect(query.sort('name')).toEqual([1])"),
  leaves('expect(new Deck(a).toSorted()).toEqual([1])'),
  leaves('let deck; beforeEach(() => { deck = new Deck(); }); expect(deck.toSorted()).toEqual([1])'),
  leaves('expect(a.sort()).toBe(b)'),
  leaves('expect(a.sort().reverse()).toEqual([1])'),
  leaves('expect(a?.sort()).toEqual(undefined)'),
  leaves('expect(a.sort()).toEqual(expect.any(Array))'),
  leaves('expect(query.sort()).resolves.toEqual([1])'),
  leaves('check([...a].sort()).toEqual([1])'),
  leaves("import { expect } from '@playwright/test'; expect([...a].sort()).toEqual([1])"),

  // jest-extended
  fixes('await expect(a).resolves.not.toIncludeSameMembers(b)', 'await expect(a).resolves.not.toMatchUnordered(b)'),
  fixes('expect(a).toIncludeSameMembers<B>(b)', 'expect(a).toMatchUnordered(b)'),
  suggests('argument', "expect(a).toIncludeSameMembers(b, 'id')", 'expect(a).toMatchUnordered(b)'),

  // arrayContaining beside the length
  fixes(
    '{\n  expect(a).toHaveLength(2);\n  expect(b).toBe(1);\n  expect(a).toEqual(expect.arrayContaining([1, 2]));\n}',
    '{\n  expect(b).toBe(1);\n  expect(a).toMatchUnordered([1, 2]);\n}',
  ),
  fixes(
    'expect(x.a).toStrictEqual(expect.arrayContaining([b]));\nexpect(x.a.length).toBe(1); // one',
    'expect(x.a).toMatchUnordered([b]);\n // one',
  ),
  fixes(
    "expect(a, 'why').toHaveLength(1); expect(a).toEqual(expect.arrayContaining([1]));",
    "expect(a, 'why').toHaveLength(1); expect(a).toMatchUnordered([1]);",
  ),
  suggests(
    'sharing',
    'expect(a).toHaveLength(2);expect(a).toEqual(expect.arrayContaining([b, c]));',
    'expect(a).toMatchUnordered([b, c]);',
  ),
  leaves('expect(a).toHaveLength(2); expect(a).toEqual(expect.arrayContaining([1]));'),
  leaves('expect(b).toHaveLength(1); expect(a).toEqual(expect.arrayContaining([1]));'),
  leaves('expect(a).not.toHaveLength(1); expect(a).toEqual(expect.arrayContaining([1]));'),
  leaves('expect(a).toHaveLength(1); a.push(2); expect(a).toEqual(expect.arrayContaining([1]));'),
  leaves('expect(a).toHaveLength(1); expect(a.push(2)).toBe(2); expect(a).toEqual(expect.arrayContaining([1]));'),
  leaves('expect(next()).toHaveLength(1); expect(next()).toEqual(expect.arrayContaining([1]));'),
  leaves('if (b) expect(a).toHaveLength(1); expect(a).toEqual(expect.arrayContaining([1]));'),
]);
