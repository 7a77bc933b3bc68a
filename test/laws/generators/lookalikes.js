// Long lists of values that only some option, or some reading of their keys, makes equal. The index reads each of
// these kinds in a way of its own.
import * as real from 'expect-unordered';
import Immutable from 'immutable';
import { drawn } from '../harness/draw.js';
import { Address, Amount, Bag, Box, Id, Moment, Row, Serial } from './classes.js';
import { errorOf } from './values.js';

const Pair = Immutable.Record({ a: null, b: 0 });
const withJson = (json) => ({ toJSON: () => json });
const asIterator = (item) => [item, 0].values();
const textOf = (value) => (typeof value === 'string' ? value : String(typeof value === 'object' ? 0 : value));

class Shown extends Id {
  get a() {
    return this.toJSON().a;
  }
}

class Stamp extends Moment {
  get a() {
    return this.time % 2000;
  }
}

// A family holds forms of one value. Each form is given the nth value, or what another family has made of it.
const LEAVES = [
  [
    (n) => n,
    (n) => n + 0.5,
    (n) => Object(n),
    (n) => new Id(n),
    (n) => withJson(n),
    (n) => BigInt(n),
    (n) => (n === 3 ? undefined : n),
    (n) => (n === 3 ? null : n),
    (n) => `${n}.0`,
    (n) => ` ${n}`,
    (n) => new Amount(n * 10),
    (n) => new Amount(n * 10 + 5),
  ],
  [
    (n) => `w ${n}`,
    (n) => ` w  ${n}`,
    (n) => Object(`w ${n}`),
    (n) => new Id(`w ${n} `),
    (n) => new RegExp(`^w ${n}$`),
    (n) => withJson(`w ${n}`),
    (n) => `W ${n}`,
  ],
  [
    (n) => new Serial([n, 0], 'x'),
    (n) => new Address([n, 0]),
    (n) => new Address([0, n]),
    (n) => ({ parts: [n, 0] }),
    (n) => `x-${n}-0`,
  ],
  [
    (n) => new Date(n * 1000),
    (n) => new Date(n * 1000 + 500),
    (n) => new Date(n * 1000).toISOString(),
    (n) => ` ${new Date(n * 1000 + 500).toISOString()}`,
    (n) => new Moment(n * 1000),
    (n) => new Stamp(n * 1000),
    (n) => new Stamp(n * 1000 + 500),
  ],
  [
    (n) => Buffer.of(n),
    (n) => Uint8Array.of(n),
    (n) => Uint8Array.of(n + 1),
    (n) => Uint8Array.of(n).buffer,
    (n) => new DataView(Uint8Array.of(9, n).buffer, 1),
    (n) => ({ type: 'Buffer', data: [n] }),
    (n) => [n],
    (n) => BigInt64Array.of(BigInt(n)),
  ],
  [(n) => new URL(`https://example.com/${n}`), (n) => `https://example.com/${n}`, (n) => ({ pathname: `/${n}` })],
];

const HOLDERS = [
  [
    (a) => ({ a }),
    (a) => ({ a }),
    (a) => ({ a, b: 0 }),
    (a) => ({ a, b: undefined }),
    (a) => ({ a, b: null }),
    (a) => ({ a, b: withJson(undefined) }),
    (a) => new Row({ a }),
    (a) => Object.create({ a }),
    (a) => Object.assign(() => {}, { a }),
    (a) => new Map([['a', a]]),
    (a) => new Box(a),
    (a) => new Shown({ a }),
    (a) => withJson({ a }),
    (a) => Object.assign(errorOf(Error, 'x'), { a }),
    (a) => Object.assign(new Bag([]), { a }),
    (a) => Immutable.Map({ a }),
    (a) => Immutable.OrderedMap({ a }),
    (a) => new Pair({ a }),
    (a) => new URLSearchParams({ a: textOf(a) }),
    (a) => new Headers({ A: textOf(a) }),
    (A) => ({ A }),
  ],
  [
    (item) => [item, 0],
    (item) => [item, 0],
    (item) => [0, item],
    (item) => new Set([item, 0]),
    (item) => new Bag([item, 0]),
    asIterator,
    (item) => new Id([item, 0]),
    (item) => withJson([0, item]),
    (item) => Object.assign([item, 0], withJson([0, item])),
    (item) => Immutable.List([item, 0]),
    (item) => Immutable.Set([item, 0]),
    (item) => Immutable.OrderedSet([0, item]),
  ],
];

const PATTERNS = [
  [
    (a) => real.partial({ a }),
    (a) => real.containing({ a }),
    (a) => real.instanceOf(Object, { a }),
    (a) => expect.objectContaining({ a }),
    (a) => real.exact({ a }),
  ],
  [
    (item) => real.unordered([0, item]),
    (item) => real.ordered([item, 0]),
    (item) => real.containing([item]),
    (item) => expect.arrayContaining([item]),
  ],
];

const OPTIONS = [
  { partial: true },
  { partial: true },
  { json: true },
  { json: true },
  { ignoreOrder: true },
  { whitespace: 'squish' },
  { within: 0.5 },
  { within: 1 },
  { within: '500ms' },
  { except: '**.b' },
  { only: ['*.*', 'a'] },
  { only: 'a.a' },
  { only: 'a', within: '0ms' },
  { strict: true },
  { within: '10%' },
  { numeric: true },
  { numeric: 'a' },
  { ignoreCase: true },
  { ignoreCase: /^a/ },
  { nullAsAbsent: true },
  { nullAsAbsent: 'b' },
  { except: /^b/ },
  { transform: [[Box, ({ a }) => ({ a })]] },
  { transform: [['**.a', textOf]] },
];

/** A list, a few items to look for in it, and options. */
export const lookalikes = () =>
  drawn((draw) => {
    const leaves = draw.pick(LEAVES);
    const layers = draw.list(0, 2, () => draw.integer(0, HOLDERS.length - 1));
    // A runner's matcher uses up the iterators that it reads, and would answer differently the second time.
    const patternChance = draw.chance(0.3) ? 0 : 0.2;
    const usable = (forms) => forms.filter((form) => form !== asIterator || patternChance === 0);
    // Most items take the usual form of each family, so that many of them match.
    const [leaf, ...holders] = [leaves, ...layers.map((at) => usable(HOLDERS[at]))].map((family) => {
      const usual = draw.pick(family);
      return () => (draw.chance(0.3) ? draw.pick(family) : usual);
    });
    const item = (n, patterns) =>
      holders.reduce(
        (inner, holder, at) => (draw.chance(patterns) ? draw.pick(PATTERNS[layers[at]]) : holder())(inner),
        leaf()(n),
      );
    return {
      list: draw.list(10, 13, (n) => item(n, 0)),
      items: draw.list(1, 2, () => item(draw.integer(3, 9), patternChance)),
      options: Object.assign({}, ...draw.list(0, 4, () => draw.pick(OPTIONS))),
    };
  });
