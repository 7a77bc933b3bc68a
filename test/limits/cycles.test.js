import { anyOf, definePattern, each, optional, partial, unique, unordered, withOptions } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { fails, passes } from '../support/verdicts.js';
import { CONTAINERS } from './nest.js';

class Holder {
  #item;
  constructor(item) {
    this.#item = item;
  }
  get item() {
    return this.#item;
  }
}

const LINKS = {
  ...CONTAINERS,
  'Map keys': (inner) => new Map([[inner, 1]]),
  iterables: (inner) =>
    Object.setPrototypeOf(
      { inner },
      {
        *[Symbol.iterator]() {
          yield this.inner;
        },
      },
    ),
  getters: (inner) => new Holder(inner),
  AggregateErrors: (inner) => new AggregateError([inner], 'no'),
};

/** Nodes with these labels, each linked to the next and the last to the first. */
function ring(labels, link) {
  const nodes = labels.map((label) => ({ label }));
  for (const [at, node] of nodes.entries()) node.link = link(nodes[(at + 1) % nodes.length], at);
  return nodes[0];
}

describe.each(Object.entries(LINKS))('a cycle through %s', (_, link) => {
  const one = (...labels) => ring(labels, (inner) => link(inner, 0));

  passes('matches its copy', (that) => that(ring(['a', 'b', 'c'], link)).toMatchPattern(ring(['a', 'b', 'c'], link)));
  passes('matches itself unrolled', (that) => that(one('a', 'a')).toMatchPattern(one('a', 'a', 'a')));
  passes('matches under paths', (that) =>
    that(one('a')).toMatchPartial(one('a'), { except: '**.x.id', within: { 'link.label': 1 }, ignoreOrder: '**.link' }),
  );
  fails(
    'differs on the way round',
    (that) => that(one('a', 'found')).toMatchPattern(one('a', 'wanted')),
    'found',
    'wanted',
  );
  fails('differs from a value that ends', (that) => that(one('a')).toMatchPattern({ label: 'a', link: link(null, 0) }));
  fails('and the other way round', (that) => that({ label: 'a', link: link(null, 0) }).toMatchPattern(one('a')));
  passes('is paired in a long list', (that) => {
    const rings = () => listOf(30, (at) => one('a', at));
    that(shuffle(rings())).toMatchUnordered(rings());
  });
  fails(
    'is seen twice by unique',
    (that) => that([one('a'), one('b'), one('a', 'a')]).toMatchPattern(unique()),
    'unique',
  );
});

describe('a container that holds itself', () => {
  const selfish = (container, add) => {
    add(container);
    return container;
  };
  describe.each([
    ['an array', (label) => selfish([label], (self) => self.push(self))],
    ['a Set', (label) => selfish(new Set([label]), (self) => self.add(self))],
    ['a Map, as key and value', (label) => selfish(new Map([[label, 1]]), (self) => self.set(self, self))],
    ['a long array, many times', (label) => selfish([label], (self) => self.push(...listOf(50, () => self)))],
  ])('%s', (_, make) => {
    passes('matches', (that) => that(make('a')).toMatchUnordered(make('a'), { deep: true }));
    fails('differs', (that) => that(make('found')).toMatchUnordered(make('wanted'), { deep: true }), 'found', 'wanted');
  });
});

describe.each([
  ['partial', (node) => partial(node)],
  ['optional', (node) => optional(node)],
  ['anyOf', (node) => anyOf([null, node])],
  ['withOptions', (node) => withOptions(node, { except: '**.id', within: { 'link.size': 1 } })],
  ['only', (node) => withOptions(node, { only: ['label', '*.label', '*.link'] })],
  ['definePattern', (node) => definePattern('a node', (received, context) => context.mismatches(received, node))],
])('a cycle through the pattern %s', (_, link) => {
  const received = (...labels) => ring(labels, (node) => node);
  passes('matches', (that) => that(received('a', 'a')).toMatchPattern(ring(['a'], link)));
  fails('differs', (that) => that(received('a', 'found')).toMatchPattern(ring(['a'], link)), '"found"');
});

describe('nodes that all link to each other', () => {
  // The name comes last, so the walk has been round every cycle before it can tell two nodes apart.
  function clique(size, link, nameOf) {
    const nodes = listOf(size, () => ({}));
    for (const [at, node] of nodes.entries())
      Object.assign(node, { friends: link(nodes), profile: { name: nameOf(at) } });
    return nodes[0];
  }
  const inArray = (nodes) => [...nodes];
  const inSet = (nodes) => new Set(nodes);

  describe.each([
    ['look-alikes in arrays', 12, inArray, inArray, () => 'a'],
    ['look-alikes in Sets', 12, inSet, inSet, () => 'a'],
    ['look-alikes under unordered', 12, inArray, (nodes) => unordered(nodes), () => 'a'],
    ['different ones in Sets', 30, inSet, inSet, (at) => `node ${at}`],
  ])('%s', (_, size, link, expectedLink, nameOf) => {
    const names = (last) => (at) => (at === size - 1 ? last : nameOf(at));
    const compare = (found, wanted) => (that) =>
      that(clique(size, link, names(found))).toMatchPattern(clique(size, expectedLink, names(wanted)));

    passes('match', compare('same', 'same'));
    fails('differ', compare('found', 'wanted'));
  });

  passes('match under each', (that) =>
    that(clique(30, inArray, () => 'a')).toMatchPattern(
      clique(
        1,
        ([node]) => each(node),
        () => 'a',
      ),
    ),
  );
});

describe('children that point back at their parent', () => {
  function family(lastName, seed) {
    const parent = {};
    parent.children = shuffle(
      listOf(10_000, (at) => ({ parent, name: at === 0 ? lastName : `child ${at}` })),
      seed,
    );
    return parent.children;
  }

  passes('match', (that) => that(family('same', 1)).toMatchUnordered(family('same', 2), { deep: true }));
  fails(
    'differ',
    (that) => that(family('found', 1)).toMatchUnordered(family('wanted', 2), { deep: true }),
    '"found"',
    '"wanted"',
  );
});
