// The text of each file in format-1/. A seed picks the order of the input and its ids, which must not show.
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import * as library from 'expect-unordered';
import Immutable from 'immutable';
import { listOf, shuffle } from '../support/data.js';
import { keptCopies } from './format-changes.js';
import { byName, lines, print, tables } from './print.js';
import * as shapes from './shapes.js';

const { stable } = library;

const mapOf = (object) => new Map(Object.entries(object));

function everyKind(seed) {
  const values = [
    ...[null, undefined, true, false, 10n, -1n, 9n],
    ...[0, -0, 10, 9, -1.5, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
    ...['', 'a', 'B', 'ä', 'ab', '10', '9', '\u{1f600}', '\uff5e'],
    ...[new Date(5), new Date(-5), new Date(Number.NaN), /b/, /a/g, /a/, Object(2), Object('1'), Object(true)],
    ...[
      Uint8Array.of(2),
      Uint8Array.of(1, 9),
      Float64Array.of(3),
      new ArrayBuffer(1),
      new DataView(new ArrayBuffer(1)),
    ],
    Buffer.from([7]),
    ...[[], [2], [3, 1], [1], [[]], [undefined, null], new Set(), new Set([2]), new Set([3, 1]), new Set([{}, {}])],
    ...[new Map(), mapOf({ b: 1 }), mapOf({ c: 1, a: 2 }), new Map([[1, 0]])],
    ...[{}, { b: 0 }, { a: 2 }, { b: 1, a: 1 }, { a: 1 }, { a: undefined }, { [Symbol('b')]: 1, [Symbol('a')]: 2 }],
    ...[Math.min, Math.max, Symbol('b'), Symbol('a'), new WeakMap(), Promise.resolve()],
  ];
  return lines(stable(shuffle(values, seed), { ignoreOrder: true }).map(print));
}

function instances(seed) {
  class Gauge {
    get next() {
      return new Gauge();
    }
  }
  class Page {
    total = 2;
    *[Symbol.iterator]() {
      yield* [2, 1];
    }
  }
  const loop = {};
  loop.self = loop;
  const id = () => new ObjectId('65f0c0ffee65f0c0ffee65f0');
  const value = {
    buffer: Buffer.from([2, 1]),
    cycle: loop,
    decimal: new Decimal('4.50'),
    error: Object.assign(new RangeError('no', { cause: 1 }), { code: 7 }),
    getters: new Gauge(),
    headers: new Headers({ B: '1', a: '2' }),
    immutable: { list: Immutable.List([2, 1]), map: Immutable.Map({ b: 1, a: 2 }), set: Immutable.Set([2, 1]) },
    iterable: new Page(),
    keys: new Map(shuffle([1, 2], seed).map((n) => [id(), n])),
    masks: [`${seed}`, seed, BigInt(seed), seed > 1, new Date(seed), [seed], { seed }, Math.max, null, undefined],
    objectId: id(),
    query: new URLSearchParams('b=2&b=1&a=3'),
    url: new URL('https://a.test'),
  };
  return byName(stable(value, { mask: 'masks[]' }));
}

function shop(seed) {
  const [users, products, orders] = [6, 3, 8].map((size) =>
    shuffle(
      listOf(size, (n) => n + seed),
      seed,
    ),
  );
  const value = {
    users: ['Ada', 'Bo', 'Guest', 'Guest', 'Guest', 'Cy'].map((name, n) => ({
      id: users[n],
      name,
      invitedBy: [null, users[0], users[0], users[1], users[1], null][n],
    })),
    products: products.map((id, n) => ({ id, title: n === 0 ? 'tea' : 'gift card', addedAt: new Date(seed) })),
    orders: [0, 0, 1, 2, 3, 3, 4, 4].map((owner, n) => ({
      id: orders[n],
      userId: users[owner],
      lines: shuffle(
        listOf(1 + (n % 2), (at) => ({ productId: products[(n + at) % 3] })),
        seed,
      ),
    })),
    refunds: [1, 5].map((n) => ({ orderId: orders[n], seenBy: shuffle([users[0], users[n - 1]], seed) })),
  };
  const ids = {
    user: ['users.id', 'users.invitedBy', 'orders.userId', 'refunds.seenBy'],
    product: ['products.id', '**.productId'],
    order: ['orders.id', 'refunds.orderId'],
  };
  const shuffled = Object.fromEntries(Object.entries(value).map(([name, rows]) => [name, shuffle(rows, seed)]));
  return tables(stable(shuffled, { ignoreOrder: true, mask: /At$/, ids }));
}

const { bothWays, chain, crossed, ring, sideBySide, tree } = shapes;

const GRAPHS = {
  chain: chain(9),
  'chain both ways': bothWays(chain(8)),
  tree: tree(12),
  ring: ring(7),
  rings: sideBySide(ring(3), ring(6), ring(1), ring(3), ring(2)),
  'rings both ways': bothWays(sideBySide(ring(4), ring(5), ring(3))),
  crossed: sideBySide(crossed(3, 4), crossed(2, 2)),
  tangle: [...ring(12), ...[5, 9, 0, 7, 11, 2, 10, 1, 4, 3, 8, 6].entries()],
  'rooks and Shrikhande': sideBySide(shapes.ROOKS, shapes.SHRIKHANDE),
};

function lookAlikes(seed) {
  const number = (placeholder) => placeholder.replace(/\D/g, '');
  return lines(
    Object.entries(GRAPHS).flatMap(([name, pairs]) => {
      const { users, links } = stable(shapes.tablesOf(pairs, seed), shapes.OPTIONS);
      return [
        name,
        `  links: ${links.map(({ from, to }) => `${number(from)}>${number(to)}`).join(' ')}`,
        `  users: ${users.map(({ id }) => number(id)).join(' ')}`,
      ];
    }),
  );
}

const SCHEMA = { '~standard': { vendor: 'some', validate: (value) => ({ value }) } };

/** For each pattern: a value that it matches, and one or more lists of arguments. */
const PATTERNS = {
  absent: [undefined, []],
  allOf: [1, [[1]]],
  anyIsoDate: ['2025-01-01', []],
  anyNumber: [1, [], [undefined], [{ min: 0 }]],
  anyOf: [1, [[1]]],
  anyString: ['a', [], [{ minLength: 1 }]],
  anyUuid: ['00000000-0000-0000-0000-000000000000', []],
  anyValue: [1, []],
  anywhere: [[1], [1]],
  between: [1, [0, 2]],
  conformsTo: [1, [SCHEMA]],
  containing: [[1], [[1]]],
  containingNone: [[1], [[2]]],
  definePattern: [1, ['a description', () => []]],
  each: [[1], [1]],
  exact: [1, [1]],
  instanceOf: [[], [Array]],
  jsonString: ['1', [1]],
  near: [1, [1, 1]],
  noneOf: [1, [[2]]],
  nowhere: [[1], [2]],
  optional: [1, [1]],
  ordered: [[1], [[1]]],
  partial: [{}, [{}]],
  recent: [new Date(), [], ['1d']],
  recordOf: [{ a: 1 }, ['a', 1]],
  sameAs: [SCHEMA, [SCHEMA]],
  satisfies: [1, [Boolean], [Boolean, 'a description']],
  sorted: [[1], [], [{ descending: true }]],
  subsetOf: [[1], [[1]]],
  unique: [[[1]], [], [{ by: 0 }]],
  unordered: [[1], [[1]]],
  via: ['1', [Number, 1]],
  withOptions: [1, [1, {}]],
};

/** What a snapshot does with a property matcher: it asks about the value, and then for the text. */
function patternNames() {
  return lines(
    Object.entries(PATTERNS).flatMap(([name, [value, ...calls]]) =>
      calls.map((args) => {
        const pattern = Reflect.get(library, name)(...args);
        return pattern.asymmetricMatch(value) && pattern.toAsymmetricMatcher();
      }),
    ),
  );
}

/** Ids beside other kinds, and under two labels. */
function idsInOrder(seed) {
  const [a, b, c] = shuffle([1, 2, 3], seed);
  const rows = [
    { to: [a, c] },
    { to: undefined },
    { to: a },
    { to: b },
    { to: null },
    { by: a },
    { by: a },
    { to: [] },
  ];
  return tables(stable({ rows: shuffle(rows, seed) }, { ignoreOrder: true, ids: { z: 'rows.by', y: 'rows.to' } }));
}

export const CASES = {
  order: everyKind,
  ids: idsInOrder,
  instances,
  shop,
  'look-alikes': lookAlikes,
  patterns: patternNames,
  kept: keptCopies,
};
