// Long lists in which each expected item matches a few received ones, so that first come, first served goes wrong
// and the pairing has to be found along augmenting paths.
import { drawn } from '../harness/draw.js';
import { patterns } from '../naive/patterns.js';
import { assertionOf } from './assertions.js';

const { anyOf, anyString, between, containing, exact, near, subsetOf, unordered, withOptions } = patterns;
const padded = (n) => `${' '.repeat(n & 1)}w${n >> 1}`;

/** Each gives the nth received item, and an expected one that matches it and some of its neighbours. */
const KINDS = [
  { item: (n) => n, rival: (draw, n) => between(n - draw.integer(0, 2), n + draw.integer(0, 2)) },
  { item: (n) => n / 10, rival: (draw, n) => (n + draw.integer(-1, 1)) / 10, options: { within: 0.1 } },
  {
    item: (n) => new Date(n * 1000),
    rival: (draw, n) => new Date((n + draw.integer(-2, 2)) * 1000),
    options: { within: '2s' },
  },
  // So many overlap that the items are swept in order.
  {
    item: (n) => ({ a: n }),
    rival: (draw, n) => ({ a: near(n + draw.integer(-4, 4), 4) }),
    longSize: 48,
  },
  // Neighbours that read the same place under different options must not share a key.
  {
    item: padded,
    rival: (draw, n, _size, spell) =>
      draw.chance(0.5)
        ? withOptions(spell(padded(n ^ 1)), { whitespace: 'trim' })
        : draw.chance(0.1)
          ? anyString({})
          : spell(padded(n)),
  },
  {
    item: (n) => (n % 2 ? new Date(n >> 1) : new Date(n >> 1).toISOString()),
    rival: (draw, n) => (n % 2 && draw.chance(0.5) ? exact(new Date(n >> 1)) : new Date(n >> 1)),
    options: { json: true },
  },
  { item: (n) => n, rival: (draw, n, size) => anyOf([n, draw.integer(0, size), draw.integer(0, size)]) },
  {
    item: (n) => ({ a: `w${n % 2}`, b: `w${n % 3}`, c: `w${n % 5}`, e: n }),
    rival(draw, n, _size, spell) {
      const fields = [
        ['a', spell(`w${n % 2}`)],
        ['b', spell(`w${n % 3}`)],
        ['c', spell(`w${n % 5}`)],
        ['e', near(n, 2)],
      ];
      return Object.fromEntries(fields.filter(() => !draw.chance(0.4)));
    },
    options: { partial: true },
  },
  {
    item: (n) => [`w${n}`, `w${n + 1}`, `w${n + 2}`],
    rival: (draw, n, _size, spell) => containing([spell(`w${n + draw.integer(0, 2)}`)]),
  },
];

export const onRivals = ({ ignoresCase } = {}) =>
  drawn((draw) => {
    const { item, rival, options, longSize } = draw.pick(KINDS);
    const size = longSize && draw.chance(0.3) ? longSize : draw.pick([2, 4, 10, 10, 10, 14, 24]);
    const capitals = ignoresCase ? draw.pick([0.2, 0.9]) : 0;
    const spell = (word) => (draw.chance(capitals) ? word.toUpperCase() : word);
    const strays = draw.pick([0, 0.1, 0.25, 0.4]);
    const ranks = draw.list(size, size + 3, (at) => (draw.chance(0.2) ? draw.integer(0, size) : at));
    const rivals = ranks.map((n) =>
      draw.apart(() => rival(draw, draw.chance(strays) ? draw.integer(-2, size + 2) : n, size, spell)),
    );
    const [received, expected] = [draw.shuffle(ranks.map(item)), draw.shuffle(rivals)];
    const assertion = draw.pick([
      () => assertionOf(received, unordered(expected, options)),
      () => assertionOf(received, containing(expected.slice(1), options)),
      () => assertionOf(received.slice(1), subsetOf(expected, options)),
    ]);
    return assertion();
  });
