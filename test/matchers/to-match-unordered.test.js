import { anyOf, anyString, each, exact, optional, ordered, partial, unordered, withOptions } from 'expect-unordered';
import { invoices, listOf, shuffle } from '../support/data.js';
import { fails, failsBothWays, passes, refuses } from '../support/verdicts.js';

describe('any order is one-to-one', () => {
  passes('rows in another order', (that) => that(shuffle(invoices(50))).toMatchUnordered(invoices(50)));
  passes('two empty lists', (that) => that([]).toMatchUnordered([]));
  passes('duplicates in equal numbers', (that) => that([...'abab']).toMatchUnordered([...'bbaa']));
  fails('duplicates count', (that) => that([...'aab']).toMatchUnordered([...'abb']), 'expected 2 times');
  fails('equal rows count too', (that) =>
    that([{ n: 1 }, { n: 1 }, { n: 2 }]).toMatchUnordered([{ n: 2 }, { n: 2 }, { n: 1 }]),
  );
  fails('an extra item', (that) => that([1, 2, 77]).toMatchUnordered([2, 1]), '77', 'unexpected');
  fails('a missing item', (that) => that([1, 2]).toMatchUnordered([2, 77, 1]), '77', 'missing');
  fails('an empty list for a full one', (that) => that([]).toMatchUnordered(invoices(12)), 'missing');
  fails('a full list for an empty one', (that) => that([undefined]).toMatchUnordered([]), 'unexpected');
  passes('a wildcard leaves a literal its item', (that) => that([1, 2]).toMatchUnordered([expect.any(Number), 1]));
  fails('two patterns cannot share an item', (that) => that(['ab', 'x']).toMatchUnordered([/a/, /b/]));
  fails('two items cannot share a pattern', (that) => that(['ab', 'ac']).toMatchUnordered([/a/, /z/]));
  fails('many repeats of a few values, in other numbers', (that) =>
    that(listOf(90, (n) => n % 6)).toMatchUnordered(shuffle(listOf(90, (n) => n % 7))),
  );

  test('the one pairing that exists is found from every order of both sides', () => {
    const orders = (items) =>
      items.length < 2
        ? [items]
        : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
    for (const received of orders(['a', 'ab', 'abc'])) {
      for (const expected of orders([/a/, /b/, /c/])) expect(received).toMatchUnordered(expected);
      for (const expected of orders([/a/, /c/, /bc/])) expect(received).not.toMatchUnordered(expected);
    }
  });
});

describe('ignoring order loosens nothing else', () => {
  fails('types', (that) => that([1, 2]).toMatchUnordered(['2', '1']), '"2"');
  fails('the sign of zero', (that) => that([0, 5]).toMatchUnordered([5, -0]), '-0');
  fails('extra keys', (that) => that([{ id: 1, spare: 2 }]).toMatchUnordered([{ id: 1 }]), 'spare');
  fails('extra keys of the root', (that) => that({ ids: [1], spare: 2 }).toMatchUnordered({ ids: [1] }), 'spare');
  fails(
    'the members of Sets',
    (that) => that([new Set([1]), new Set([2])]).toMatchUnordered([new Set([2]), new Set([33])]),
    '33',
  );
  fails(
    'one field deep in a long list',
    (that) => {
      const rows = invoices(120);
      rows[71].customer.city = 'Oulu';
      that(shuffle(rows)).toMatchUnordered(invoices(120));
    },
    '1071',
    'city',
    'Oulu',
    'Delft',
  );
});

describe('outermost lists', () => {
  passes('those of an object root, at any depth', (that) =>
    that({ a: [1, 2], b: { c: { d: [3, 4] } } }).toMatchUnordered({ a: [2, 1], b: { c: { d: [4, 3] } } }),
  );
  passes('those of a Map root', (that) =>
    that(new Map([['k', { ids: [1, 2] }]])).toMatchUnordered(new Map([['k', { ids: [2, 1] }]])),
  );
  passes('tuples move whole', (that) =>
    that([
      [1, 2],
      [3, 4],
    ]).toMatchUnordered([
      [3, 4],
      [1, 2],
    ]),
  );
  fails('tuples keep their order', (that) => that([[1, 2]]).toMatchUnordered([[2, 1]]), /deep|ignoreOrder/);
  fails('lists in rows keep their order', (that) =>
    that({ rows: [{ at: [1, 2] }] }).toMatchUnordered({ rows: [{ at: [2, 1] }] }),
  );
  fails('a list in a Set is not outermost', (that) =>
    that({ s: new Set([[1, 2]]) }).toMatchUnordered({ s: new Set([[2, 1]]) }),
  );
  fails('nor is one under each', (that) => that({ s: [[1, 2]] }).toMatchUnordered({ s: each([2, 1]) }));
  for (const [name, wrap] of Object.entries({
    partial,
    optional,
    anyOf: (value) => anyOf([value]),
    withOptions: (value) => withOptions(value, { json: true }),
  })) {
    passes(`inside ${name}`, (that) => that({ a: { ids: [1, 2] } }).toMatchUnordered({ a: wrap({ ids: [2, 1] }) }));
  }
  fails('not inside exact', (that) => that({ a: { ids: [1, 2] } }).toMatchUnordered({ a: exact({ ids: [2, 1] }) }));
  fails('a tuple of the root needs ordered', (that) => that({ at: [1, 2] }).toMatchUnordered({ at: ordered([2, 1]) }));
  passes('ordered leaves its siblings free', (that) =>
    that({ at: [1, 2], ids: [3, 4] }).toMatchUnordered({ at: ordered([1, 2]), ids: [4, 3] }),
  );
  passes('unordered in a row has outermost lists of its own', (that) =>
    that([{ ids: [1, 2] }]).toMatchUnordered([unordered({ ids: [2, 1] })]),
  );
});

