// What each option of `stable` hides, and what becomes of each kind of value. The order is in format.test.js.
import { runInNewContext } from 'node:vm';
import { Decimal128, ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { stable } from 'expect-unordered';
import Immutable from 'immutable';
import ipaddr from 'ipaddr.js';
import { DateTime } from 'luxon';
import { observable } from 'mobx';
import { Temporal } from 'temporal-polyfill';
import { invoices, shuffle } from '../support/data.js';
import { propagates, refuses } from '../support/verdicts.js';
import { copies } from './copies.js';

const HEX = '65f0c0ffee65f0c0ffee65f0';

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  toString() {
    return `secret ${this.#value}`;
  }
}

describe('without options', () => {
  test('it hides nothing, and shares no object with the value', () => {
    const make = () => ({ rows: invoices(3), bytes: Uint8Array.of(1), set: new Set([{}]), gone: undefined, re: /a/g });
    const value = make();
    const copy = stable(value);
    value.rows[0].issuedAt.setTime(0);
    value.rows[0].labels.pop();
    value.bytes[0] = 9;
    for (const member of value.set) member.added = true;
    expect(copy).toStrictEqual(make());
  });

  test('it changes nothing', () => {
    const rows = shuffle(invoices(5));
    stable(rows, { ignoreOrder: true, mask: 'state', ids: { invoice: 'id' }, except: 'amount' });
    expect(rows).toStrictEqual(shuffle(invoices(5)));
  });

  test('keys come sorted', () => {
    const symbol = Symbol('a');
    expect(Reflect.ownKeys(stable({ [symbol]: 1, b: 1, ä: 1, B: 1 }))).toEqual(['B', 'b', 'ä', symbol]);
  });

  test('__proto__ is a key like any other', () => {
    const text = '{"__proto__":{"admin":true},"toString":1}';
    expect(JSON.stringify(stable(JSON.parse(text)))).toBe(text);
  });

  for (const value of [null, undefined, -0, 1n, 'text']) copies(`${value} stays`, value, undefined, value);

  test('a function, a symbol and a value that shows nothing stay themselves', () => {
    const values = [
      () => {},
      Symbol('a'),
      new WeakMap(),
      Promise.resolve(),
      new (class {
        open() {}
      })(),
    ];
    for (const [at, each] of stable(values).entries()) expect(each).toBe(values[at]);
  });
});

