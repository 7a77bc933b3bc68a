import {
  allOf,
  anyOf,
  containing,
  containingNone,
  definePattern,
  each,
  exact,
  instanceOf,
  noneOf,
  optional,
  ordered,
  partial,
  recordOf,
  subsetOf,
  unique,
  unordered,
  via,
  withOptions,
} from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, passes } from '../support/verdicts.js';
import { nest } from './nest.js';
import { DEPTH_LIMIT, hitsLimit } from './outcomes.js';

const BOTH = ['"found"', '"wanted"'];
const inArray = (inner) => [inner];
const inObject = (inner) => ({ next: inner });

describe.each([
  ['two', 1],
  ['twelve', 11],
])('any-order lists of %s items', (_, others) => {
  const siblings = listOf(others, (at) => at);
  const received = (levels, core) => nest(levels, core, (inner) => [...siblings, inner]);
  const expected = (levels, core) => nest(levels, core, (inner) => [inner, ...siblings]);
  const DEEP = { deep: true };

  passes('200 levels match', (that) => that(received(200, 'same')).toMatchUnordered(expected(200, 'same'), DEEP));
  fails(
    '200 levels differ',
    (that) => that(received(200, 'found')).toMatchUnordered(expected(200, 'wanted'), DEEP),
    ...BOTH,
  );
  hitsLimit('1,600 levels', (that) => that(received(1600, 1)).toMatchUnordered(expected(1600, 1), DEEP), DEPTH_LIMIT);
});

describe('Maps, each the key of the next', () => {
  const keys = (levels, core) => nest(levels, core, (inner) => new Map([[inner, 1]]));

  passes('200 levels match', (that) => that(keys(200, 'same')).toMatchPattern(keys(200, 'same')));
  fails('200 levels differ', (that) => that(keys(200, 'found')).toMatchPattern(keys(200, 'wanted')));
  hitsLimit('20,000 levels', (that) => that(keys(20_000, 1)).toMatchPattern(keys(20_000, 1)), DEPTH_LIMIT);
});

// One level of the received value, one of the expected, and words that the message must have.
describe.each([
  ['unordered', (inner) => [1, inner], (inner) => unordered([inner, 1]), BOTH],
  ['ordered', inArray, (inner) => ordered([inner]), BOTH],
  ['containing', (inner) => [1, inner], (inner) => containing([inner]), ['is missing']],
  ['containing in order', (inner) => [1, inner], (inner) => containing([inner], { inOrder: true }), ['is missing']],
  ['containing entries', inObject, (next) => containing({ next }), BOTH],
  ['containingNone', inArray, (inner) => containingNone([inner]), []],
  ['subsetOf', inArray, (inner) => subsetOf([1, inner]), ['is unexpected']],
  ['each', inArray, (inner) => each(inner), BOTH],
  ['partial', inObject, (next) => partial({ next }), BOTH],
  ['instanceOf', inObject, (next) => instanceOf(Object, { next }), BOTH],
  ['withOptions', inObject, (next) => withOptions({ next }, { except: '**.id', within: 1 }), BOTH],
  ['exact', inObject, (next) => exact({ next }), BOTH],
  ['recordOf', inObject, (inner) => recordOf('next', inner), BOTH],
  ['optional', inObject, (next) => optional({ next }), BOTH],
  ['anyOf', inObject, (next) => anyOf([null, { next }]), []],
  ['allOf', inObject, (next) => allOf([{ next }, noneOf([null])]), BOTH],
  ['noneOf', inObject, (next) => noneOf([{ next }]), []],
  ['via', inObject, (inner) => via(({ next }) => next, inner), BOTH],
  [
    'definePattern',
    inObject,
    (inner) => definePattern('a link', ({ next }, context) => context.mismatches(next, inner, ['next'])),
    BOTH,
  ],
])('%s', (_, wrapValue, wrapPattern, words) => {
  const compare = (levels, found, wanted) => (that) =>
    that(nest(levels, found, wrapValue)).toMatchPattern(nest(levels, wanted, wrapPattern));

  passes('200 levels match', compare(200, 'same', 'same'));
  fails('200 levels differ', compare(200, 'found', 'wanted'), ...words);
  hitsLimit('2,000 levels', compare(2000, 1, 1), DEPTH_LIMIT);
});

describe('beyond the limit', () => {
  const tooDeep = () => nest(20_000, 1, inObject);

  hitsLimit('in unique', (that) => that([tooDeep(), tooDeep()]).toMatchPattern(unique()), DEPTH_LIMIT);
  hitsLimit(
    "in a pattern inside the runner's toEqual",
    (that) => that([tooDeep()]).toEqual([partial(tooDeep())]),
    DEPTH_LIMIT,
  );
  hitsLimit(
    "in the runner's own matcher",
    (that) => that(tooDeep()).toMatchPattern(expect.objectContaining(tooDeep())),
    DEPTH_LIMIT,
  );
  hitsLimit(
    'in the search for the key that only names',
    (that) => that(nest(20_000, { id: 1 }, inArray)).toMatchPattern(nest(20_000, { id: 1 }, inArray), { only: 'id' }),
    DEPTH_LIMIT,
  );
  hitsLimit(
    'in patterns that hold each other directly',
    (that) => that(1).toMatchPattern(nest(20_000, 1, (inner) => allOf([inner]))),
    DEPTH_LIMIT,
  );
  hitsLimit('in the snapshot of toChangeValue', (that) => that(() => {}).toChangeValue(tooDeep), DEPTH_LIMIT);
});

passes('toChangeValue sees a change 1,000 levels down', (that) => {
  const core = { count: 0 };
  const state = nest(999, core, inObject);
  that(() => core.count++).toChangeValue(() => state);
});