describe('deep', () => {
  for (const options of [{ deep: true }, { ignoreOrder: true }]) {
    const [name] = Object.keys(options);
    passes(`${name} reaches every level`, (that) =>
      that([{ m: [[1, 2], [3]] }, 4]).toMatchUnordered([4, { m: [[3], [2, 1]] }], options),
    );
    fails(`${name} keeps each item in its list`, (that) =>
      that([
        [1, 2],
        [3, 4],
      ]).toMatchUnordered(
        [
          [1, 3],
          [2, 4],
        ],
        options,
      ),
    );
  }
  passes('twin and empty inner lists', (that) =>
    that([[1, 2], [], [1, 2], []]).toMatchUnordered([[], [], [2, 1], [2, 1]], { deep: true }),
  );
  fails('inner duplicates count', (that) => that([[1, 1, 2]]).toMatchUnordered([[1, 2, 2]], { deep: true }));
  fails('deep: false is the default', (that) => that([[1, 2]]).toMatchUnordered([[2, 1]], { deep: false }));
});

describe('iterables', () => {
  class Bag {
    #items;
    constructor(items) {
      this.#items = items;
    }
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  const containers = {
    'an array': (items) => items,
    'a Set': (items) => new Set(items),
    'a generator': function* (items) {
      yield* items;
    },
    'a typed array': (items) => Int16Array.from(items),
    'an iterable class': (items) => new Bag(items),
  };
  for (const [name, make] of Object.entries(containers)) {
    passes(`${name} is received`, (that) => that(make([1, 2, 3])).toMatchUnordered([3, 1, 2]));
    fails(`${name} is received with a wrong item`, (that) => that(make([1, 2, 33])).toMatchUnordered([3, 1, 2]), '33');
    passes(`${name} is expected`, (that) => that([1, 2, 3]).toMatchUnordered(make([3, 1, 2])));
    fails(`${name} is expected with a wrong item`, (that) => that([1, 2, 3]).toMatchUnordered(make([33, 1, 2])), '33');
    passes(`${name} on both sides, under strict`, (that) =>
      that(make([1, 2])).toMatchUnordered(make([2, 1]), { strict: true }),
    );
    if (name === 'an array') continue;
    fails(`${name} is no array under strict`, (that) => that(make([1, 2])).toMatchUnordered([2, 1], { strict: true }));
    fails(
      `${name} below the root is no array`,
      (that) => that({ ids: make([1, 2]) }).toMatchUnordered({ ids: [1, 2] }),
      'ids',
    );
  }
  passes('a Map is a list of entries', (that) =>
    that(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ).toMatchUnordered([
      ['b', 2],
      ['a', 1],
    ]),
  );
  fails('an expected Map is keyed, and no list', (that) => that([['a', 1]]).toMatchUnordered(new Map([['a', 1]])));
  fails('so are expected URLSearchParams', (that) => that([['a', '1']]).toMatchUnordered(new URLSearchParams('a=1')));
});

describe('the wrong kind of value', () => {
  for (const value of [undefined, null, 7, 'ab', { 0: 'a', 1: 'b', length: 2 }, new String('ab')]) {
    failsBothWays(`${typeof value} ${value} for a list`, (that) => that(value).toMatchUnordered(['a', 'b']), 'a list');
  }
  failsBothWays('a primitive for an object', (that) => that(null).toMatchUnordered({ ids: [] }), 'an object', 'null');
  fails('a list for an object is a plain mismatch', (that) => that([]).toMatchUnordered({ ids: [] }));
  passes('a pattern may match a primitive', (that) => that('a').toMatchUnordered(anyString()));
  fails('and may not', (that) => that(1).toMatchUnordered(anyString()));
  passes('so may a RegExp', (that) => that('a').toMatchUnordered(/a/));
});

describe('usage errors', () => {
  for (const value of [undefined, null, 7, 'ab']) {
    refuses(
      `expecting ${value}`,
      (that) => that(['a', 'b']).toMatchUnordered(value),
      'toMatchUnordered',
      'the expected value must be a list',
    );
  }
  refuses(
    'ignoreOrder: false',
    (that) => that([]).toMatchUnordered([], { ignoreOrder: false }),
    'ignoreOrder: false',
    'ordered()',
  );
  refuses('deep that is no boolean', (that) => that([]).toMatchUnordered([], { deep: 1 }), 'deep', 'true or false');
  refuses('inOrder', (that) => that([]).toMatchUnordered([], { inOrder: true }), 'no option "inOrder"');
});
