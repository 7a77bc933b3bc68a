// Every deliberate difference from `toEqual`. A row is [what, the runners that say otherwise, received, expected].
import { runInNewContext } from 'node:vm';

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

class Sealed {
  open() {}
}

class Wrapper {
  #value;
  constructor(value) {
    this.#value = value;
  }
  toJSON() {
    return this.#value;
  }
}

class Day {
  constructor(cache) {
    this.cache = cache;
  }
  toJSON() {
    return '2025-01-01';
  }
  valueOf() {
    return Date.UTC(2025, 0, 1);
  }
}

class Tagged {
  a = 1;
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}

const KEY = Symbol('key');
const bytes = (...values) => Uint8Array.of(...values).buffer;
const error = (fields) => Object.assign(new Error('no'), fields);
// Not a live one: where async hooks are on, as in Jest, Node gives each of those an id that toEqual sees.
const promise = () => Object.create(Promise.prototype);
const loop = () => {
  const node = {};
  node.next = node;
  return node;
};

const BOTH = ['Jest', 'Vitest'];

/** These match here. */
export const LOOSER = [
  ['a string and a RegExp that finds a match in it', BOTH, 'abc', /b/],
  ['a Buffer and a Uint8Array of the same bytes', ['Vitest'], Buffer.of(1), Uint8Array.of(1)],
  ['an array with another property', BOTH, Object.assign([1], { extra: 1 }), [1]],
  ['an array with a symbol property', BOTH, Object.assign([1], { [KEY]: 1 }), [1]],
  ['a typed array with another property', BOTH, Object.assign(Uint8Array.of(1), { extra: 1 }), Uint8Array.of(1)],
  ['a subclass of Set and a Set', BOTH, new (class extends Set {})([1]), new Set([1])],
  ['a subclass of Map and a Map', BOTH, new (class extends Map {})([[1, 2]]), new Map([[1, 2]])],
  ['a Set of another realm', ['Vitest'], runInNewContext('new Set([1])'), new Set([1])],
  ['an instance with a toStringTag and a plain object', BOTH, new Tagged(), { a: 1 }],
  ['two invalid Dates', ['Jest'], new Date(Number.NaN), new Date(Number.NaN)],
  ['a symbol key that holds undefined and a missing one', ['Vitest'], { [KEY]: undefined }, {}],
  ['equal instants that have cached different things', BOTH, new Day(1), new Day(2)],
  [
    'URLSearchParams whose names come in another order',
    BOTH,
    new URLSearchParams('a=1&b=2'),
    new URLSearchParams('b=2&a=1'),
  ],
  ['a cycle and the same cycle unrolled once', BOTH, { next: loop() }, loop()],
];

/** These do not. */
export const STRICTER = [
  ['two boxes of different bigints', BOTH, Object(1n), Object(2n)],
  ['two boxes of different symbols', BOTH, Object(Symbol('a')), Object(Symbol('b'))],
  ['ArrayBuffers of different bytes', BOTH, bytes(1), bytes(2)],
  ['DataViews of different bytes', BOTH, new DataView(bytes(1)), new DataView(bytes(2))],
  [
    'Sets that hold equal objects a different number of times',
    BOTH,
    new Set([{ a: 1 }, { a: 1 }, { b: 1 }]),
    new Set([{ a: 1 }, { b: 1 }, { b: 1 }]),
  ],
  [
    'Maps that hold equal entries a different number of times',
    BOTH,
    new Map([
      [{}, 1],
      [{}, 1],
      [{}, 2],
    ]),
    new Map([
      [{}, 1],
      [{}, 2],
      [{}, 2],
    ]),
  ],
  ['a missing key and a matcher that accepts undefined', ['Jest'], {}, { a: expect.not.stringContaining('x') }],
  ['a matcher in the received value', BOTH, expect.any(Number), 1],
  ['Errors with different own properties', ['Jest'], error({ code: 1 }), error({ code: 2 })],
  ['Errors with different names', ['Jest'], new TypeError('no'), new Error('no')],
  ['Errors with different causes', ['Jest'], new Error('no', { cause: 1 }), new Error('no', { cause: 2 })],
  ['an Error with a cause and one without', BOTH, new Error('no', { cause: 1 }), new Error('no')],
  ['AggregateErrors with different errors', ['Jest'], new AggregateError([1], 'no'), new AggregateError([2], 'no')],
  ['two promises', BOTH, promise(), promise()],
  ['two WeakMaps', BOTH, new WeakMap(), new WeakMap()],
  ['two WeakSets', BOTH, new WeakSet(), new WeakSet()],
  ['two WeakRefs', BOTH, new WeakRef(Math), new WeakRef(JSON)],
  ['two Blobs of the same text', BOTH, new Blob(['a']), new Blob(['a'])],
  ['instances whose getters give different private values', BOTH, new Secret(1), new Secret(2)],
  ['instances whose toJSON gives different private values', BOTH, new Wrapper(1), new Wrapper(2)],
  ['two instances that show nothing', BOTH, new Sealed(), new Sealed()],
  ['a keyless instance and an empty object', BOTH, new Secret(1), {}],
];
