import BN from 'bn.js';
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { List } from 'immutable';
import ipaddr from 'ipaddr.js';
import { DateTime } from 'luxon';
import { listOf } from '../support/data.js';
import { fails, failsBothWays, messageOf, passes, refuses } from '../support/verdicts.js';

function going(that, before, after, options) {
  let value = before;
  return that(() => {
    value = after;
  }).toChangeValue(() => value, options);
}

const id = (digit) => new ObjectId(digit.repeat(24));
class Account {
  name = 'savings';
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  pay() {
    this.#cents++;
  }
  equals(other) {
    return this.#cents === other.#cents && this.name === other.name;
  }
}

/** Options, a reading, one that they make the same, and one that they do not. */
const CASES = [
  [{ ignoreOrder: true }, [1, 2], [2, 1], [2, 2]],
  [
    { ignoreOrder: true },
    [[1, 2], ipaddr.parse('1.2.3.4')],
    [[2, 1], ipaddr.parse('1.2.3.4')],
    [[1, 2], ipaddr.parse('4.3.2.1')],
  ],
  [{ only: 'a' }, { a: 1, b: new WeakMap() }, { a: 1 }, { b: 1 }],
  [{ only: 'cents' }, new Account(1), Object.assign(new Account(1), { name: 'x' }), new Account(2)],
  [{ only: 'cents' }, new Account(Math.min), new Account(Math.min), new Account(Math.max)],
  [{ only: 's', numeric: true }, '2.5', '2.50', new Decimal(2.5)],
  [{ only: '*' }, new Error('a'), new Error('a'), new Error('b')],
  [{ only: ['*', 'name'] }, new Error('a', { cause: 1 }), new Error('a', { cause: 1 }), new Error('a', { cause: 2 })],
  [{ only: 'octets', ignoreOrder: true }, ipaddr.parse('1.2.3.4'), ipaddr.parse('1.2.3.4'), ipaddr.parse('4.3.2.1')],
  [{ only: 'ETag' }, new Headers({ etag: 'a' }), new Headers({ etag: 'a', b: 'c' }), new Headers({ etag: 'b' })],
  [{ except: /At$/ }, { a: 1, seenAt: Promise.resolve() }, { a: 1 }, { a: 2 }],
  [{ within: 1 }, [1, id('1')], [2, id('1')], [1, id('2')]],
  [{ within: '10%' }, new Decimal(10), new Decimal(11), new Decimal(-10)],
  [{ within: '1s' }, DateTime.fromMillis(0), DateTime.fromMillis(1000), DateTime.fromMillis(1001)],
  [{ whitespace: 'newlines' }, 'a\n', 'a\r\n', 'a'],
  [{ ignoreCase: 'a' }, { a: 'x', b: 'x' }, { a: 'X', b: 'x' }, { a: 'x', b: 'X' }],
  [{ numeric: true }, '1.0', new Decimal(1), '1.1'],
  [{ nullAsAbsent: true }, { a: null }, {}, { a: 0 }],
  [{ json: true }, [id('1')], ['1'.repeat(24)], [id('2')]],
  [{ transform: [['a', (n) => n >> 1]] }, { a: 4 }, { a: 5 }, { a: 6 }],
  [{ transform: [['[]', Math.abs]] }, Int8Array.of(1), Int8Array.of(-1), Int8Array.of(2)],
  [{ transform: [[Account, ({ cents }) => cents]] }, new Account(1), new Account(1), new Account(2)],
  [{ strict: true }, { a: [1] }, { a: [1] }, { a: [1], b: undefined }],
  [{ partial: true }, { a: 1 }, { a: 1 }, { a: 1, b: 1 }],
];

describe.each(CASES)('under %o', (options, before, same, other) => {
  fails('no change', (that) => going(that, before, same, options), 'did not change');
  passes('a change', (that) => going(that, before, other, options));
  passes('and back', (that) => going(that, other, before, options));
});

describe('from and to', () => {
  const options = { partial: true, numeric: true, ignoreCase: true };
  test('are under the options', () =>
    going(expect, { n: '1', a: 0 }, { n: 'X', a: 0 }, { ...options, from: { n: 1 }, to: { n: 'x' } }));
  failsBothWays('and no looser', (that) => going(that, { n: '1' }, 2, { ...options, from: { n: 2 } }), 'from');
});

