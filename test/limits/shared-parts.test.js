// Each value here has 40 levels that each hold the next twice, and so unfolds to a tree of 2^40 leaves.
import { allOf, anyOf, definePattern, each, mismatches, partial, unique, unordered } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { fails, passes } from '../support/verdicts.js';
import { nest } from './nest.js';

const BOTH = ['"found"', '"wanted"'];
const inArray = (inner) => [inner, inner];
const inObject = (inner) => ({ left: inner, right: inner });
const inSet = (inner) => new Set([[inner], [inner]]);
const inMap = (inner) =>
  new Map([
    ['left', inner],
    ['right', inner],
  ]);
const asKeys = (inner) =>
  new Map([
    [[inner], 1],
    [[inner], 1],
  ]);
const doubled = (core, wrap) => nest(40, core, wrap);

describe.each([
  ['arrays', inArray, inArray, {}, BOTH],
  ['arrays in any order', inArray, inArray, { ignoreOrder: true }, ['"wanted"']],
  ['objects', inObject, inObject, {}, BOTH],
  [
    'objects under paths',
    inObject,
    inObject,
    { except: ['**.left.id', 'right.*.id'], within: { '**.right': 1 } },
    BOTH,
  ],
  ['objects under json', inObject, inObject, { json: true, partial: true }, BOTH],
  ['Sets', inSet, inSet, {}, BOTH],
  ['Maps', inMap, inMap, {}, BOTH],
  ['Map keys', asKeys, asKeys, {}, []],
  ['unordered', inArray, (inner) => unordered(inArray(inner)), {}, ['"wanted"']],
  ['each', inArray, (inner) => each(inner), {}, BOTH],
  ['partial', inObject, (inner) => partial(inObject(inner), { within: 1 }), {}, BOTH],
  ['anyOf', (inner) => [inner], (inner) => anyOf([[inner], [inner]]), {}, []],
  ['allOf', (inner) => [inner], (inner) => allOf([[inner], [inner]]), {}, BOTH],
  [
    'definePattern',
    inArray,
    (inner) => definePattern('a pair', (pair, context) => context.mismatches(pair, inArray(inner))),
    {},
    [],
  ],
])('sharing through %s', (_, wrapValue, wrapExpected, options, words) => {
  const compare = (found, wanted) => (that) =>
    that(doubled(found, wrapValue)).toMatchPattern(doubled(wanted, wrapExpected), options);

  passes('matches', compare('same', 'same'));
  fails('differs', compare('found', 'wanted'), ...words);
});

describe('sharing in the items of a long list', () => {
  describe.each(Object.entries({ arrays: inArray, objects: inObject, Sets: inSet }))('through %s', (_, wrap) => {
    const rows = (last) => listOf(12, (at) => doubled(at === 0 ? last : at, wrap));

    passes('matches', (that) => that(shuffle(rows('same'))).toMatchUnordered(rows('same'), { deep: true }));
    fails(
      'differs',
      (that) => that(shuffle(rows('found'))).toMatchUnordered(rows('wanted'), { deep: true }),
      '11 of 12 items match',
    );
    passes('is unique', (that) => that(rows('last')).toMatchPattern(unique()));
  });
});

// Lists this long are indexed, and the index must not unfold them either.
describe.each([
  [10, 20],
  [100, 4],
  [1000, 3],
])('lists that hold the next %i times, %i deep', (width, levels) => {
  const wide = (core) => nest(levels, core, (inner) => listOf(width, () => inner));

  passes('match', (that) => that(wide('same')).toMatchUnordered(wide('same'), { deep: true }));
  fails('differ', (that) => that(wide('found')).toMatchUnordered(wide('wanted'), { deep: true }));
});

test('mismatches is cut short', () => {
  const { length } = mismatches(doubled('found', inObject), doubled('wanted', inObject));
  expect(length).toBeGreaterThan(0);
  expect(length).toBeLessThan(100_000);
});

fails(
  'a path that selects nothing is looked for once in each',
  (that) => that(doubled('found', inObject)).toMatchPattern(doubled('wanted', inObject), { except: '**.id' }),
  'selects nothing',
);

passes('toChangeValue copies each once', (that) => {
  const core = { count: 0 };
  const state = doubled(core, inObject);
  that(() => core.count++).toChangeValue(() => state);
});
