import { anyNumber, anyString, mismatches, partial } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

const set = (...members) => new Set(members);
const map = (...entries) => new Map(entries);

describe('an array', () => {
  table('with matching items', [1, [2]], {
    yes: [[1, [2]], Object.assign([1, [2]], { total: 2 })],
    no: [[1, [3]], [[2], 1], [1], [1, [2], undefined], { 0: 1, 1: [2] }],
  });
  table('a hole is undefined', [undefined], { yes: [Array(1)], no: [[], [null]] });
  table('on the expected side too', Array(1), { yes: [[undefined]], no: [[1]] });
  const page = (keys, items = [1]) => Object.assign(items, keys);
  table('the received one may have other keys', [1], { yes: [page({ total: 1 })] });
  table('those of the expected one count', page({ total: 1, next: undefined, [Symbol('tag')]: 1 }), {
    yes: [page({ total: 1 }), page({ total: 1, more: true })],
    no: [page({ total: 2 }), page({ total: 1, next: 2 }), [1]],
  });
  table('also beside a hole', page({ total: 1 }, Array(1)), { no: [[undefined]] });
  table('and paths reach them', page({ total: 1, at: 1 }), {
    options: { within: { 'value.total': 1 }, except: 'value.at' },
    yes: [page({ total: 2 })],
    no: [page({ total: 3 })],
  });
  tellsApart('by another key', (total) => page({ total }));
  passes('a list given straight to a list matcher is its items', (that) =>
    that([1]).toMatchUnordered(page({ total: 1 })),
  );
  passes('a key that comes is a change', (that) => {
    const list = [1];
    that(() => page({ total: 1 }, list)).toChangeValue(() => list);
  });
  passes('holes in any order', (that) =>
    that(Object.assign(Array(12), { 3: 'a' })).toMatchUnordered([...Array(11), 'a']),
  );
  tellsApart('tuples', (n) => [0, [n]]);
});

describe('a Set', () => {
  table('in any order', set(1, { a: 1 }), {
    yes: [set({ a: 1 }, 1)],
    no: [set(1), set(1, { a: 2 }), set(1, { a: 1 }, 2), [1, { a: 1 }]],
  });
  table('one-to-one', set({ a: 1 }, { a: 1 }, { b: 1 }), {
    yes: [set({ b: 1 }, { a: 1 }, { a: 1 })],
    no: [set({ a: 1 }, { b: 1 }, { b: 1 })],
  });
  table('a wildcard leaves a literal its member', set(anyNumber(), 1), { yes: [set(1, 2)], no: [set(2, 3)] });
  table('an empty one', set(), { yes: [set()], no: [set(undefined), map(), [], {}] });
  fails(
    'many records against none',
    (that) => that(set()).toMatchPattern(new Set(listOf(30, (n) => ({ n })))),
    'missing',
  );
  tellsApart(
    'Sets of primitives',
    (n) => set('a', n),
    (n) => set(n, 'a'),
  );
  tellsApart(
    'Sets of records that hold Sets',
    (n) =>
      new Set(
        shuffle(
          listOf(10, (k) => ({ k, tags: set('a', n) })),
          n,
        ),
      ),
    (n) => new Set(listOf(10, (k) => ({ k, tags: set(n, 'a') }))),
  );
});

