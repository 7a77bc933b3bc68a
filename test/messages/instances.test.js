// Class instances, long items and responses.
import { anyUuid, instanceOf, partial, ref } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, messageOf } from '../support/verdicts.js';

const omits = (title, body, words) =>
  test(title, async () => expect(await messageOf(() => body(expect))).not.toMatch(words));

const filler = Object.fromEntries(listOf(30, (n) => [`column${n}`, 'the same in every row']));

class Session {
  constructor(fields) {
    Object.assign(this, { _cache: { size: 0 }, isOpen: true, hooks: [], ...fields });
  }

  get label() {
    return `session of ${this.user}`;
  }
}

describe('a printed item starts with', () => {
  const rows = ['ada', 'bo'].map((user, id) => ({ ...filler, id, user }));
  fails(
    'the keys that the test named, and then its id',
    (that) => that(rows).toContainAll([{ user: 'cy' }], { partial: true }),
    '[1] { user: "bo", id: 1, column0',
  );
  fails(
    'the keys inside a pattern',
    (that) => that(rows).toContainAll([partial({ user: 'cy' })]),
    '{ user: "bo", id: 1',
  );
  fails(
    'a getter that the test named',
    (that) => that([new Session({ user: 'a' }), new Session({ user: 'b' })]).toContainAll([partial({ label: 'x' })]),
    'Session { label: "session of b"',
  );
  fails(
    'its data, if it is an instance',
    (that) => that([new Session({ user: 'ada' })]).toMatchUnordered([]),
    'Session { user: "ada", isOpen: true, _cache: { size: 0 }, hooks: [] }',
  );
});

describe('two items that differ do not print alike', () => {
  const row = (n) => ({ ...filler, last: { n } });
  fails(
    'where the difference is cut off',
    (that) => that([row(1), row(2)]).toMatchUnordered([]),
    /with \.last\.n: 1\b/,
    /with \.last\.n: 2\b/,
  );
  fails(
    'at the end of a long text',
    (that) => that(['left', 'right'].map((end) => 'x'.repeat(500) + end)).toMatchUnordered([]),
    'left',
    'right',
  );
  fails('where they are two functions', (that) => that({ f() {} }).toMatchPattern({ f() {} }), 'received another');
});

describe('a row with a generated id is named by a field that the test states', () => {
  const uuid = (n) => `00000000-0000-4000-8000-00000000000${n}`;
  const rows = ['Ada', 'Bo'].map((owner, n) => ({ id: uuid(n), seats: 1, owner }));
  for (const [name, id] of Object.entries({ 'a pattern': anyUuid, 'a RegExp': () => /^0/, 'a ref': ref })) {
    const expected = [
      { id: id === ref ? ref('bo') : id(), seats: 2, owner: 'Bo' },
      { id: anyUuid(), seats: 1, owner: 'Ada' },
    ];
    fails(name, (that) => that(rows).toMatchUnordered(expected), 'received[1] (owner: "Bo")');
  }
  fails(
    'where only a link is wrong',
    (that) =>
      that([
        { id: 'k1', step: 'pay' },
        { id: 'k2', step: 'ship', after: 'k9' },
      ]).toMatchUnordered([
        { id: ref('pay'), step: 'pay' },
        { id: ref('ship'), step: 'ship', after: ref('pay') },
      ]),
    '(step: "ship")',
    '(step: "pay")',
  );
});

describe('what a failed request says is shown', () => {
  fails(
    'for errors',
    (that) => that({ data: { user: null }, errors: [{ message: 'timeout' }] }).toMatchPartial({ data: { user: {} } }),
    'received.errors is [{ message: "timeout" }]',
  );
  fails(
    'for an error in a row',
    (that) => that([{ id: 1, ok: false, error: new Error('no disk') }]).toMatchPartial([{ ok: true }]),
    'Error("no disk")',
  );
  for (const body of ['no such table', Buffer.from('no such table'), { reason: 'no such table' }])
    fails(
      `for a body that is ${body.constructor.name}`,
      (that) => that({ status: 503, body }).toMatchPartial({ status: 200 }),
      /received\.body is .*no such table/,
    );
  omits('but no empty error', (that) => that({ n: 1, errors: [], error: null }).toMatchPartial({ n: 2 }), /error/);
  omits(
    'nor one that is listed',
    (that) => that({ n: 1, error: 'x' }).toMatchPartial({ n: 2, error: 'x' }),
    /error is/,
  );
  omits(
    'nor the body of a success',
    (that) => that({ status: 201, body: 'x' }).toMatchPartial({ status: 200 }),
    /body/,
  );
  omits('nor a stream', (that) => that(new Response('x', { status: 500 })).toMatchPartial({ status: 200 }), /body/);
});

