import * as main from 'expect-unordered';
import * as assertEntry from 'expect-unordered/assert';

const PATTERNS = `absent allOf anyIsoDate anyNumber anyOf anyString anyUuid between conformsTo containing containingNone
  each exact instanceOf jsonString near noneOf optional ordered partial recent recordOf sameAs satisfies sorted subsetOf
  unique unordered via withOptions`.split(/\s+/);

// A released name must stay. That a new one is meant shows in test/docs, which wants it in the manual.
test('the main entry gives these names', () => {
  expect(Object.keys(main)).toEqual(
    expect.arrayContaining([...PATTERNS, 'definePattern', 'matchers', 'mismatches', 'stable']),
  );
});

test('the assert entry gives assertMatch alone', () => {
  expect(Object.keys(assertEntry)).toEqual(['assertMatch']);
});

describe('matchers', () => {
  test('holds the six matchers', () => {
    expect(Object.keys(main.matchers).sort()).toEqual([
      'toChangeValue',
      'toContainAll',
      'toContainNone',
      'toMatchPartial',
      'toMatchPattern',
      'toMatchUnordered',
    ]);
  });

  test('can be given to expect.extend by hand', () => {
    expect.extend({ toHaveSameRows: main.matchers.toMatchUnordered });
    expect([1, 2]).toHaveSameRows([2, 1]);
    expect([1, 2]).not.toHaveSameRows([2, 2]);
  });

  test('needs nothing of a runner, and returns text only', () => {
    const result = main.matchers.toMatchPattern.call({}, { n: 1n }, { n: 2n });
    expect([result.pass, result.actual, String(result.expected)]).toEqual([false, '{\n  n: 1n,\n}', '{\n  n: 2n,\n}']);
    expect(result.message()).toMatch(/^expect\(received\)\.toMatchPattern\(expected\)\n\n.*\.n.*2n.*1n/);
  });
});
