import { runInNewContext } from 'node:vm';
import { listOf } from '../support/data.js';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

describe('an Error', () => {
  const error = (fields, options) => Object.assign(new Error('full', options), fields);
  table('by name and message, never by stack', new Error('full'), {
    yes: [
      error(),
      error({ stack: 'elsewhere' }),
      Object.defineProperty(error(), 'stack', { value: 'x', enumerable: true }),
      runInNewContext('new Error("full")'),
    ],
    no: [
      new Error('empty'),
      new TypeError('full'),
      error({ code: 1 }),
      error({}, { cause: 1 }),
      { name: 'Error', message: 'full' },
    ],
  });
  table('by cause', error({}, { cause: new Error('disk') }), {
    yes: [error({ cause: new Error('disk') })],
    no: [error(), error({}, { cause: new Error('net') })],
  });
  table('by errors', new AggregateError([error()], 'many'), {
    yes: [new AggregateError([error()], 'many')],
    no: [new AggregateError([], 'many')],
  });
  table('by own properties', error({ code: 1 }), { yes: [error({ code: 1 })], no: [error({ code: 2 }), error()] });
  table('a DOMException', new DOMException('gone', 'AbortError'), {
    yes: [new DOMException('gone', 'AbortError'), Object.assign(new Error('gone'), { name: 'AbortError' })],
    no: [new DOMException('gone', 'TimeoutError')],
  });
  table('is no plain object', {}, { no: [new Error('full')] });
  tellsApart('in rows', (n) => new Error(`failure ${n}`));
});

describe('an instant object', () => {
  class Stamp {
    constructor(text, cache) {
      Object.assign(this, { text, cache });
    }
    toJSON() {
      return this.text;
    }
    valueOf() {
      return Date.parse(this.text);
    }
  }
  class OtherStamp extends Stamp {}
  table('by toJSON, whatever it has cached', new Stamp('2025-01-01', 1), {
    yes: [new Stamp('2025-01-01', 2)],
    no: [
      new Stamp('2025-01-02', 1),
      new Stamp('2025-01-01T00:00Z', 1),
      new OtherStamp('2025-01-01', 1),
      '2025-01-01',
      { text: '2025-01-01', cache: 1 },
    ],
  });
  table('not where toJSON gives other text', new Stamp('today', 1), {
    yes: [new Stamp('today', 1)],
    no: [new Stamp('today', 2)],
  });
  table('nor where it gives a list of dates', new Stamp(['2025-01-01'], 1), { no: [new Stamp(['2025-01-01'], 2)] });
  tellsApart(
    'in rows',
    (n) => new Stamp(`${2000 + n}-01-01`, 'warm'),
    (n) => new Stamp(`${2000 + n}-01-01`),
  );
  tellsApart(
    'by a key that only names',
    (n) => new Stamp('2025-01-01', n),
    (n) => new Stamp('1999-01-01', n),
    { only: 'value.cache' },
  );
});

describe('a keyless instance', () => {
  class Sealed {
    #value;
    constructor(value) {
      this.#value = value;
    }
    reveal() {
      return this.#value;
    }
  }
  class Serial extends Sealed {
    toJSON() {
      return this.reveal();
    }
    get noise() {
      return Math.random();
    }
  }
  class Gauge extends Sealed {
    get value() {
      return this.reveal();
    }
  }
  class Dial extends Gauge {}

  table('a URL', new URL('file:///a?b'), {
    yes: [new URL('file:///a?b')],
    no: [new URL('file:///a?c'), 'file:///a?b', {}],
  });
  table('by toJSON, before getters', new Serial('a'), {
    yes: [new Serial('a')],
    no: [new Serial('b'), new Gauge('a')],
  });
  table('by a toJSON that is an object', new Serial({ a: [1] }), {
    yes: [new Serial({ a: [1] })],
    no: [new Serial({ a: [2] })],
  });
  table('by its getters', new Gauge({ a: 1 }), {
    yes: [new Gauge({ a: 1 })],
    no: [new Gauge({ a: 2 }), new Dial({ a: 1 }), { value: { a: 1 } }, Object.assign(new Gauge({ a: 1 }), { key: 1 })],
  });
  table('by inherited getters', new Dial(1), { yes: [new Dial(1)], no: [new Dial(2)] });
  table('is no empty object', {}, { no: [new Gauge(1), new Sealed(1)] });

  const nested = (levels, value) => (levels === 0 ? value : new Gauge(nested(levels - 1, value)));
  table('to any depth', nested(50, 'a'), { yes: [nested(50, 'a')], no: [nested(50, 'b')] });
  class Endless {
    get next() {
      return new Endless();
    }
  }
  passes('getters that make new instances end', (that) => that(new Endless()).toMatchPattern(new Endless()));

  const sealed = Array.from({ length: 41 }, () => new Sealed(1));
  fails(
    'without toJSON or getters, itself alone',
    (that) => that(new Sealed(1)).toMatchPattern(new Sealed(1)),
    'identity',
  );
  class Tagged extends Sealed {
    get [Symbol.toStringTag]() {
      return 'Tagged';
    }
  }
  fails('a tag shows nothing', (that) => that(new Tagged(1)).toMatchPattern(new Tagged(2)), 'identity');
  class Empty {}
  table('a class without members makes plain objects', new Empty(), { yes: [new Empty(), {}] });

  tellsApart('by identity in rows', (n) => sealed[n]);
  tellsApart('URLs in rows', (n) => new URL(`file:///${n}`));
  tellsApart('by toJSON in rows', (n) => new Serial(n % 2 ? { n } : [n]));
  tellsApart('by getters in rows', (n) => new Gauge(n));
  tellsApart('by nested getters in rows', (n) => nested(5, n));
});

