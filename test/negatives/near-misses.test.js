// Each slip stands beside the honest assertions that look like it, and must keep passing.
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import {
  absent,
  anyOf,
  anyValue,
  containing,
  containingNone,
  each,
  exact,
  instanceOf,
  mismatches,
  noneOf,
  partial,
  satisfies,
} from 'expect-unordered';
import { DateTime } from 'luxon';
import { listOf, shuffle } from '../support/data.js';
import { Secret } from '../support/instances.js';
import { fails, failsBothWays, mocks, passes } from '../support/verdicts.js';

const HEX = '0a1b2c3d4e5f60718293a4b5';
const ISO = '2030-05-06T07:08:09.000Z';
const staff = () => [
  { id: 1, name: 'Ines', role: 'owner' },
  { id: 2, name: 'Olu', role: 'clerk' },
];

const forbidding = (received, forbidden, options) => (that) => that(received).toContainNone(forbidden, options);
const slip = (title, [received, forbidden, options], ...says) =>
  failsBothWays(title, forbidding(received, forbidden, options), /almost the\s+forbidden/, ...says);
const honest = (title, [received, forbidden, options]) => passes(title, forbidding(received, forbidden, options));

describe('the same value in another type', () => {
  slip('text for a number', [staff(), { id: '2' }], 'Olu', /"2" at\s+\.id\s+is\s+2\s+in/, 'numeric:', 'exact()');
  slip('a number for text', [[{ sum: '7.50' }], { sum: 7.5 }]);
  slip('a number for a bigint', [[5n], 5]);
  slip('a number for a decimal', [[{ sum: new Decimal('7.5') }], { sum: 7.5 }]);
  slip('an ObjectId for its text', [[{ id: HEX }], { id: new ObjectId(HEX) }], 'json:');
  slip('text for an ObjectId', [[new ObjectId(HEX)], HEX]);
  slip('text for a Date', [[{ at: new Date(ISO) }], { at: ISO }]);
  slip('a Date for a Luxon time', [[DateTime.fromISO(ISO, { zone: 'utc' })], new Date(ISO)]);
  slip('a RegExp for a Date', [[{ at: new Date(ISO) }], { at: /^2030/ }]);
  slip('a plain object for a Buffer', [[{ bytes: Buffer.of(1) }], { bytes: { type: 'Buffer', data: [1] } }]);
  slip('at a position, whatever the others hold', [[['pay', 7]], [['pay', '7']]]);
  slip('in a list in any order', [[{ ids: [1, 2] }], { ids: ['2', '1'] }, { ignoreOrder: true }]);
  slip('in a Set', [[{ ids: new Set([1, 2]) }], { ids: new Set(['2', '1']) }]);
  slip('in a Map', [[new Map([['id', 1]])], [new Map([['id', '1']])]]);
  slip('in a header', [[{ headers: new Headers({ Age: '3' }) }], { headers: { Age: 3 } }]);
  slip('beside null', [[{ boss: null }, { boss: 4 }], { boss: '4' }]);
  slip('without partial', [[{ id: 1 }], { id: '1' }, { partial: false }]);
  slip('under a tolerance', [[{ sum: 7.51 }], { sum: '7.5' }, { within: 0.1 }]);
  slip('inside partial', [[{ user: staff()[0] }], { user: partial({ id: '1' }) }]);
  slip('in what a transform gives', [
    [{ body: '{"id":1}' }],
    { body: '{"id":"1"}' },
    { transform: [['body', JSON.parse]] },
  ]);
  slip('behind a getter', [
    [
      new (class {
        get id() {
          return 1;
        }
      })(),
    ],
    { id: '1' },
  ]);

  honest('another value', [staff(), { id: '3' }]);
  honest('another value beside it', [staff(), { id: '1', name: 'Olu' }]);
  honest('some item has that type', [[{ id: 1 }, { id: 'x' }], { id: '1' }]);
  honest('a RegExp is no number', [staff(), { id: /^1$/ }]);
  honest('text is not parsed', [[{ on: 'true', ids: '[1]' }], [{ on: true }, { ids: [1] }]]);
  honest('exact', [staff(), [{ id: exact('1') }, exact({ ...staff()[0], id: '1' })]]);
  honest('any other pattern', [staff(), [{ id: anyOf(['1']) }, anyOf([{ id: '1' }])]]);
  honest('strict', [staff(), { id: '1' }, { strict: true }]);
  honest('strict on the partial', [staff(), partial({ id: '1' }, { strict: true })]);
});

