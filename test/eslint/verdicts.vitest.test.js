// Runs each assertion before and after its fix. The two must agree on all data, of which some passes and some fails.
import { Linter } from 'eslint';
import * as library from 'expect-unordered';
import { toIncludeAllMembers, toIncludeAnyMembers, toIncludeSameMembers } from 'jest-extended';
import plugin from '../../src/eslint/index.ts';

expect.extend({ toIncludeAllMembers, toIncludeAnyMembers, toIncludeSameMembers });

const CONFIG = [plugin.configs.migrate, { languageOptions: { sourceType: 'commonjs' } }];

const listsOf = (items, length) =>
  length === 0 ? [[]] : [[], ...items.flatMap((item) => listsOf(items, length - 1).map((rest) => [item, ...rest]))];

const NUMBERS = listsOf([1, 2, 3, null], 3);
const ROWS = listsOf(
  [{ n: 1 }, { n: 2 }, { n: 1, tag: { name: 'a' } }, { n: '1', tag: null }, { n: 2, tag: undefined }],
  3,
);

function verdictsOf(code, lists) {
  const assertion = new Function('list', 'expect', 'require', code);
  return lists.map((list) => {
    try {
      assertion(structuredClone(list), expect, () => library);
      return 'passes';
    } catch (error) {
      // A usage error is no verdict.
      if (error instanceof TypeError) return error.message;
      return error.message.includes('is almost the forbidden') ? 'near miss' : 'fails';
    }
  });
}

const ON_NUMBERS = [
  'expect([...list].sort()).toEqual([1, 1, 2])',
  'expect(list.toSorted()).toEqual([2, 1].sort())',
  'expect({ list }).toEqual({ list: expect.toIncludeSameMembers([2, 1, 2]) })',
  'expect({ list }).toEqual({ list: expect.not.toIncludeSameMembers([2, 1]) })',
  'expect({ list }).toMatchObject({ list: expect.toIncludeAllMembers([2, 1]) })',
  'expect(list).toIncludeSameMembers([2, 1, 2])',
  'expect(list).toEqual(expect.arrayContaining([2, null]))',
  'expect(list).toHaveLength(2); expect(list).toEqual(expect.arrayContaining([2, 1]))',
  'expect(list).toIncludeAllMembers([1, 3])',
  'expect(list).not.toIncludeAnyMembers([1, null])',
];

const ON_ROWS = [
  'expect(list.toSorted((a, b) => a.n - b.n)).toEqual([{ n: 1 }, { n: 2 }])',
  'expect(list.toSorted((a, b) => a.n - b.n)).toStrictEqual([{ n: 1 }, { n: 2 }])',
  'expect(list).toStrictEqual(expect.arrayContaining([{ n: 2 }, { n: 1 }]))',
  'expect(list).toEqual(expect.arrayContaining([expect.objectContaining({ n: 1 })]))',
  'expect(list).toEqual(expect.arrayContaining([expect.objectContaining({ n: 1 }), expect.objectContaining({ n: 2 })]))',
  'expect(list).toContainEqual(expect.objectContaining({ n: 1 }))',
  'expect(list).not.toContainEqual(expect.objectContaining({ n: 1 }))',
  'expect(list).toContainEqual(expect.objectContaining({ tag: expect.anything() }))',
  'expect(list).not.toContainEqual(expect.objectContaining({ tag: {} , n: 1 })); expect(list).toContainEqual({ n: 2 })',
  'expect([{ list }]).toIncludeSameMembers([{ list: expect.toIncludeSameMembers([{ n: 1 }, { n: 2 }]) }])',
  'expect({ list }).toMatchPartial({ list: expect.toIncludeSameMembers([{ n: 1 }]) })',
  'expect([list]).not.toIncludeAnyMembers([expect.toIncludeSameMembers([{ n: 1 }])])',
  'expect([{ list }]).toContainEqual(expect.objectContaining({ list: expect.toIncludeSameMembers([{ n: 1 }]) }))',
  'expect(list).not.toEqual(expect.arrayContaining([{ n: 1 }]))',
  'expect(list).not.toIncludeAnyMembers([{ n: 1 }, { n: 2 }])',
  "expect(list.some((row) => row.n === 1 && row.tag?.name === 'a')).toBe(true)",
  'expect(list.some((row) => row.tag === null)).toBe(false)',
  'expect(list.find(({ n }) => n === 1)).toBeDefined()',
  "expect(list.find((row) => row.tag?.name === 'a')).toBeUndefined()",
  'expect(list.filter((row) => row.n === 1)).toHaveLength(0)',
  'expect(list.filter((row) => row.n === 1).length).toBeGreaterThan(0)',
  'expect(list.filter((row) => row.n === 1)).toHaveLength(2)',
  'expect(list.filter((row) => row.n === 1)).not.toHaveLength(1)',
  'expect(list.filter((row) => row.n === 2).length).toBeGreaterThanOrEqual(2)',
  'expect(list.filter((row) => row.n === 2).length).toBeLessThan(2)',
  'expect(list.filter((row) => row.n === 2).length).not.toBeLessThanOrEqual(1)',
];

test.each([...ON_NUMBERS.map((code) => [code, NUMBERS]), ...ON_ROWS.map((code) => [code, ROWS])])(
  'the fix keeps the verdict of %s',
  (code, lists) => {
    const { fixed, output, messages } = new Linter().verifyAndFix(code, CONFIG);
    expect({ fixed, messages }).toEqual({ fixed: true, messages: [] });
    const before = verdictsOf(code, lists);
    expect(new Set(before)).toEqual(new Set(['passes', 'fails']));
    // A near miss is the one change that the manual allows, and the next test pins it.
    const after = verdictsOf(output, lists).map((verdict, at) => (verdict === 'near miss' ? before[at] : verdict));
    expect(after).toEqual(before);
  },
);

test('a fix to toContainNone fails where the old assertion could not, as its value had the wrong type', () => {
  const code = 'expect(list.filter((row) => row.n === 1)).toHaveLength(0)';
  const { output } = new Linter().verifyAndFix(code, CONFIG);
  const lists = [[{ n: '1' }], [{ n: '1' }, { n: 2 }]];
  expect(verdictsOf(code, lists)).toEqual(['passes', 'passes']);
  expect(verdictsOf(output, lists)).toEqual(['near miss', 'passes']);
});