describe('any other object', () => {
  class Point {
    #hidden;
    constructor(x, hidden) {
      this.x = x;
      this.#hidden = hidden;
    }
    get hidden() {
      return this.#hidden;
    }
    get mirrored() {
      return new Point(-this.x);
    }
  }
  const mark = Symbol('mark');

  table(
    'by own keys, in any order',
    { a: 1, b: { c: 2 } },
    { yes: [{ b: { c: 2 }, a: 1 }], no: [{ a: 1 }, { a: 1, b: { c: 2 }, d: 3 }, { a: 1, d: { c: 2 } }, null] },
  );
  table(
    'whatever its class',
    { x: 1 },
    { yes: [new Point(1), Object.assign(Object.create(null), { x: 1 })], no: [new Point(2)] },
  );
  table('on the expected side too', new Point(1), { yes: [{ x: 1 }], no: [{ x: 2 }] });
  table('symbols count', { [mark]: 1 }, { yes: [{ [mark]: 1 }], no: [{ [mark]: 2 }, {}, { [Symbol('mark')]: 1 }] });
  table(
    'hidden and inherited keys do not',
    {},
    {
      yes: [Object.create({ a: 1 }), Object.defineProperties({}, { a: { value: 1 }, [mark]: { value: 1 } })],
      no: [{ [mark]: 1 }],
    },
  );
  table(
    'nor do they stand in for an own key',
    { a: 1 },
    { no: [Object.create({ a: 1 }), Object.defineProperty({}, 'a', { value: 1 })] },
  );
  table(
    'undefined counts as missing',
    { a: undefined },
    { yes: [{}, { a: undefined }, { b: undefined }], no: [{ a: null }, { b: 1 }] },
  );
  table(
    'none of the other kinds',
    {},
    { no: [[], new Set(), new Map(), new Date(0), /a/, Object(1), new Uint8Array(), [].values(), new Headers()] },
  );
  table('keys that Object.prototype has too', JSON.parse('{ "__proto__": 1, "constructor": 2 }'), {
    yes: [JSON.parse('{ "constructor": 2, "__proto__": 1 }')],
    no: [{ constructor: 2 }],
  });
  table('a tag does not make a built-in', Object.assign(Object.create({ [Symbol.toStringTag]: 'Date' }), { a: 1 }), {
    yes: [{ a: 1 }],
    no: [new Date(0)],
  });
  const Namesake = Object.defineProperty(
    class {
      a = 1;
    },
    'name',
    { value: 'Set' },
  );
  table('nor does a name', new Namesake(), { yes: [{ a: 1 }], no: [{ a: 2 }] });
  table(
    'an own getter is a key',
    {
      get a() {
        return { b: 1 };
      },
    },
    {
      yes: [{ a: { b: 1 } }],
      no: [
        {
          get a() {
            return { b: 2 };
          },
        },
      ],
    },
  );

  fails('partial reads a getter', (that) => that(new Point(1, 'a')).toMatchPartial({ hidden: 'b' }), '.hidden');
  fails(
    'and so does only',
    (that) => that(new Point(1, 'a')).toMatchPattern(new Point(1, 'b'), { only: 'hidden' }),
    '.hidden',
  );
  fails(
    'a getter that makes new instances is left alone',
    (that) => that([new Point(11)]).toMatchUnordered([new Point(22)]),
    '11',
    '22',
  );

  class Eager {
    constructor(n) {
      this.n = n;
    }
    equals() {
      throw new Error('equals was called');
    }
    toJSON() {
      throw new Error('not serialisable');
    }
  }
  tellsApart('equals is never called, and toJSON may throw', (n) => new Eager(n));
  tellsApart(
    'in rows, by their keys alone',
    (n) => ({ [`key${n}`]: true, [`unset${n}`]: undefined }),
    (n) => ({ [`key${n}`]: true, other: undefined }),
  );
  tellsApart('in rows, by a symbol', (n) => ({ [mark]: n }));
});

describe('far down, where the cheap fields are compared first', () => {
  const farDown = (fields) => listOf(6, () => 0).reduce((inner) => ({ inner }), fields);
  const fieldsOf = (first, second, third) => ({
    links: [{ rows: [first] }],
    at: new Date(second),
    more: { rows: [[third]] },
    id: { shop: 1 },
  });
  table('every field still counts', farDown({ ...fieldsOf(1, 2, 3), id: expect.any(Object) }), {
    yes: [farDown(fieldsOf(1, 2, 3))],
    no: [fieldsOf(0, 2, 3), fieldsOf(1, 0, 3), fieldsOf(1, 2, 0)].map(farDown),
  });
});