describe('only', () => {
  refuses(
    'a key that neither reading has',
    (that) => going(that, { a: 1 }, { a: 2 }, { only: 'b' }),
    'would compare nothing',
  );
  refuses('a method', (that) => going(that, new Account(1), new Account(2), { only: 'pay' }), 'is a method');
  passes('a key of the first row to arrive', (that) => going(that, [], [{ a: 1 }], { only: 'a' }));
});

describe('by, under numeric', () => {
  const by = (before, after, amount) => going(expect, before, after, { numeric: true, by: amount });
  test.each([
    ['0.1', '0.30', 0.2],
    [new Decimal('10.1'), new Decimal('9.8'), -0.3],
    ['9007199254740993', 9007199254740994n, 1],
    [1, '2', 1n],
  ])('from %s to %s', by);
  test.each([
    ['0.1', '0.30000000000000001', 0.2],
    ['a', 'b', 1],
    [null, '1', 1],
  ])('not from %s to %s', async (...args) => {
    expect(await messageOf(() => by(...args))).toContain('should change by');
  });
  test('not without it', async () => {
    expect(await messageOf(() => going(expect, '1', '2', { by: 1 }))).toContain('should change by');
  });
});

passes('a decimal that is changed in place', (that) => {
  const amount = new BN(5);
  that(() => amount.iaddn(1)).toChangeValue(() => amount);
});

describe('a chain of keyless instances', () => {
  class Link {
    #next;
    constructor(next) {
      this.#next = next;
    }
    get next() {
      return Array.isArray(this.#next) ? [...this.#next] : this.#next;
    }
  }
  const LINKS = {
    directly: (next) => next,
    'by copied lists': (next) => [next],
    'by nested data': (next) => ({ to: [new Map([[0, next]])] }),
  };
  describe.each(Object.entries(LINKS))('linked %s', (_, link) => {
    const chain = (end) => listOf(8, () => 0).reduce((next) => new Link(link(next)), end);
    passes('shows a change at its end', (that) => {
      const end = [1];
      const first = chain({ end });
      that(() => end.pop()).toChangeValue(() => first);
    });
    fails('and none in a copy', (that) => going(that, chain(1), chain(1)));
    refuses('and what cannot be seen there', (that) => going(that, chain(new WeakMap()), 1), 'cannot see into');
  });
});

describe('a message shows a reading as the value that it was', () => {
  test.each([
    [new URL('https://a.test/old'), 'https://a.test/old'],
    [new Decimal('19.99'), 'Decimal(19.99)'],
    [id('1'), `ObjectId(${'1'.repeat(24)})`],
    [DateTime.utc(2030), '2030-01-01T00:00:00.000Z'],
    [new Headers({ etag: 'x' }), '"etag" => "x"'],
    [List([1, 2]), 'List [1, 2]'],
    [new RangeError('no'), 'RangeError("no")'],
  ])('%s', async (value, text) => {
    expect(await messageOf(() => going(expect, value, value))).toContain(text);
    expect(await messageOf(() => going((act) => expect(act).not, value, 0))).toContain(text);
  });
});

test('a large Buffer is copied as bytes', () => {
  const bytes = Buffer.alloc(8_000_000);
  const heapBefore = process.memoryUsage().heapUsed;
  let growth;
  expect(() => {
    growth = process.memoryUsage().heapUsed - heapBefore;
    bytes[7] = 1;
  }).toChangeValue(() => ({ bytes }));
  // As an array of numbers it would take eight times its size on the heap.
  expect(growth).toBeLessThan(bytes.length);
});

// Last, since a tester stays for the rest of the file.
describe('with a tester that reads private fields', () => {
  beforeAll(() =>
    expect.addEqualityTesters([(a, b) => (a instanceof Account && b instanceof Account ? a.equals(b) : undefined)]),
  );
  const after = (that, act) => {
    const account = new Account(1);
    that(() => act(account)).toChangeValue(() => [account]);
  };
  passes('a change of a key', (that) => after(that, (account) => Object.assign(account, { name: 'x' })));
  passes('a change that a getter shows', (that) => after(that, (account) => account.pay()));
  fails('no change', (that) => after(that, () => {}), 'did not change');
});

describe.each([
  ['Array', Array, (Class) => Class.of(1)],
  ['Set', Set, (Class) => new Class([1])],
  ['Map', Map, (Class) => new Class([[1, 2]])],
])('a swap to a subclass of %s', (_, Class, make) => {
  const swap = (options) => (that) => {
    let value = make(Class);
    that(() => {
      value = make(class extends Class {});
    }).toChangeValue(() => value, options);
  };
  passes('is a change under strict', swap({ strict: true }));
  fails('and otherwise none', swap({}));
});