describe('an extra item that repeats another', () => {
  fails(
    'in an ordered list',
    (that) => that(['a', 'b', 'a']).toMatchPattern(['a', 'b']),
    'a repeat of received[0]: expected 1 time, received 2',
  );
  fails(
    'apart from an ignored key',
    (that) => that(listOf(2, (at) => ({ to: 'ada', at }))).toMatchPattern([{ to: 'ada' }], { except: 'at' }),
    'a repeat of received[0]',
  );
  omits('is none if it only moved', (that) => that([3, 1, 2, 9]).toMatchPattern([1, 2, 3]), /repeat/);
});

describe('instances of several classes', () => {
  class Created {
    constructor(order) {
      this.order = order;
    }
  }
  class Paid extends Created {}
  class Shipped extends Created {}
  const events = [new Paid({ id: 1, total: 5 }), new Shipped({ id: 2, total: 6 })];
  fails(
    'are paired within their class first',
    (that) => that(events).toMatchUnordered([new Shipped({ id: 1, total: 6 }), new Paid({ id: 2, total: 5 })]),
    'received[0] is closest to expected[1]',
  );
  fails(
    'also by instanceOf',
    (that) => that(events).toContainAll([instanceOf(Shipped, { order: { id: 1 } })]),
    'received[1] is closest to expected[0]',
  );
  fails(
    'have their classes named where their fields differ',
    (that) => that({ last: new Paid(1) }).toMatchPattern({ last: new Shipped(2) }),
    'The class of received.last is Paid, and not Shipped.',
  );
});

test('parts that match only themselves are counted, and not shown beside another difference', async () => {
  const session = (user) => new Session({ user, seen: new WeakSet(), close() {} });
  const message = await messageOf(() => expect(session('ada')).toMatchPattern(session('bo')));
  expect(message).not.toMatch(/seen|close/);
  expect(message).toContain('Not shown: 2 differences');
  expect(await messageOf(() => expect(session('ada')).toMatchPattern(session('ada')))).toContain('.seen');
});

fails(
  'a value that an instance keeps twice is one difference',
  (that) =>
    that(new Session({ user: 'a', args: { user: 'a' } })).toMatchPattern(
      new Session({ user: 'b', args: { user: 'b' } }),
    ),
  '.user: expected "b", received "a"\n  the same at .args.user',
);

fails(
  'the right order of long items is spelt out',
  (that) => that([2, 0, 1].map((n) => ({ n, ...filler }))).toMatchPattern(listOf(3, (n) => ({ n, ...filler }))),
  'they should come as [1], [2], [0]',
);

test('a getter that throws in a second comparison makes no later claim false', async () => {
  const broken = {
    get x() {
      throw new Error('no');
    },
  };
  const wanted = { x: 1 };
  const rows = listOf(4, (id) => (id < 3 ? { id, b: broken } : { id, a: wanted }));
  const message = await messageOf(() => expect(rows).toMatchPartial(listOf(4, (id) => ({ id, a: wanted }))));
  expect(message).toContain('.a: missing key');
  expect(message).not.toMatch(/found at|have \.b/);
});

test('a count that an error cut short says so', async () => {
  const rows = listOf(20, (id) => ({
    state: 'off',
    inner: {
      get n() {
        if (id === 10) throw new Error('closed');
        return 1;
      },
    },
  }));
  expect(
    await messageOf(() => expect(rows).toMatchPattern(listOf(20, () => ({ state: 'on', inner: { n: 1 } })))),
  ).toContain('at least 11 of 20 items differ at .state');
});
