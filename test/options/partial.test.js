import { runInNewContext } from 'node:vm';
import { exact } from 'expect-unordered';
import { fails, passes, table } from '../support/verdicts.js';

const options = { partial: true };
const map = (fields) => new Map(Object.entries(fields));

class Account {
  #balance;
  constructor(owner, balance) {
    this.owner = owner;
    this.#balance = balance;
  }
  get balance() {
    return { cents: this.#balance };
  }
}

class Secret {
  #parts;
  constructor(parts) {
    this.#parts = parts;
  }
  get parts() {
    return this.#parts;
  }
}

table(
  'objects at every depth',
  { a: { b: [{ c: 1 }] } },
  {
    options,
    yes: [{ a: { b: [{ c: 1, x: 0 }], y: 0 }, z: 0 }],
    no: [{ a: { b: [{ c: 2 }] } }, { a: { b: [{}] } }, { a: {} }, { a: null }],
  },
);
table('Maps', map({ a: { b: 1 } }), {
  options,
  yes: [map({ a: { b: 1, x: 0 }, y: 0 })],
  no: [map({ y: 0 }), map({ a: { b: 2 } }), { a: { b: 1 } }, null],
});
table('an empty Map', new Map(), { options, yes: [map({ a: 1 })], no: [[], {}, new Set()] });
table('Maps with objects as keys', new Map([[{ k: 1 }, { a: 1 }]]), {
  options,
  yes: [
    new Map([
      [{ k: 2 }, 0],
      [{ k: 1 }, { a: 1, b: 2 }],
    ]),
  ],
  no: [new Map(), new Map([[{ k: 1, more: 1 }, { a: 1 }]])],
});
table('URLSearchParams', new URLSearchParams('a=1'), {
  options,
  yes: [new URLSearchParams('b=2&a=1')],
  no: [new URLSearchParams('a=2'), new URLSearchParams('b=2')],
});
table('lists keep their length and order', [1, 2], { options, yes: [[1, 2]], no: [[1, 2, 3], [1], [2, 1]] });
table('Sets keep their size', new Set([{ a: 1 }]), {
  options,
  yes: [new Set([{ a: 1, b: 2 }])],
  no: [new Set([{ a: 1 }, { a: 2 }])],
});
table(
  'exact stops it',
  { a: exact({ b: { c: 1 } }) },
  { options, yes: [{ a: { b: { c: 1 } }, x: 0 }], no: [{ a: { b: { c: 1 }, x: 0 } }, { a: { b: { c: 1, x: 0 } } }] },
);
table(
  'partial: false is the default',
  { a: 1 },
  { options: { partial: false }, yes: [{ a: 1 }], no: [{ a: 1, b: 2 }] },
);

describe('every listed key must be present', () => {
  passes('undefined matches undefined', (that) => that({ a: undefined }).toMatchPartial({ a: undefined }));
  fails('and no missing key', (that) => that({}).toMatchPartial({ a: undefined }), '.a', 'absent()');
  fails('nor a missing entry', (that) => that(new Map()).toMatchPartial(map({ a: undefined })));
});

describe('a key is read as value[key] reads it', () => {
  table(
    'a getter beside public keys',
    { owner: 'Ida', balance: { cents: 5 } },
    { options, yes: [new Account('Ida', 5)], no: [new Account('Ida', 6)] },
  );
  table(
    'an inherited value',
    { a: 1 },
    { options, yes: [Object.create({ a: 1 }), Object.defineProperty({}, 'a', { value: 1 })] },
  );
  table(
    "a Proxy's value",
    { a: 1 },
    { options, yes: [new Proxy({}, { get: (_, key) => (key === 'a' ? 1 : undefined) })] },
  );
  table('a URL', { pathname: '/a' }, { options, yes: [new URL('file:///a')], no: [new URL('file:///b')] });
  passes('a Response', (that) =>
    that(new Response('', { status: 201, headers: { a: '1' } })).toMatchPartial({
      status: 201,
      ok: true,
      headers: { a: '1' },
    }),
  );
  fails('a wrong Response', (that) => that(new Response('', { status: 404 })).toMatchPartial({ status: 200 }), '404');
  table(
    "an Error's message",
    { name: 'RangeError', message: /far/ },
    { options, yes: [new RangeError('too far')], no: [new Error('too far'), new RangeError('near')] },
  );
  table("a function's name", { name: 'Account' }, { options, yes: [Account], no: [Secret] });
  table("a Blob's size", { size: 2 }, { options, yes: [new Blob(['ab'])], no: [new Blob(['a'])] });
  table(
    'a symbol',
    { [Symbol.for('s')]: 1 },
    { options, yes: [{ [Symbol.for('s')]: 1, a: 1 }], no: [{ [Symbol.for('s')]: 2 }, {}] },
  );
  table(
    'what Object.prototype gives does not count',
    { toString: expect.any(Function) },
    {
      options,
      yes: [
        { toString() {} },
        new URL('file:///'),
        Object.create(Object.assign(Object.create(null), { toString() {} })),
      ],
      no: [{}, new Account('Ida', 1), Object.create(null), runInNewContext('({})')],
    },
  );
  table('nor does its __proto__', JSON.parse('{ "__proto__": {} }'), {
    options,
    yes: [JSON.parse('{ "__proto__": { "a": 1 } }')],
    no: [{}],
  });
  passes('a hidden key of expected is not listed', (that) =>
    that({ a: 1 }).toMatchPartial(Object.defineProperties({ a: 1 }, { b: { value: 2 }, [Symbol('c')]: { value: 3 } })),
  );
});

describe('a plain object reads keyed collections by key', () => {
  const form = new FormData();
  form.append('a', '1');
  table(
    'one value',
    { a: '1' },
    {
      options,
      yes: [map({ a: '1', b: '2' }), new Headers({ A: '1' }), new URLSearchParams('a=1&b=2'), form],
      no: [map({ a: '2' }), new Headers(), new URLSearchParams('a=1&a=1')],
    },
  );
  table(
    'a repeated parameter',
    { a: ['1', '2'] },
    { options, yes: [new URLSearchParams('a=1&b=0&a=2')], no: [new URLSearchParams('a=2&a=1')] },
  );
  table(
    'only header names ignore case',
    { 'X-Id': '1' },
    {
      options,
      yes: [new Headers({ 'x-id': '1' }), new URLSearchParams('X-Id=1')],
      no: [new URLSearchParams('x-id=1'), map({ 'x-id': '1' })],
    },
  );
  table('and not by property', { size: 1 }, { options, no: [map({ a: 1 })] });
  table('a symbol is no header', { [Symbol.for('s')]: 1 }, { options, no: [new Headers()] });
  table('only under partial', { a: '1' }, { no: [map({ a: '1' }), new Headers({ a: '1' })] });
});

table(
  'an empty object',
  {},
  {
    options,
    yes: [{}, { a: 1 }, new Map(), new Error('e')],
    no: [null, undefined, 0, '', 'text', true, Object(1), [], new Set(), new Date(0), Promise.resolve()],
  },
);
table('a plain object reads no array or string', { length: 1 }, { options, no: [[1], 'a'] });

describe('what is compared whole', () => {
  table('a Date', new Date(5), { options, yes: [new Date(5)], no: [new Date(6), {}] });
  table('a RegExp', /a/, { options, yes: [/a/], no: [/b/, {}] });
  table('a binary value', Uint8Array.of(1), {
    options,
    yes: [Uint8Array.of(1)],
    no: [Uint8Array.of(1, 2), Uint8Array.of(2), { 0: 1 }],
  });
  table('an ArrayBuffer', new ArrayBuffer(1), { options, no: [new ArrayBuffer(2), {}] });
  table('a URL', new URL('file:///a'), { options, yes: [new URL('file:///a')], no: [new URL('file:///b'), {}] });
  table('a keyless instance, with what its getters give', new Secret({ a: 1 }), {
    options,
    yes: [new Secret({ a: 1 })],
    no: [new Secret({ a: 2 }), new Secret({ a: 1, b: 2 }), {}],
  });
});

table('an Error may have more properties', new Error('full'), {
  options,
  yes: [Object.assign(new Error('full', { cause: 1 }), { code: 7 })],
  no: [new Error('empty'), new TypeError('full'), {}],
});
