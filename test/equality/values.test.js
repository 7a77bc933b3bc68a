import { runInNewContext } from 'node:vm';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

const { NaN: NOT_A_NUMBER } = Number;

describe('primitives match by Object.is', () => {
  const values = [undefined, null, true, false, 0, -0, 1, NOT_A_NUMBER, 0n, 1n, '', '1', Symbol('a'), Symbol('a')];
  test('each matches itself and no other', () => {
    for (const received of values) {
      for (const expected of values)
        (Object.is(received, expected) ? expect(received) : expect(received).not).toMatchPattern(expected);
    }
  });
  passes('in any order', (that) => that(values.toReversed()).toMatchUnordered(values));
  table('no object', 1, { no: [Object(1), [1], { valueOf: () => 1 }] });
  tellsApart('strings', (n) => `text ${n}`);
  tellsApart('fractions', (n) => n / 7);
  tellsApart('large bigints', (n) => 2n ** 90n + BigInt(n));
  tellsApart('symbols', (n) => Symbol.for(`symbol ${n}`));
  tellsApart(
    'NaNs of any bit pattern',
    (n) => [new Float64Array(Uint32Array.of(n + 1, 0xfff80000).buffer)[0], n],
    (n) => [NOT_A_NUMBER, n],
  );
});

describe('what matches itself alone', () => {
  const makers = {
    'a function': () => () => {},
    'a Promise': () => Promise.resolve(1),
    'a WeakMap': () => new WeakMap(),
    'a WeakSet': () => new WeakSet(),
    'a WeakRef': () => new WeakRef(Object),
    'a Blob': () => new Blob(['a']),
  };
  for (const [name, make] of Object.entries(makers)) {
    const all = Array.from({ length: 41 }, make);
    tellsApart(name, (n) => all[n]);
    fails(`the message says so for ${name}`, (that) => that([make()]).toMatchPattern([make()]), 'identity');
    fails(`${name} is no empty object`, (that) => that([make()]).toMatchPattern([{}]));
  }
});

describe('a RegExp', () => {
  table('finds a match in a string', /b+/, { yes: ['abc'], no: ['ac', 'B', ['b'], Object('b'), null] });
  table('no other type is made a string', /1/, { no: [1] });
  table('or equals a RegExp', /a/gi, { yes: [/a/gi, runInNewContext('/a/ig')], no: [/a/g, /b/gi, {}] });
  for (const flag of ['g', 'y']) {
    test(`whatever its lastIndex, which it keeps, under the flag ${flag}`, () => {
      const regexp = Object.assign(new RegExp('a', flag), { lastIndex: 5 });
      expect(['ab', 'ac', new RegExp('a', flag)]).toMatchPattern([regexp, regexp, regexp]);
      expect(regexp.lastIndex).toBe(5);
    });
  }
  tellsApart(
    'against strings',
    (n) => `<${n}>`,
    (n) => new RegExp(`<${n}>`),
  );
});

describe('a Date', () => {
  table('of the same time', new Date(5), {
    yes: [new Date(5), runInNewContext('new Date(5)'), Object.assign(new Date(5), { a: 1 })],
    no: [new Date(6), new Date(NOT_A_NUMBER), 5, new Date(5).toISOString(), {}],
  });
  table('invalid', new Date(NOT_A_NUMBER), { yes: [new Date('never')], no: [new Date(0), NOT_A_NUMBER] });
  tellsApart('in rows', (n) => new Date(n === 7 ? NOT_A_NUMBER : 1.7e12 + n));
});

describe('a boxed primitive', () => {
  const symbol = Symbol('a');
  for (const [value, other] of [
    [1, 2],
    [0, -0],
    [NOT_A_NUMBER, 0],
    ['a', 'b'],
    [true, false],
    [1n, 2n],
    [symbol, Symbol('a')],
  ]) {
    table(`${typeof value} ${String(value)}`, Object(value), { yes: [Object(value)], no: [Object(other), value, {}] });
  }
  table('a box of another type', Object(1), { no: [Object('1'), Object(1n)] });
  tellsApart('in rows', (n) => Object(n % 2 ? n : `${n}`));
});

describe('binary values', () => {
  const buffer = (...bytes) => Uint8Array.from(bytes).buffer;
  table('an ArrayBuffer', buffer(1, 2), {
    yes: [buffer(1, 2)],
    no: [buffer(2, 1), buffer(1), buffer(1, 2, 0), Uint8Array.of(1, 2), new DataView(buffer(1, 2)), {}],
  });
  table('a SharedArrayBuffer', new SharedArrayBuffer(1), {
    yes: [new SharedArrayBuffer(1)],
    no: [new SharedArrayBuffer(2), buffer(0)],
  });
  table('a DataView, by the bytes that it shows', new DataView(buffer(1, 2)), {
    yes: [new DataView(buffer(0, 1, 2, 3), 1, 2)],
    no: [new DataView(buffer(1, 3)), new DataView(buffer(1, 2), 1)],
  });
  table('a typed array', Uint8Array.of(1, 2), {
    yes: [Uint8Array.of(0, 1, 2).subarray(1), Buffer.of(1, 2)],
    no: [Uint8Array.of(2, 1), Int8Array.of(1, 2), Uint8ClampedArray.of(1, 2), [1, 2]],
  });
  table('a Buffer', Buffer.from('ab'), { yes: [Uint8Array.of(97, 98)], no: [Buffer.from('ac'), 'ab'] });
  table('floats, by Object.is', Float64Array.of(NOT_A_NUMBER, 0), {
    yes: [Float64Array.of(NOT_A_NUMBER, 0)],
    no: [Float64Array.of(NOT_A_NUMBER, -0)],
  });
  tellsApart(
    'Buffers against Uint8Arrays',
    (n) => Buffer.of(0, n),
    (n) => Uint8Array.of(0, n),
  );
  tellsApart('ArrayBuffers', (n) => buffer(0, n));
  tellsApart(
    'DataViews',
    (n) => new DataView(buffer(n + 1, n), 1),
    (n) => new DataView(buffer(n)),
  );
  tellsApart('BigInt64Arrays', (n) => BigInt64Array.of(BigInt(n)));
});
