// What all patterns have in common.
import { inspect } from 'node:util';
import * as library from 'expect-unordered';
import { fails, messageOf, mocks, passes, refuses, table } from '../support/verdicts.js';

const { anyNumber, anyOf, anyString, mismatches, partial, unordered } = library;
const thing = {};

/** For each pattern: its arguments, a value that it matches, one that it does not, and how it prints. */
const SAMPLES = {
  unordered: [[[1, 2]], [2, 1], [2, 2], 'unordered([1, 2])'],
  ordered: [[[1, 2]], [1, 2], [2, 1], 'ordered([1, 2])'],
  partial: [[{ a: 1 }], { a: 1, b: 2 }, { b: 2 }, 'partial({ a: 1 })'],
  instanceOf: [[Map], new Map(), {}, /^instanceOf\(.*Map/],
  withOptions: [[1, { within: 1 }], 2, 3, 'withOptions(1, { within: 1 })'],
  exact: [[{ a: 1 }], { a: 1 }, { a: 1, b: 2 }, 'exact({ a: 1 })'],
  containing: [[[1]], [1, 2], [2], 'containing([1])'],
  containingNone: [[[1]], [2], [1, 2], 'containingNone([1])'],
  subsetOf: [[[1, 2]], [2], [3], 'subsetOf([1, 2])'],
  each: [[1], [1, 1], [1, 2], 'each(1)'],
  sorted: [[{ descending: true }], [2, 1], [1, 2], 'sorted({ descending: true })'],
  unique: [[{ by: 0 }], [[1], [2]], [[1], [1]], 'unique({ by: 0 })'],
  recordOf: [['a', 1], { a: 1 }, { a: 2 }, 'recordOf("a", 1)'],
  absent: [[], undefined, 1, 'absent()'],
  optional: [[1], 1, 2, 'optional(1)'],
  anyString: [[], 'a', 1, 'anyString()'],
  anyNumber: [[], 1, 'a', 'anyNumber()'],
  anyUuid: [[], '00000000-0000-0000-0000-000000000000', 'a', 'anyUuid()'],
  anyIsoDate: [[], '2025-01-01', 'a', 'anyIsoDate()'],
  near: [[1, 1], 2, 3, 'near(1, 1)'],
  between: [[1, 2], 2, 3, 'between(1, 2)'],
  recent: [['1d'], new Date(), new Date(0), 'recent("1d")'],
  sameAs: [[thing], thing, {}, 'sameAs({})'],
  jsonString: [[1], '1', '2', 'jsonString(1)'],
  via: [[Number, 1], '1', '2', /^via\(.*Number.*, 1\)$/],
  satisfies: [[Boolean], 1, 0, 'satisfies(Boolean)'],
  conformsTo: [
    [{ '~standard': { validate: (value) => (value ? {} : { issues: [{ message: 'no' }] }) } }],
    1,
    0,
    'conformsTo(a standard schema)',
  ],
  anywhere: [[1], [[1]], [[2]], 'anywhere(1)'],
  nowhere: [[1], [[2]], [[1]], 'nowhere(1)'],
  anyOf: [[[1, 2]], 2, 3, 'anyOf([1, 2])'],
  allOf: [[[1]], 1, 2, 'allOf([1])'],
  noneOf: [[[1]], 2, 1, 'noneOf([1])'],
  definePattern: [['truthy', (value) => (value ? [] : 'no')], 1, 0, /^truthy$/],
};

test('every pattern has a sample', () => {
  // No value fails anyValue, and ref cannot stand in the runner's matchers.
  expect([...Object.keys(SAMPLES), 'anyValue', 'ref', 'inText', 'matchers', 'mismatches', 'stable'].sort()).toEqual(
    Object.keys(library).sort(),
  );
});

for (const [name, [args, right, wrong, text]] of Object.entries(SAMPLES)) {
  describe(name, () => {
    const pattern = Reflect.get(library, name)(...args);

    passes('stands at any depth, and can be reused', (that) => {
      const around = (value) => ({ a: [value, new Set([value])], b: new Map([['k', value]]) });
      that(around(right)).toMatchPattern(around(pattern));
    });

    // Vitest takes a key that holds undefined for a missing one, and then never asks the pattern.
    for (const matcher of right === undefined ? [] : ['toEqual', 'toStrictEqual', 'toMatchObject']) {
      test(`inside ${matcher}`, () => {
        expect({ value: right })[matcher]({ value: pattern });
        expect(() => expect({ value: wrong })[matcher]({ value: pattern })).toThrow(/equal|match/i);
        expect({ value: right })[matcher]({ value: pattern });
      });
    }

    test('a failure beside it does not hide its own, nor add one', () => {
      const keysOf = (value) =>
        new Set(mismatches({ a: value, b: 1 }, { a: anyOf([pattern]), b: 2 }).map(({ path }) => path[0]));
      expect([...keysOf(wrong)].sort()).toEqual(['a', 'b']);
      expect([...keysOf(right)]).toEqual(['b']);
    });

    test('inside toHaveBeenCalledWith', () => {
      const mock = mocks.fn();
      mock('first', wrong);
      expect(mock).not.toHaveBeenCalledWith('first', pattern);
      mock('first', right);
      expect(mock).toHaveBeenCalledWith('first', pattern);
    });

    test('prints as its call', () => {
      expect(String(pattern)).toMatch(text);
      expect(inspect(pattern)).toMatch(text);
    });
  });
}

describe("the runner's diff", () => {
  const diffed = (pattern) => JSON.parse(JSON.stringify(pattern));

  test('gets the call of a pattern that was not asked', () => {
    expect(diffed(unordered([1]))).toBe('unordered([1])');
  });
  test('gets the received value from a pattern that matched', () => {
    const pattern = partial({ a: 1 });
    expect({ a: 1, b: 2 }).toEqual(pattern);
    expect(diffed(pattern)).toEqual({ a: 1, b: 2 });
  });
  test('gets the received value with only the wrong field changed from one that did not', () => {
    const pattern = unordered([
      { id: 1, n: 1 },
      { id: 2, n: 2 },
    ]);
    expect([
      { id: 2, n: 9 },
      { id: 1, n: 1 },
    ]).not.toEqual(pattern);
    expect(diffed(pattern)).toEqual([
      { id: 2, n: 2 },
      { id: 1, n: 1 },
    ]);
  });
});

describe('in the received value it is plain data', () => {
  const pattern = anyNumber();
  fails('ours', (that) => that({ a: pattern }).toMatchPattern({ a: 1 }));
  fails("the runner's", (that) => that([expect.any(Number)]).toMatchUnordered([1]));
  fails('a RegExp', (that) => that(/a/).toMatchPattern('a'));
});

describe("the runner's asymmetric matchers", () => {
  table('work anywhere', [new Set([expect.any(Number)]), new Map([[expect.any(String), expect.anything()]])], {
    yes: [[new Set([1]), new Map([['k', 0]])]],
    no: [
      [new Set(['1']), new Map([['k', 0]])],
      [new Set([1]), new Map([['k', null]])],
    ],
  });
  table("so does a user's own", { asymmetricMatch: (value) => value > 1 }, { yes: [2], no: [1] });
  table(
    'an asymmetricMatch that is no function is a key',
    { asymmetricMatch: 1 },
    { yes: [{ asymmetricMatch: 1 }], no: [1] },
  );
  table('our options do not reach into them', expect.objectContaining({ a: { b: 1 }, n: 1 }), {
    options: { partial: true, within: 1, except: 'value.n' },
    yes: [{ a: { b: 1 }, n: 1 }],
    no: [
      { a: { b: 1, c: 1 }, n: 1 },
      { a: { b: 1 }, n: 2 },
    ],
  });
  table('nor into our patterns inside them', expect.arrayContaining([unordered([1])]), {
    options: { within: 1 },
    yes: [[[1]]],
    no: [[[2]]],
  });
  table('negated ones', expect.not.objectContaining({ a: 1 }), { yes: [{ a: 2 }], no: [{ a: 1 }] });

  test('a failure points into objectContaining, and at nothing that it accepts', async () => {
    const message = await messageOf(() =>
      expect({ kept: 1, spare: 1, town: 'Graz' }).toMatchPattern(expect.objectContaining({ kept: 1, town: 'Cork' })),
    );
    expect(message).toMatch(/\.town.*Cork.*Graz/);
    expect(message).not.toMatch(/\.kept|\.spare/);
  });
});

refuses(
  'a pattern that was spread beside other keys',
  (that) => that({ a: 1, b: 1 }).toMatchPattern({ ...partial({ a: 1 }), b: 2 }),
  'was spread',
  'allOf',
);
table('a plain copy of a pattern still works', { ...anyString() }, { yes: ['a'], no: [1] });
