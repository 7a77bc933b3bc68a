import { mismatches } from 'expect-unordered';
import { fails, passes } from '../support/verdicts.js';
import { CONTAINERS, nest } from './nest.js';
import { DEPTH_LIMIT, hitsLimit } from './outcomes.js';

describe.each(Object.entries(CONTAINERS))('%s', (name, wrap) => {
  // A Set is a list in any order.
  const levels = name === 'Sets' ? 200 : 1000;
  const deep = (core) => nest(levels, core, wrap);
  const BOTH = ['"found"', '"wanted"'];

  passes(`${levels} levels match`, (that) => that(deep('same')).toMatchPattern(deep('same')));
  fails(`${levels} levels differ`, (that) => that(deep('found')).toMatchPattern(deep('wanted')), ...BOTH);
  fails(`${levels} levels differ under partial`, (that) => that(deep('found')).toMatchPartial(deep('wanted')), ...BOTH);
  fails(
    `${levels} levels differ in an item`,
    (that) => that([1, deep('found')]).toMatchUnordered([deep('wanted'), 1]),
    ...BOTH,
  );
  passes('options reach the last level', (that) =>
    that(deep(1)).toMatchPattern(deep(1.5), { within: 0.5, except: '**.id', strict: true, json: true }),
  );

  const tooDeep = () => nest(5000, 1, wrap);
  hitsLimit('5,000 levels are beyond the limit', (that) => that(tooDeep()).toMatchPattern(tooDeep()), DEPTH_LIMIT);
  hitsLimit('so they are in a forbidden item', (that) => that([tooDeep()]).toContainNone([tooDeep()]), DEPTH_LIMIT);
  fails('they can be printed', (that) => that({ a: tooDeep() }).toMatchPattern({ a: 'wanted' }), '"wanted"');
});

describe('values that make new levels for ever', () => {
  const byGetter = () => ({
    get next() {
      return byGetter();
    },
  });
  const byToJson = () => ({ toJSON: () => ({ next: byToJson() }) });

  hitsLimit('by a getter', (that) => that(byGetter()).toMatchPattern(byGetter()), DEPTH_LIMIT);
  hitsLimit('by toJSON', (that) => that(byToJson()).toMatchPattern(byToJson(), { json: true }), DEPTH_LIMIT);
  fails('on one side only', (that) => that(byGetter()).toMatchPattern({ next: 'wanted' }), '"wanted"');
});

test('mismatches gives the whole path', () => {
  const found = mismatches(nest(1000, 'found', CONTAINERS.objects), nest(1000, 'wanted', CONTAINERS.objects));
  expect(found).toEqual([
    expect.objectContaining({ path: Array(1000).fill('next'), received: 'found', expected: 'wanted' }),
  ]);
});