describe('a Map', () => {
  table('in any order', map(['a', 1], [2, [3]]), {
    yes: [map([2, [3]], ['a', 1])],
    no: [
      map(['a', 1]),
      map(['a', 2], [2, [3]]),
      map(['a', 1], ['2', [3]]),
      map(['a', 1], [2, [3]], ['b', 1]),
      { a: 1, 2: [3] },
    ],
  });
  table('an entry that holds undefined counts', map(['a', undefined]), {
    yes: [map(['a', undefined])],
    no: [map(), map(['b', undefined])],
  });
  table('on the received side too', map(), { no: [map(['a', undefined]), set(), []] });
  table('objects as keys', map([{ k: 1 }, 'a'], [{ k: 2 }, 'b']), {
    yes: [map([{ k: 2 }, 'b'], [{ k: 1 }, 'a'])],
    no: [
      map([{ k: 1 }, 'b'], [{ k: 2 }, 'a']),
      map([{ k: 1 }, 'a']),
      map([{ k: 1 }, 'a'], [{ k: 2 }, 'b'], [{ k: 3 }, 'c']),
    ],
  });
  table('equal keys, one-to-one', map([{}, 1], [{}, 2]), { yes: [map([{}, 2], [{}, 1])], no: [map([{}, 1], [{}, 1])] });
  table('patterns as keys', map([anyString(), 1], ['a', 1]), {
    yes: [map(['a', 1], ['b', 1])],
    no: [map(['a', 1]), map(['a', 1], [2, 1]), map(['a', 2], ['b', 1])],
  });
  table('patterns that compete for a key', map([/a/, 1], [/b/, 1]), {
    yes: [map(['ab', 1], ['a', 1])],
    no: [map(['ab', 1], ['c', 1])],
  });
  table('a pattern may loosen a key', map([partial({ k: 1 }), 1]), { yes: [map([{ k: 1, more: 1 }, 1])] });
  table('paths follow the received key', map([/a/, 1]), {
    options: { within: { 'value.a': 1 } },
    yes: [map(['a', 2])],
    no: [map(['ab', 2])],
  });

  const key = { k: 1 };
  table('the very same key may go to another entry', map([key, 1], [{ k: 1 }, 2]), {
    yes: [map([key, 2], [{ k: 1 }, 1])],
  });
  tellsApart('Maps in rows', (n) => map(['a', 0], [1, n]));
  tellsApart('Maps with objects as keys in rows', (n) => map([{ n }, 0]));

  const many = (value) => listOf(40, (n) => [{ n }, value(n)]);
  passes('many objects as keys', (that) =>
    that(new Map(shuffle(many((n) => ` ${n}`)))).toMatchPattern(new Map(many(String)), { whitespace: 'trim' }),
  );

  test('entries with objects as keys are told by key', () => {
    const found = mismatches(
      map([{ k: 1 }, { n: 1 }], [{ k: 2 }, 2], [{ k: 4 }, 4]),
      map([{ k: 4 }, 4], [{ k: 3 }, 3], [{ k: 1 }, { n: 9 }]),
    );
    expect(found).toMatchObject([
      { path: [{ k: 3 }], kind: 'missing', expected: 3 },
      { path: [{ k: 1 }, 'n'], kind: 'value' },
      { path: [{ k: 2 }], kind: 'unexpected', received: 2 },
    ]);
  });
  test('under partial, the other entries are not told', () => {
    expect(mismatches(map([{ k: 1 }, 1]), map([{ k: 2 }, 1]), { partial: true })).toMatchObject([{ kind: 'missing' }]);
  });
  test('every wrong value is told', () => {
    expect(mismatches(map(['a', 1], ['b', 1]), map(['a', 2], ['b', 2]))).toMatchObject([
      { path: ['a'] },
      { path: ['b'] },
    ]);
  });
});

describe('Headers, URLSearchParams and FormData', () => {
  const form = (query) => {
    const data = new FormData();
    for (const [name, value] of new URLSearchParams(query)) data.append(name, value);
    return data;
  };
  const makers = {
    Headers: (query) => new Headers([...new URLSearchParams(query)]),
    URLSearchParams: (query) => new URLSearchParams(query),
    FormData: form,
  };
  for (const [name, make] of Object.entries(makers)) {
    const others = Object.values(makers).filter((other) => other !== make);
    table(name, make('a=1&b=2&a=3'), {
      yes: [make('b=2&a=1&a=3')],
      no: [make('a=3&b=2&a=1'), make('a=1&b=2'), make('a=1&b=2&a=3&c=4')],
    });
    table(`${name} and no other class`, make('a=1'), {
      no: [...others.map((other) => other('a=1')), map(['a', '1']), { a: '1' }],
    });
    tellsApart(
      `${name} in rows`,
      (n) => make(`a=0&b=${n}`),
      (n) => make(`b=${n}&a=0`),
    );
  }
});

describe('another iterable', () => {
  class Queue {
    #items;
    constructor(items, fields) {
      this.#items = items;
      Object.assign(this, fields);
    }
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  class Stack extends Queue {}
  const literal = (items) => Object.defineProperty({}, Symbol.iterator, { value: () => items.values() });

  table('of the same class, with its items in order', new Queue([1, 2]), {
    yes: [new Queue([1, 2])],
    no: [new Queue([2, 1]), new Queue([1]), new Stack([1, 2]), [1, 2], {}],
  });
  table('and its own properties', new Queue([1], { a: 1 }), {
    yes: [new Queue([1], { a: 1 })],
    no: [new Queue([1], { a: 2 }), new Queue([1]), new Queue([1], { a: 1, b: 1 }), new Queue([2], { a: 1 })],
  });
  table('of which partial allows more', new Queue([1]), {
    options: { partial: true },
    yes: [new Queue([1], { a: 1 })],
  });
  table('a plain object that is iterable', literal([1]), { yes: [literal([1])], no: [literal([2]), {}] });
  table('one without a prototype', Object.setPrototypeOf(literal([1]), null), {
    yes: [literal([1])],
    no: [literal([2])],
  });
  table('an iterator', [1, 2].values(), { yes: [[1, 2].values()], no: [[1, 3].values(), set(1, 2).values(), [1, 2]] });
  fails(
    'a wrong item and a wrong property are both told',
    (that) => that(new Queue([77], { size: 1 })).toMatchPattern(new Queue([88], { size: 2 })),
    '77',
    '.size',
  );
  tellsApart('in rows, by items', (n) => new Queue([0, n]));
  tellsApart('in rows, by properties', (n) => new Queue([0], { n }));
  tellsApart('iterators in rows', (n) => [0, n].values());
});
