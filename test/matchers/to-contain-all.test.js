import { absent, anyNumber, anyString } from 'expect-unordered';
import { invoice, invoices, listOf, shuffle } from '../support/data.js';
import { fails, failsBothWays, messageOf, passes, refuses } from '../support/verdicts.js';

describe('a list in a list', () => {
  passes('some items, in any order', (that) => that([1, 2, 3]).toContainAll([3, 1]));
  passes('all items', (that) => that([1, 2]).toContainAll([2, 1]));
  passes('some rows of many', (that) => that(shuffle(invoices(60))).toContainAll(invoices(25)));
  passes('an empty list', (that) => that([1]).toContainAll([]));
  passes('an empty list in an empty list', (that) => that([]).toContainAll([]));
  fails('one item that is not there', (that) => that([1, 2, 3]).toContainAll([1, 44]), '44');
  fails('more items than there are', (that) => that([1]).toContainAll([1, 44]), '44');
  fails('each needs an item of its own', (that) => that([1, 2, 3]).toContainAll([1, 1]), '2 times');
  passes('duplicates that are there', (that) => that([1, 2, 1, 1]).toContainAll([1, 1]));
  passes('a wildcard leaves a literal its item', (that) => that([1, 'x', 2]).toContainAll([anyNumber(), 1]));
  fails('rows are compared whole', (that) => that(invoices(3)).toContainAll([{ id: 1001 }]));
  passes('unless partial is set', (that) => that(invoices(3)).toContainAll([{ id: 1001 }], { partial: true }));
  passes('a sparse row leaves a fuller one its item', (that) =>
    that([
      { a: 1, b: 1 },
      { a: 1, c: 1 },
    ]).toContainAll([{ a: 1 }, { a: 1, b: 1 }], { partial: true }),
  );
  passes('items without keys are passed over', (that) =>
    that([null, 4, undefined, { a: 1, b: 2 }]).toContainAll([{ a: 1 }], { partial: true }),
  );
  fails('-0 is not among zeros', (that) => that([0, 0]).toContainAll([-0], { partial: true }), '-0');
  fails('inner lists keep their order', (that) => that([[1, 2]]).toContainAll([[2, 1]]));
  passes('in a Set', (that) => that(new Set([1, 2])).toContainAll([2]));
  passes('in an iterator', (that) => that([1, 2].values()).toContainAll([2]));
  passes('in a typed array', (that) => that(Uint8Array.of(1, 2)).toContainAll([2]));
  passes('in a Map, as entries', (that) =>
    that(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ).toContainAll([['b', 2]]),
  );
  passes('in Headers, as entries', (that) => that(new Headers({ a: '1', b: '2' })).toContainAll([['b', anyString()]]));
  passes('given as a Set', (that) => that([1, 2, 3]).toContainAll(new Set([3, 1])));
  passes('given as an iterator', (that) => that([1, 2, 3]).toContainAll([3, 1].values()));
  passes('strict does not ask for the same container', (that) =>
    that(new Set([1, 2])).toContainAll([2], { strict: true }),
  );
});

describe('inOrder', () => {
  const inOrder = { inOrder: true };
  passes('with gaps', (that) => that([...'abcde']).toContainAll([...'ace'], inOrder));
  passes('an empty list', (that) => that([]).toContainAll([], inOrder));
  passes('a later copy serves', (that) => that([...'bab']).toContainAll([...'ab'], inOrder));
  passes('items after the last are not looked at', (that) => that([1, undefined]).toContainAll([1], inOrder));
  fails(
    'another order',
    (that) => that([...'abc']).toContainAll([...'cb'], inOrder),
    'expected[1] "b"',
    'expected[0] "c"',
    'received[2]',
  );
  fails('a missing item', (that) => that([...'abc']).toContainAll([...'az'], inOrder), '"z"', 'missing');
  fails('undefined past the end', (that) => that([1]).toContainAll([1, undefined], inOrder));
  fails('one item does not serve twice', (that) => that([...'ab']).toContainAll([...'aa'], inOrder));
  fails('whatever ignoreOrder says', (that) => that([1, 2]).toContainAll([2, 1], { inOrder: true, ignoreOrder: true }));
  passes('ignoreOrder still reaches the items', (that) =>
    that([[1, 2], [3]]).toContainAll([[2, 1], [3]], { inOrder: true, ignoreOrder: true }),
  );
  passes('inOrder: false is the default', (that) => that([1, 2]).toContainAll([2, 1], { inOrder: false }));
});

describe('one bare item', () => {
  passes('a number', (that) => that([1, 2, 3]).toContainAll(2));
  fails('a number that is not there', (that) => that([1, 2, 3]).toContainAll(44), '44');
  passes('null', (that) => that([null]).toContainAll(null));
  passes('a row', (that) => that(invoices(3)).toContainAll(invoice(1)));
  passes('a pattern', (that) => that([1, 'a']).toContainAll(anyString()));
  passes('a Map', (that) => that([new Map([[1, 2]])]).toContainAll(new Map([[1, 2]])));
  fails('a string is not its letters', (that) => that(['a', 'b']).toContainAll('ab'));
  fails('a Buffer is not its bytes', (that) => that([1, 2]).toContainAll(Buffer.of(1, 2)));
  refuses('undefined', (that) => that([undefined]).toContainAll(undefined), 'toContainAll([undefined])');
  passes('undefined in a list', (that) => that([undefined]).toContainAll([undefined]));
});

