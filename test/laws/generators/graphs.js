// Values whose nodes are reached more than once. Some carry ballast, since only a long comparison is remembered.
import { listOf } from '../../support/data.js';
import { drawn } from '../harness/draw.js';
import { patterns } from '../naive/patterns.js';
import { assertionOf } from './assertions.js';
import { Bag } from './classes.js';
import { errorOf } from './values.js';

const {
  allOf,
  anyOf,
  containing,
  exact,
  field,
  noneOf,
  optional,
  ordered,
  partial,
  satisfies,
  unordered,
  withOptions,
} = patterns;
const BALLAST = listOf(200, () => 0);
const same = (wrap) => [wrap, wrap];

/** Ways for a node to hold two others: as received, and as expected. */
const LINKS = [
  same(([a]) => a),
  same((nodes) => nodes),
  same((nodes) => new Set(nodes.map((node) => [node]))),
  same((nodes) => new Set(nodes.map((node) => ({ node })))),
  same(([a, b]) => new Map([[a, b]])),
  same(
    ([a, b]) =>
      new Map([
        ['a', a],
        ['b', b],
      ]),
  ),
  same((nodes) => new Bag(nodes)),
  same(([a]) => errorOf(Error, 'x', a)),
  [([, b]) => b, anyOf],
  [([, b]) => b, anyOf],
  [([, b]) => ({ a: b }), (nodes) => anyOf(nodes.map((node) => field('a', node)))],
  [(nodes) => nodes, (nodes) => unordered(nodes.toReversed())],
  [(nodes) => nodes, ([, b]) => containing([b])],
  [([a]) => a, ([a]) => optional(a)],
];

const throwsAlways = () => {
  throw new Error('no');
};

/** These change the scope, so that one pair has several verdicts. A negation has no meaning on a cycle. */
const LINKS_WITHOUT_CYCLES = [
  ...LINKS,
  [([a]) => a, ([a]) => exact(a)],
  [([a]) => a, ([a]) => partial(a)],
  [([a]) => a, ([a]) => anyOf([a, withOptions(a, { except: '**.label' })])],
  [([a]) => a, ([a]) => allOf([withOptions(a, { within: 1 }), a])],
  [([a]) => a, ([a, b]) => anyOf([noneOf([b]), a])],
  [([a]) => a, ([a]) => anyOf([allOf([a, satisfies(throwsAlways)]), a])],
];

const OPTIONS = [
  {},
  {},
  {},
  { ignoreOrder: true },
  { except: 'a.label' },
  { except: '**.b.label' },
  { within: { b: 1 } },
  { partial: true },
];

/**
 * Builds `copies` nodes for each of the plan's, and links each to any copy of its targets. So the two sides unfold
 * to the same tree while their cycles have different lengths, unless a label is spoilt.
 */
function build(draw, plan, side, copies, spoilt) {
  const nodes = plan.map(() => listOf(copies, () => ({})));
  for (const [at, { label, links, isHeavy, isLabelLast }] of plan.entries()) {
    for (const node of nodes[at]) {
      const own = draw.chance(spoilt) ? label + 1 : label;
      // A label in an array is compared after the links, when matches already rest on this node.
      if (!isLabelLast) node.label = own;
      if (isHeavy) node.ballast = side === 0 ? [...BALLAST] : ordered(BALLAST);
      for (const [key, { link, targets }] of links.map((each, index) => ['ab'[index], each])) {
        node[key] = link[side](targets.map((target) => draw.pick(nodes[target])));
      }
      if (isLabelLast) node.label = [own];
    }
  }
  return nodes.map(([first]) => first);
}

function assertionOnGraph(draw, hasCycles) {
  const size = draw.integer(2, hasCycles ? 3 : 4);
  const plan = listOf(size, (at) =>
    draw.apart(() => {
      const target = () => draw.integer(hasCycles ? 0 : at + 1, size - 1);
      const link = () => ({ link: draw.pick(hasCycles ? LINKS : LINKS_WITHOUT_CYCLES), targets: [target(), target()] });
      const links = hasCycles || at < size - 1 ? draw.list(1, 2, link) : [];
      return { label: draw.integer(0, 1), links, isHeavy: draw.chance(0.6), isLabelLast: draw.chance(0.7) };
    }),
  );
  const [received, expected] = [0, 1].map((side) =>
    draw.apart(() => build(draw, plan, side, draw.integer(1, 2), 0.12)),
  );
  const assertion = (value, wanted) => assertionOf(value, withOptions(wanted, draw.pick(OPTIONS)), { hasCycles });
  if (draw.chance(0.5)) return assertion(received[0], expected[0]);
  // The first node may fail, and what was assumed of it meanwhile must not decide about the second.
  return assertion(received.slice(0, 2), [anyOf([expected[0], noneOf([null])]), expected[1]]);
}

export const onSharedParts = () => drawn((draw) => assertionOnGraph(draw, false));
export const onCycles = () => drawn((draw) => assertionOnGraph(draw, true));