describe('another spelling of a key', () => {
  for (const key of ['Role', 'ROLE', '_role', 'rol', 'roles', 'rule', 'rloe', 'orle', 'ro-le', 'Rol']) {
    slip(key, [staff(), { [key]: 'clerk' }], 'Olu', /has\s+role\./);
  }
  slip('snake case, further in', [[{ user: { teamId: 4 } }], { user: { team_id: 4 } }], 'user.teamId');
  slip('a short key in another case', [[{ id: 1 }], { ID: 1 }]);
  slip('of two spellings, the one that fits', [[{ role: 'a' }, { roll: 'b' }], { rol: 'b' }], /has\s+roll\./);
  slip('the key of a RegExp', [staff(), { rol: /^own/ }]);
  slip('the key of a partial', [[{ user: staff()[0] }], { users: partial({ id: 1 }) }]);
  slip('two keys, and a type', [staff(), { Id: '1', nmae: 'Ines' }], /has\s+id\./, /has\s+name\./, 'numeric:');
  slip('a key of a Map', [[new Map([['role', 1]])], { rol: 1 }]);
  slip('without partial', [[{ role: 1 }], { rol: 1 }, { partial: false }]);

  honest('with another value', [staff(), { rol: 'guest' }]);
  honest('two letters off', [staff(), [{ rl: 'clerk' }, { rulz: 'clerk' }, { elor: 'clerk' }]]);
  honest('short keys', [[{ lat: 1, x: 2 }], [{ lot: 1 }, { y: 2 }]]);
  honest('digits', [[{ line1: 'a', item12: 'a' }], [{ line2: 'a' }, { line: 'a' }, { lines: 'a' }, { item21: 'a' }]]);
  honest('some item has the key', [[{ sent: true }, { send: false }], { send: true }]);
  honest('both keys are listed', [[{ item: 1 }], { item: 1, items: 1 }]);
  honest('the key of a pattern', [staff(), [{ _id: anyValue() }, { rol: exact('clerk') }]]);
  honest('a key that is merely missing', [staff(), { name: 'Olu', banned: true }]);
  honest('the other key is ignored', [staff(), { rol: 'nobody' }, { except: 'role' }]);
});

describe('a stored row against its public form', () => {
  class Stored {
    constructor(row) {
      Object.assign(this, row, { hash: 'x' });
    }
  }
  slip('a column that the items lack', [staff(), { ...staff()[1], hash: 'x' }], 'Olu', /key\s+hash/);
  slip('as an entity', [staff(), new Stored(staff()[1])]);
  slip('by _id, which became text', [[{ _id: HEX, n: 1 }], { _id: new ObjectId(HEX), n: 1, __v: 0 }]);
  slip('by uuid, in snake case', [[{ uuid: 'u', madeAt: ISO }], { uuid: 'u', made_at: new Date(ISO), hash: 'x' }]);
  slip('inside partial', [staff(), partial({ ...staff()[1], hash: 'x' })]);
  slip('beside a key that holds undefined', [[{ id: 1, n: 2, note: undefined }], { id: 1, n: 2, hash: 'x' }]);

  honest('a row that is gone', [staff(), new Stored({ id: 3, name: 'Pia', role: 'clerk' })]);
  honest('not every key is listed', [staff(), { id: 1, name: 'Ines', banned: true }]);
  honest('only an id is shown', [[{ id: 1 }], { id: 1, banned: true }]);
  honest('no id is shown', [[{ level: 'warn', text: 'a' }], { level: 'warn', text: 'a', code: 1 }]);
  honest('some item has the key', [[...staff(), { id: 3, banned: true }], { ...staff()[0], banned: true }]);
  honest('the key holds a pattern', [staff(), { ...staff()[0], hash: anyValue() }]);
  honest('the row is no item', [[{ user: staff()[0] }], { user: { ...staff()[0], banned: true } }]);
});

describe('one level off', () => {
  slip('an id against rows', [staff(), 2], 'Olu', /\{\s+id:\s+2\s+\}/);
  slip('as text, though other keys hold text', [staff(), '2'], 'numeric:');
  slip('a RegExp against rows', [staff(), /^Ol/]);
  slip('a message against Errors', [[new Error('lost')], 'lost']);
  slip('a row against pages of rows', [[staff()], { id: 2 }]);
  slip('a partial against pages of rows', [[staff()], partial({ id: 2 })]);
  slip('an array against rows', [[{ tags: ['a'] }], [['a']]]);

  honest('a value that no item holds', [staff(), [3, 'Pia']]);
  honest('true and falsy values', [[{ a: true, b: false, c: 0, d: '', e: null }], [true, false, 0, '', null]]);
  honest('some item is of that kind', [[null, { id: 7 }], 7]);
  honest('two levels off', [[{ user: { id: 7 } }], 7]);
  honest('exact', [staff(), exact(2)]);
  honest('the parts of an id', [[new ObjectId(HEX)], [[...new ObjectId(HEX).id], 10]]);
});