describe('an instance', () => {
  class Money {
    #cents = 5;
    get cents() {
      return this.#cents;
    }
  }
  class Point {
    #x = 1;
    toJSON() {
      return { x: this.#x };
    }
  }
  class Day {
    toJSON() {
      return new Date(5);
    }
  }
  class Page {
    total = 7;
    *[Symbol.iterator]() {
      yield* [2, 1];
    }
  }
  class Endless {
    get next() {
      return new Endless();
    }
  }
  const error = Object.assign(new TypeError('no', { cause: 'why' }), { code: 7 });
  const [iso, plain] = ['2025-01-02T03:04:05.000Z', '2025-01-02'];

  for (const [title, value, wanted] of [
    ['a decimal', new Decimal('4.50'), '4.5'],
    ['an ObjectId', new ObjectId(HEX), HEX],
    ['a Decimal128', Decimal128.fromString('1.10'), '1.10'],
    ['an instant object', DateTime.fromISO(iso, { zone: 'utc' }), iso],
    ['a Temporal value', Temporal.PlainDate.from(plain), plain],
    ['a URL', new URL('https://a.test'), 'https://a.test/'],
    ['an Error', error, { cause: 'why', code: 7, message: 'no', name: 'TypeError' }],
    ['one with keys', Object.assign(new Money(), { a: 1 }), { a: 1, cents: 5 }],
    ['one with a text alone', new Secret(1), 'secret 1'],
    ['one with a null prototype', Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    ['one with getters alone', new Money(), { cents: 5 }],
    ['one with endless getters', new Endless(), { next: { next: { next: '<object>' } } }],
    ['one whose toJSON gives an object', new Point(), { x: 1 }],
    ['one whose toJSON gives a Date', new Day(), new Date(5)],
    ['Headers', new Headers({ B: '1', a: '2' }), { a: '2', b: '1' }],
    ['URLSearchParams', new URLSearchParams('b=2&b=1&a=3'), { a: '3', b: ['2', '1'] }],
    ['a Buffer', Buffer.from([1, 2]), Buffer.from([1, 2])],
    ['a DataView', new DataView(Uint8Array.of(1, 2).buffer, 1), new DataView(Uint8Array.of(2).buffer)],
    ['an iterator', [2, 1].values(), [2, 1]],
    ['an iterable with keys', new Page(), { '<items>': [2, 1], total: 7 }],
    ['an Immutable List', Immutable.List([2, 1]), [2, 1]],
    ['an Immutable Map', Immutable.Map({ a: 1 }), new Map([['a', 1]])],
    ['an Immutable OrderedMap', Immutable.OrderedMap({ b: 1, a: 2 }), Object.entries({ b: 1, a: 2 })],
    ['a Set of MobX', observable.set([1]), new Set([1])],
    ['a Map of another realm', runInNewContext('new Map([[1, [new Date(5)]]])'), new Map([[1, [new Date(5)]]])],
  ]) {
    copies(title, { value }, undefined, { value: wanted });
  }

  test('the numbers of an address keep their order, unless a path names them', () => {
    const address = ipaddr.parse('4.3.2.1');
    expect(stable(address, { ignoreOrder: true })).toEqual({ octets: [4, 3, 2, 1] });
    expect(stable(address, { ignoreOrder: 'octets' })).toEqual({ octets: [1, 2, 3, 4] });
  });
});

describe('a decimal with a currency', () => {
  class Amount {
    constructor(units, currency) {
      Object.assign(this, { units, currency });
    }
    toNumber() {
      return this.units;
    }
    toString() {
      return this.units.toFixed(2);
    }
  }
  const yen = new Amount(5, 'JPY');
  copies('shows it', yen, undefined, { '<text>': '5.00', currency: 'JPY' });
  copies('does not show a key that repeats its text', new Amount(5, '5.00'), undefined, '5.00');
  copies('can have it masked', yen, { mask: 'currency' }, { '<text>': '5.00', currency: '<string>' });
  copies('can have it left out', yen, { except: 'currency' }, '5.00');
});

describe('a reference to an enclosing object', () => {
  const parent = { children: new Set() };
  parent.children.add({ parent });
  copies('is cut', parent, undefined, { children: new Set([{ parent: '<cycle>' }]) });

  const shared = { a: 1 };
  copies('is not one to a neighbour', [shared, shared], undefined, [{ a: 1 }, { a: 1 }]);

  const model = { toJSON: () => ({ self: model }) };
  copies('is cut where toJSON makes new objects', model, { json: true }, { self: '<cycle>' });

  const user = { name: 'Ada', posts: [] };
  user.posts.push({ author: user });
  const transform = [['posts.author', ({ name }) => ({ name })]];
  copies('is transformed first', user, { transform }, { name: 'Ada', posts: [{ author: { name: 'Ada' } }] });
});

describe('Sets and Maps', () => {
  test('come sorted, whatever ignoreOrder says', () => {
    const { set, map } = stable({ set: new Set([[2, 1], 3]), map: new Map([[{ k: 1 }, 0]]).set('b', 1).set('a', 2) });
    expect([[...set], [...map.keys()]]).toEqual([
      [3, [2, 1]],
      ['a', 'b', { k: 1 }],
    ]);
  });
  copies('equal primitives make an array', new Set(['a', 'b']), { mask: '[]' }, ['<string>', '<string>']);
  copies('so do equal objects', new Set([{ id: 1 }, { id: 2 }]), { except: 'id' }, [{}, {}]);
  copies('and ids that occur once', new Set([1, 2]), { ids: { n: '[]' } }, ['<n>', '<n>']);

  const byId = new Map([2, 1].map((n) => [new ObjectId(HEX), n]));
  copies('keys that become equal make an array of entries', byId, undefined, [
    [HEX, 1],
    [HEX, 2],
  ]);

  const key = { id: 1, list: [2, 1] };
  const options = { ignoreOrder: true, mask: '**.id', transform: [[Array, () => 0]] };
  copies('no option reaches into a key', new Map([[key, { id: 1 }]]), options, new Map([[key, { id: '<number>' }]]));
});

describe('the options of a comparison', () => {
  const lists = { a: [[2, 1], [0]], b: [2, 1] };
  copies('ignoreOrder: true', lists, { ignoreOrder: true }, { a: [[0], [1, 2]], b: [1, 2] });
  copies('ignoreOrder by path', lists, { ignoreOrder: 'a' }, { a: [[0], [2, 1]], b: [2, 1] });
  copies('ignoreOrder for items', lists, { ignoreOrder: 'a[]' }, { a: [[1, 2], [0]], b: [2, 1] });
  copies('ignoreOrder leaves a typed array', Int8Array.of(2, 1), { ignoreOrder: true }, Int8Array.of(2, 1));

  const rows = [{ a: { b: 1, c: 2 }, d: 3 }, { a: null }, { d: 4 }];
  copies('only', rows, { only: 'a.b' }, [{ a: { b: 1 } }, { a: null }, {}]);
  copies('only with a wildcard', { x: { b: 1, c: 1 }, y: { b: 2 } }, { only: '*.b' }, { x: { b: 1 }, y: { b: 2 } });
  copies('only reads getters', new URL('https://a.test/b'), { only: 'pathname' }, { pathname: '/b' });
  copies('only in an Error', new Error('no'), { only: 'message' }, { message: 'no' });
  copies('only in a Map', new Map(Object.entries({ a: 1, b: 2 })), { only: 'a' }, new Map([['a', 1]]));
  copies('except wins over only', rows[0], { only: 'a', except: 'a.c' }, { a: { b: 1 } });
  copies('except in Headers', new Headers({ date: 'now', a: '1' }), { except: 'Date' }, { a: '1' });
  copies('json', { at: new Date(0) }, { json: true }, { at: '1970-01-01T00:00:00.000Z' });
  copies('transform by class', [new Secret(1)], { transform: [[Secret, (secret) => `${secret}!`]] }, ['secret 1!']);
  copies('transform by the class of a primitive', [0.1 + 0.2, 'a'], { transform: [[Number, (n) => n.toFixed(1)]] }, [
    '0.3',
    'a',
  ]);
  copies(
    'transform comes before the order',
    ['b', 'A', 'C'],
    { ignoreOrder: true, transform: [['[]', (text) => text.toLowerCase()]] },
    ['a', 'b', 'c'],
  );

  test('what is left out is not read', () => {
    const value = Object.defineProperty({ a: 1 }, 'b', { enumerable: true, get: () => expect.unreachable() });
    expect([stable(value, { except: 'b' }), stable(value, { only: 'a' })]).toEqual([{ a: 1 }, { a: 1 }]);
  });
  propagates("a getter's error", (_that, raise) =>
    stable(Object.defineProperty({}, 'a', { enumerable: true, get: raise })),
  );
  propagates("a transform's error", (_that, raise) => stable({ a: 1 }, { transform: [['a', raise]] }));
});

describe('mask', () => {
  const values = ['a', 1, 1n, false, new Date(), [1], {}, new Set(), new ObjectId(), () => {}, null, undefined];
  const masks = ['<string>', '<number>', '<bigint>', '<boolean>', '<Date>', '<array>', ...Array(4).fill('<object>')];
  copies('leaves the type', values, { mask: '[]' }, [...masks, null, undefined]);
  copies('shows a broken value', [Number.NaN, new Date(Number.NaN)], { mask: '[]' }, ['<NaN>', '<Invalid Date>']);
  copies('adds no key', [{ at: 1 }, {}], { mask: 'at' }, [{ at: '<number>' }, {}]);
  copies('by RegExp', { a: [{ paidAt: 1, at: 1 }] }, { mask: /At$/ }, { a: [{ paidAt: '<number>', at: 1 }] });
  copies('in Headers', new Headers({ etag: 'x' }), { mask: 'ETag' }, { etag: '<string>' });
  copies('in a typed array', { a: Int8Array.of(5) }, { mask: 'a[]' }, { a: ['<number>'] });
  copies(
    'where only stops at an instance',
    {
      a: new (class {
        toJSON() {
          return { b: 1 };
        }
      })(),
      z: { c: 1 },
    },
    { only: '*.c', mask: 'a.b' },
    { a: { b: '<number>' }, z: { c: 1 } },
  );
  copies('comes after json', { at: new Date() }, { mask: 'at', json: true }, { at: '<string>' });
  copies('and after transform', { n: 1 }, { mask: 'n', transform: [['n', BigInt]] }, { n: '<bigint>' });
});

describe('ids', () => {
  const all = { ids: { n: '[]' } };
  copies('are numbered as they appear', [9, 5, 7, 7, 9], all, ['<n#1>', '<n>', '<n#2>', '<n#2>', '<n#1>']);
  copies('of two types are two', [1, '1', 1n, true], all, Array(4).fill('<n>'));
  copies('leave null and undefined', [null, null, undefined], all, [null, null, undefined]);
  copies('are known by their text', [new ObjectId(HEX), new ObjectId(HEX), HEX], all, Array(3).fill('<n#1>'));
  copies(
    'also where that is all they show',
    [1, 2, 1].map((n) => new Secret(n)),
    all,
    ['<n#1>', '<n>', '<n#1>'],
  );
  copies('of two labels are apart', { a: 1, b: 1 }, { ids: { x: 'a', y: 'b', z: undefined } }, { a: '<x>', b: '<y>' });
  copies('take the first label', { a: 1 }, { ids: { y: 'a', x: '**.a' } }, { a: '<y>' });
  copies(
    'in a list and in a Set',
    { a: [7, 8], b: new Set([8]) },
    { ids: { n: ['a', 'b'] } },
    { a: ['<n>', '<n#1>'], b: new Set(['<n#1>']) },
  );
  copies('that are keys stay', { by: { 7: 'x' }, id: 7 }, { ids: { n: 'id' } }, { by: { 7: 'x' }, id: '<n>' });
  copies('come after transform', [{ id: { n: 1 } }], { ids: { n: 'id' }, transform: [['id', ({ n }) => n]] }, [
    { id: '<n>' },
  ]);
  copies(
    'lose to except, and do not count there',
    { a: 1, b: 1 },
    { ids: { n: ['a', 'b'] }, except: 'b' },
    { a: '<n>' },
  );
  copies(
    'win over mask',
    { a: 1, b: [2], c: [3] },
    { ids: { n: ['a', 'b', 'c[]'] }, mask: '*' },
    { a: '<n>', b: ['<n>'], c: ['<n>'] },
  );
  copies(
    'inside a masked value do not count',
    { a: 1, b: { id: 1 } },
    { ids: { n: ['a', 'b.id'] }, mask: 'b' },
    { a: '<n>', b: '<object>' },
  );

  test('do not decide the order of rows that differ otherwise', () => {
    const value = {
      owner: 1,
      users: [
        { id: 1, name: 'b' },
        { id: 2, name: 'c' },
        { id: 3, name: 'a' },
      ],
    };
    const { users } = stable(value, { ignoreOrder: true, ids: { user: ['owner', 'users.id'] } });
    expect(users.map(({ id, name }) => `${name} ${id}`)).toEqual(['a <user>', 'b <user#1>', 'c <user>']);
  });
});

describe('a usage error', () => {
  for (const [title, value, options, says] of [
    ['an option of the matchers', {}, { within: 1 }, 'has no option "within"'],
    ['a misspelt option', {}, { masks: 'a' }, 'Did you mean "mask"?'],
    ['options that are no object', {}, 'id', 'must be a plain object'],
    ['mask: true', {}, { mask: true }, 'must be a path'],
    ['a malformed path', {}, { mask: 'a..b' }, 'empty step'],
    ['a numbered position', {}, { ids: { n: 'a[0]' } }, 'numbered position'],
    ['ids without labels', {}, { ids: ['id'] }, 'paths by label'],
    ['a label without paths', {}, { ids: { user: true } }, 'the label "user"'],
    ['a misspelt key in only', [{ name: 1 }], { only: 'nmae' }, 'Did you mean "name"?'],
    ['a promise', Promise.resolve(), undefined, 'await'],
    ['an object as an id', { id: {} }, { ids: { n: 'id' } }, 'can be no id'],
    ['a Date as an id', { id: new Date() }, { ids: { n: 'id' } }, 'an instance of Date'],
    ['a list in a list of ids', { id: [[1]] }, { ids: { n: 'id' } }, 'an array'],
    ['a function as an id', { id() {} }, { ids: { n: 'id' } }, 'a function'],
    ['a transform that returns nothing', { a: 1 }, { transform: [['a', () => {}]] }, 'returned undefined'],
  ]) {
    refuses(title, () => stable(value, options), says);
  }
});