describe('entries in a keyed value', () => {
  const form = new FormData();
  form.append('a', '1');
  form.append('b', '2');
  const keyed = {
    'an object': { a: '1', b: '2' },
    'an instance': new (class {
      b = '2';
      get a() {
        return '1';
      }
    })(),
    'a Map': new Map([
      ['a', '1'],
      ['b', '2'],
    ]),
    Headers: new Headers({ a: '1', b: '2' }),
    URLSearchParams: new URLSearchParams('a=1&b=2'),
    FormData: form,
  };
  for (const [name, value] of Object.entries(keyed)) {
    passes(`an object in ${name}`, (that) => that(value).toContainAll({ a: '1' }));
    passes(`a Map in ${name}`, (that) => that(value).toContainAll(new Map([['a', '1']])));
    passes(`a Map with a pattern as key in ${name}`, (that) => that(value).toContainAll(new Map([[/b/, '2']])));
    fails(`a pattern as key, with a wrong value, in ${name}`, (that) =>
      that(value).toContainAll(new Map([[/b/, '1']])),
    );
    fails(`a wrong value in ${name}`, (that) => that(value).toContainAll({ a: '2' }), '.a');
    fails(`a missing key in ${name}`, (that) => that(value).toContainAll(new Map([['zip', '1']])), 'zip');
  }
  passes('no entries', (that) => that({ a: 1 }).toContainAll({}));
  passes('a key that must be absent', (that) => that({ a: 1 }).toContainAll({ b: absent() }));
  fails('a key listed as undefined must be there', (that) => that({ a: 1 }).toContainAll({ b: undefined }));
  passes("a Map's keys may be numbers", (that) =>
    that(
      new Map([
        [1, 'a'],
        [2, 'b'],
      ]),
    ).toContainAll(new Map([[2, 'b']])),
  );
  fails(
    'each value is compared whole',
    (that) => that({ user: { id: 1, age: 2 } }).toContainAll({ user: { id: 1 } }),
    'age',
  );
  fails(
    'in a Map too',
    (that) => that(new Map([['user', { id: 1, age: 2 }]])).toContainAll(new Map([['user', { id: 1 }]])),
    'age',
  );
  passes('unless partial is in force', (that) =>
    that({ user: { id: 1, age: 2 } }).toContainAll({ user: { id: 1 } }, { partial: true }),
  );
  refuses('inOrder', (that) => that({ a: 1 }).toContainAll({ a: 1 }, { inOrder: true }), 'Leave out inOrder');
  refuses('primitives in a Map', (that) => that(keyed['a Map']).toContainAll(['a']), '"a" can never match', 'keys()');
  refuses(
    'a primitive among entries in Headers',
    (that) => that(keyed.Headers).toContainAll([['a', '1'], 'b']),
    'Headers',
    '"b" can never match',
  );
  refuses('a bare primitive in a Map', (that) => that(keyed['a Map']).toContainAll('a'), 'can never match');
});

describe('the wrong kind of value', () => {
  for (const value of [undefined, null, 5, 'abc']) {
    failsBothWays(`${value} for a list`, (that) => that(value).toContainAll(['a']), 'expected a list,');
    failsBothWays(`${value} for entries`, (that) => that(value).toContainAll({ length: 3 }), 'an object or a Map');
  }
  failsBothWays('undefined for an empty list', (that) => that(undefined).toContainAll([]), 'a list');
  failsBothWays('an object for a list', (that) => that({ rows: [1] }).toContainAll([1]), 'a list');
  failsBothWays('an object for a bare item', (that) => that({ a: 1 }).toContainAll('a'), 'a list');
  failsBothWays('an object for a bare pattern', (that) => that({ a: 1 }).toContainAll(anyNumber()), 'a list');
});

describe('.not', () => {
  test('means "not all of them"', () => expect([1, 2]).not.toContainAll([1, 9]));

  test('shows what matched, and points to toContainNone', async () => {
    const message = await messageOf(() => expect([...'abc']).not.toContainAll([...'ca']));
    expect(message).toContain(
      'received[2] matches expected[0]: "c"\n  received[0] matches expected[1]: "a"\n.not.toContainAll',
    );
    expect(message).toContain('toContainNone');
  });

  test('shows the matches that are in order', async () => {
    const message = await messageOf(() => expect([...'bab']).not.toContainAll([...'ab'], { inOrder: true }));
    expect(message).toContain('received[2] matches expected[1]');
  });

  test('counts the matches that it leaves out', async () => {
    const messageFor = (length) =>
      messageOf(() => expect(listOf(length, String)).not.toContainAll(listOf(length, String)));
    expect(await messageFor(8)).not.toContain('more');
    expect(await messageFor(11)).toMatch(/expected\[7\].*\n.*3 more items/);
  });

  test('says that every list contains no items', async () => {
    expect(await messageOf(() => expect([1]).not.toContainAll([]))).toContain('No item was expected');
    expect(await messageOf(() => expect([1]).not.toContainAll([1]))).toContain('Every expected item was found');
  });
});
