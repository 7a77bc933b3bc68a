// Whole assertions: `expect(received)[.not][matcher](expected, options)`.
import { drawn } from '../harness/draw.js';
import { naiveScope } from '../harness/runner.js';
import { meanings } from '../naive/match.js';
import { Author } from './author.js';
import { isList, WHOLE } from './pattern-for.js';
import { THEMES } from './themes.js';
import { containerShape, longList } from './values.js';

const MATCHERS = {
  withOptions: 'toMatchPattern',
  unordered: 'toMatchUnordered',
  partial: 'toMatchPartial',
  containing: 'toContainAll',
  containingNone: 'toContainNone',
};

const FOR_FIELDS = ['withOptions', 'withOptions', 'unordered', 'partial', 'containing', 'anywhere', 'nowhere'];
const FOR_ANY_ORDER = [
  'unordered',
  'unordered',
  'unordered',
  'containing',
  'containing',
  'containingNone',
  'subsetOf',
  'unique',
];

const namesFor = (received) =>
  isList(received) ? [...FOR_ANY_ORDER, 'withOptions', 'withOptions', 'partial', 'anywhere', 'nowhere'] : FOR_FIELDS;

/** The assertion that says what a pattern does. `twin` is left out of a counterexample, which it would repeat. */
export function assertionOf(received, twin, extras) {
  const { name, args } = meanings.get(twin);
  const [expected, options] = name in MATCHERS ? args : [twin];
  const assertion = { received, matcher: MATCHERS[name] ?? 'toMatchPattern', expected, options, ...extras };
  return Object.setPrototypeOf(assertion, { twin, constructor: Object });
}

function assertionOn(draw, received, names, slips, traits) {
  const style = {
    slips: draw.chance(0.6) ? slips : 0,
    patterns: draw.pick([0, 0.05, 0.15, 0.35]),
    options: draw.pick([0, 2, 2, 4]),
    throws: draw.chance(0.3),
    mindsOrder: true,
    ...traits,
  };
  const isNot = draw.chance(0.25);
  return assertionOf(received, WHOLE[draw.pick(names)](new Author(draw, style), received, naiveScope(isNot)), {
    isNot,
  });
}

/** On a value of any shape, with few items. `traits` overrides the style of the author. */
export const onValues = (traits) =>
  drawn((draw) => {
    const received = containerShape(draw, draw.integer(1, 3))();
    return assertionOn(draw, received, namesFor(received), 0.1, traits);
  });

/** On a value that is made of the leaves that some option bears on, under that option. */
export const onThemes = () =>
  drawn((draw) => {
    const { leaves, favoured } = draw.pick(THEMES);
    const traits = { favoured, options: draw.pick([0, 0, 2]), patterns: draw.pick([0, 0, 0.15]) };
    if (draw.chance(0.1)) return assertionOn(draw, longList(draw, leaves), FOR_ANY_ORDER, 0.015, traits);
    const received = containerShape(draw, draw.integer(1, 2), leaves)();
    return assertionOn(draw, received, namesFor(received), 0.15, traits);
  });

/** On a long list whose order does not count. */
export const onLongLists = (traits) =>
  drawn((draw) => {
    const items = longList(draw);
    return assertionOn(draw, draw.chance(0.1) ? new Set(items) : items, FOR_ANY_ORDER, 0.015, traits);
  });