describe('functions that a constructor makes', () => {
  class Request {
    constructor(input) {
      const steps = [];
      this.stack = { steps: [{ add: (step) => steps.push(step) }] };
      this.send = this.send.bind(this);
      this.input = input;
    }

    send() {}
  }
  class Node {
    constructor(label) {
      this.label = label;
      this.children = [{ parent: this, show: () => label }];
    }
  }
  class Holder {
    constructor(handle) {
      this.handle = handle;
    }
  }
  class OtherHolder extends Holder {}
  const make = () => () => 1;
  slip('closures and bound methods', [[new Request({ key: 1 })], new Request({ key: 1 })], 'instanceOf(Request');
  slip('in an instance further in', [[{ sent: new Request(1) }], { sent: new Request(1) }]);
  slip('with a back reference', [[new Node('a')], new Node('a')]);

  honest('another input', [
    [new Request({ key: 1 }), new Node('a')],
    [new Request({ key: 2 }), new Node('b')],
  ]);
  honest('another source', [[new Holder(() => 1)], new Holder(() => 2)]);
  honest('mocks', [[new Holder(mocks.fn())], new Holder(mocks.fn())]);
  honest('another class', [[new OtherHolder(make()), new Holder(() => 2)], new Holder(make())]);
  class Purse extends Request {
    #coins;
    constructor(coins) {
      super(1);
      this.#coins = coins;
    }

    get coins() {
      return this.#coins;
    }
  }
  slip('beside private state', [[new Purse(1)], new Purse(1)]);
  honest('other private state', [[new Purse(1)], new Purse(2)]);
  honest('plain objects', [[{ handle: make() }], { handle: make() }]);
  fails(
    'instanceOf finds it',
    forbidding([new Request(1)], instanceOf(Request, { input: 1 })),
    'matches the forbidden',
  );
});

describe('a near miss counts against the test', () => {
  const idAsText = () => containingNone([{ id: '1' }]);
  failsBothWays('inside a pattern', (that) => that({ staff: staff() }).toMatchPattern({ staff: idAsText() }), 'Ines');
  failsBothWays('under noneOf', (that) => that(staff()).toMatchPattern(noneOf([idAsText()])), 'Ines');
  failsBothWays('while counting', (that) => that([staff(), []]).toMatchPattern(containing([idAsText()], { times: 1 })));
  passes('unless another alternative holds', (that) => that(staff()).toMatchPattern(anyOf([idAsText(), anyValue()])));
  fails('a real match comes first', forbidding(staff(), [{ id: '1' }, { id: 2 }]), 'Olu');
  passes('.not.toContainAll is plain negation', (that) =>
    that(staff()).toMatchPattern(noneOf([containing({ id: '1' })])),
  );
  test('mismatches names the item', () => {
    expect(mismatches(staff(), containingNone([{ id: '2' }]))).toMatchPartial([{ path: [1] }]);
  });
  test('a getter that only the survey would read is left alone', () => {
    const row = {
      id: 1,
      get name() {
        throw new Error('not loaded');
      },
    };
    expect([row]).toContainNone([{ id: 2, name: 'Olu' }, 5]);
  });
});

describe('in long lists', () => {
  const rows = shuffle(listOf(500, (id) => ({ id, name: `n${id}` })));
  const gone = listOf(500, (n) => ({ id: `${1000 + n}`, nmae: `n${n}`, hash: 'x' }));
  honest('rows of another shape that are gone', [rows, gone]);
  slip('one of them is there', [rows, gone.with(321, { id: '77', nmae: 'n77', hash: 'x' })], 'n77');

  const ids = listOf(100, (n) => `${n + 10}`);
  const owners = (last) => [...listOf(60, (n) => ({ owners: n % 2 ? ['a'] : [n / 100] })), { owners: last }];
  const check = (last) => (that) => that(owners(last)).toMatchPattern(each({ owners: containingNone(ids) }));
  passes('the lists of many rows, of several shapes', check([5]));
  failsBothWays('one of them nearly holds an id', check([55]), '55 is almost');
  failsBothWays('one of them holds it a level down', check([{ id: 55 }]), '{ id: 55 } is almost');

  test('the comparisons grow with the length, and not with its square', () => {
    const comparisonsFor = (length) => {
      let count = 0;
      const counted = satisfies(() => ++count > 0);
      const forbidden = listOf(length, (n) => ({ name: counted, ID: `${-1 - n}` }));
      const row = (id) => ({
        name: 'n',
        get id() {
          count++;
          return id;
        },
      });
      expect(listOf(length, row)).toContainNone(forbidden);
      return count;
    };
    expect(comparisonsFor(1600)).toBeLessThan(16 * comparisonsFor(200));
  });
});

describe('absent() beside a key in lower case', () => {
  const headers = { 'x-powered-by': 'Express', etag: 'a' };
  const check = (expected, options) => (that) => that(headers).toMatchPartial(expected, options);
  failsBothWays('counts against the test', check({ 'X-Powered-By': absent() }), '"x-powered-by"');
  failsBothWays('also in an alternative', check({ ETag: anyOf([absent(), 'b']) }));
  failsBothWays('and under only', check({ ETag: absent() }, { only: 'ETag' }));
  passes('not for a key that is missing in any case', check({ Server: absent() }));
  passes('nor where both are listed', check({ etag: 'a', ETag: absent() }));
  passes('nor where it holds undefined', (that) => that({ etag: undefined }).toMatchPartial({ ETag: absent() }));
  fails('Headers have it in any case', (that) => that(new Headers(headers)).toMatchPartial({ ETag: absent() }), 'ETag');
});

describe('two secrets of one class that serialise alike', () => {
  passes('are not one value in two types', forbidding([{ key: new Secret('a') }], [{ key: new Secret('b') }]));
});
