// The search for a one-to-one pairing, on graphs whose answer is known.

import {
  anyOf,
  containing,
  mismatches,
  optional,
  sameAs,
  satisfies,
  subsetOf,
  unordered,
  withOptions,
} from 'expect-unordered';
import { listOf, randomFrom, shuffle } from '../support/data.js';
import { tellsApart } from '../support/verdicts.js';

const acceptor = (items) => satisfies((item) => items.includes(item));

/** The size of a maximum matching, by the textbook recursion. */
function mostPairs(edges) {
  const owners = new Map();
  const place = (wanted, seen) =>
    edges[wanted].some((item) => {
      if (seen.has(item)) return false;
      seen.add(item);
      if (owners.has(item) && !place(owners.get(item), seen)) return false;
      owners.set(item, wanted);
      return true;
    });
  return edges.filter((_, wanted) => place(wanted, new Set())).length;
}

for (const size of [3, 8, 9, 24]) {
  test(`sparse graphs of ${size} items have as many pairs as the textbook finds`, () => {
    const random = randomFrom(size);
    const items = listOf(size, (n) => n);
    const verdicts = new Set();
    for (let round = 0; round < 40; round++) {
      const hidden = shuffle(items, round);
      const edges = items.map((wanted) =>
        items.filter((item) => random() < (hidden[wanted] === item ? 1 - (round % 4) / 4 : 2 / size)),
      );
      const pairs = mostPairs(edges);
      const patterns = edges.map(acceptor);
      verdicts.add(pairs === size);
      const missing = mismatches([...items, -1, -2], containing(patterns));
      expect([round, missing.length]).toEqual([round, size - pairs]);
      expect([round, unordered(patterns).asymmetricMatch(items)]).toEqual([round, pairs === size]);
      expect([round, subsetOf([acceptor([]), ...patterns]).asymmetricMatch(items)]).toEqual([round, pairs === size]);
    }
    expect(verdicts.size).toBe(2);
  });
}

test('a chain in which every item has to move', () => {
  const items = listOf(60, (n) => n);
  const chain = items.slice(1).map((n) => anyOf([n - 1, n]));
  expect(items).toMatchUnordered([...chain, 0]);
  expect(items).not.toMatchUnordered([...chain.slice(0, -1), 0, 0]);
});

test('wildcards that come first give up their items to literals', () => {
  const rows = listOf(60, (n) => ({ group: n % 3, n }));
  const wildcards = listOf(30, (n) => ({ group: n % 3, n: expect.any(Number) }));
  expect(rows).toMatchUnordered([...wildcards, ...rows.slice(0, 30)]);
  expect(rows).not.toMatchUnordered([...wildcards, ...rows.slice(0, 29), rows[0]]);
});

test('keys that collide in the index are still told apart', () => {
  const colliding = listOf(40, (n) => n * 2 ** 24);
  expect(shuffle(colliding)).toMatchUnordered(colliding);
  expect(shuffle(colliding)).not.toMatchUnordered(colliding.with(20, 0));
});

test('look-alikes that only a predicate tells apart are not merged', () => {
  const twins = listOf(30, () => ({ a: 1 }));
  expect(twins).toMatchUnordered([...listOf(29, () => ({ a: 1 })), satisfies((item) => item === twins[0])]);
});

describe("the index keeps nothing apart that a runner's matcher accepts", () => {
  const accepts = (title, received, expected) =>
    test(title, () => {
      expect(listOf(30, received)).toEqual(listOf(30, expected));
      expect(shuffle(listOf(30, received))).toMatchUnordered(listOf(30, expected), {
        whitespace: 'trim',
        within: 0.001,
      });
    });
  const having = (fields) => expect.objectContaining(fields);

  accepts(
    'a box for expect.any',
    (n) => [n % 2 ? Object(n) : `${n}`, n % 3 ? n : Object('a')],
    (n) => [expect.any(n % 2 ? Number : String), expect.any(n % 3 ? Number : String)],
  );
  accepts(
    'inherited keys',
    (n) => Object.create({ n }),
    (n) => having({ n }),
  );
  accepts(
    'matchers in the received value',
    (n) => ({ n: n % 5 ? n : expect.closeTo(n) }),
    (n) => having({ n }),
  );
  accepts(
    'our patterns inside',
    (n) => ({ list: [n, 'a'] }),
    (n) => having({ list: unordered(['a', n]) }),
  );
  accepts(
    'keys that hold undefined',
    (n) => ({ a: { n, b: undefined } }),
    (n) => having({ a: { n, c: undefined } }),
  );
  accepts(
    'Sets',
    (n) => ({ n, set: new Set([1, n]) }),
    (n) => having({ set: new Set([n, 1]), n }),
  );
  accepts(
    'one item that serves twice',
    (n) => [n],
    (n) => expect.arrayContaining([n, n]),
  );
  accepts(
    'a negated matcher',
    (n) => ({ n }),
    (n) => (n % 2 ? having({ n }) : expect.not.objectContaining({ n: -1 - n })),
  );
  accepts(
    'the edge of closeTo',
    (n) => n + 0.0499,
    (n) => expect.closeTo(n, 1),
  );
  accepts(
    'a negative precision',
    (n) => n * 1_000 - 49,
    (n) => expect.closeTo(n * 1_000, -2),
  );
  accepts(
    'a look-alike of a built-in matcher',
    (n) => ({ n }),
    (n) =>
      new (class ObjectContaining {
        sample = { n: -n };
        inverse = false;
        asymmetricMatch(value) {
          return value.n === n;
        }
      })(),
  );
});

describe('the index does not rely on', () => {
  tellsApart(
    'the names of keys, where one may come and go',
    (n) => ({ [`key${n}`]: 1, ...(n % 2 ? { a: 1 } : {}) }),
    (n) => ({ [`key${n}`]: 1, a: optional(1) }),
  );
  tellsApart(
    'a key that an expected row only inherits',
    (n) => ({ a: n, b: n }),
    (n) => (n % 4 === 3 ? Object.assign(Object.create({ a: -1 }), { b: n }) : { a: n }),
    { partial: true },
  );

  test("the value under a pattern in a Map's keys, where a path may name that key", () => {
    const received = new Map(shuffle(listOf(30, (n) => [`key${n}`, n === 25 ? 25.25 : n])));
    const expected = new Map(listOf(30, (n) => [new RegExp(`^key${n}$`), n]));
    expect(received).toMatchPattern(expected, { within: { key25: 0.5 } });
    expect(received).not.toMatchPattern(expected, { within: { key24: 0.5 } });
  });
});

describe('the index reads each row as its comparison does', () => {
  const dates = listOf(41, () => new Date(0));
  tellsApart(
    'sameAs, whatever toJSON gives',
    (n) => dates[n],
    (n) => sameAs(dates[n]),
  );
  tellsApart(
    'json in some rows only',
    (n) => new Date(n),
    (n) => (n % 4 === 3 ? withOptions(new Date(n), { json: true }) : new Date(n)),
  );
  tellsApart(
    'a wildcard in some inner lists only',
    (n) => new Set([n, 'a']),
    (n) => new Set([n, n % 4 === 3 ? /a/ : 'a']),
  );
});

test('closeTo finds a boxed number in a long list', () => {
  const received = shuffle(listOf(40, (n) => (n === 7 ? Object(n) : n)));
  expect(received).toMatchUnordered(listOf(40, (n) => expect.closeTo(n)));
});
