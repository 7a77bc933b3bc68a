// What a comparison does to its inputs, and how it copes with their shape.
import {
  anyNumber,
  anyOf,
  containing,
  each,
  mismatches,
  partial,
  satisfies,
  sorted,
  unique,
  unordered,
} from 'expect-unordered';
import { invoices, listOf, shuffle } from '../support/data.js';
import { fails, messageOf, passes, propagates } from '../support/verdicts.js';

describe('neither side is changed', () => {
  const guarded = (value) => {
    const refuse = () => {
      throw new RangeError('an input was written to');
    };
    if (typeof value !== 'object' || value instanceof Date) return value;
    for (const key of Object.keys(value)) value[key] = guarded(value[key]);
    return new Proxy(value, { set: refuse, defineProperty: refuse, deleteProperty: refuse, preventExtensions: refuse });
  };
  const options = { except: 'id', whitespace: 'trim', within: 0.5, json: true, deep: true };
  passes('by a match', (that) => that(guarded(shuffle(invoices(20)))).toMatchUnordered(guarded(invoices(20)), options));
  fails('by a failure', (that) =>
    that(guarded(shuffle(invoices(21)).slice(1))).toMatchUnordered(guarded(invoices(20)), options),
  );

  test('no matcher is written into the received value', async () => {
    const received = { key: 'k', inner: { n: 1 } };
    await messageOf(() => expect(received).toMatchPartial({ key: expect.any(String), inner: { n: 2 } }));
    expect(JSON.stringify(received)).toBe('{"key":"k","inner":{"n":1}}');
  });
});

describe('a one-shot iterator', () => {
  test('is read once, and gives the same items ever after', async () => {
    let reads = 0;
    const items = (function* () {
      reads++;
      yield* [11, 22];
    })();
    expect(items).toMatchUnordered([22, 11]);
    expect(items).not.toContainNone([22]);
    expect({ items }).toMatchPattern({ items: each(anyNumber(), { length: 2 }) });
    expect(await messageOf(() => expect(items).toMatchUnordered([11, 33]))).toMatch(/22/);
    expect(reads).toBe(1);
  });
  passes('may be tried against several patterns', (that) =>
    that([[1].values(), [2].values()]).toMatchUnordered([containing(2), containing(1)]),
  );
  test('an iterable that starts afresh is read afresh', () => {
    const items = [1];
    const view = { [Symbol.iterator]: () => items.values() };
    expect(view).toMatchUnordered([1]);
    items.push(2);
    expect(view).toMatchUnordered([1, 2]);
  });
  test('one that threw throws again, and is not taken for empty', () => {
    const items = (function* () {
      yield 1;
      throw new Error('cursor lost');
    })();
    expect(() => expect(items).toContainNone([1])).toThrow('cursor lost');
    expect(() => expect(items).toContainNone([1])).toThrow('cursor lost');
  });
});

describe('an error propagates', () => {
  const withGetter = (get) => Object.defineProperty({}, 'a', { get, enumerable: true });
  propagates('from a received getter', (that, raise) => that(withGetter(raise)).toMatchPattern({ a: 1 }));
  propagates('from an expected getter', (that, raise) => that({ a: 1 }).toMatchPattern(withGetter(raise)));
  propagates('from a getter in rows', (that, raise) => that([withGetter(raise)]).toContainNone([{ a: 1 }]));
  propagates('from a getter that by names', (that, raise) =>
    that([withGetter(raise)]).toMatchPattern(sorted({ by: 'a' })),
  );
  propagates('from an iterator', (that, raise) =>
    that({ [Symbol.iterator]: () => ({ next: raise }) }).toMatchUnordered([]),
  );
  passes('but not from a getter that is not read', (that) =>
    that(
      Object.assign(
        withGetter(() => JSON.parse('')),
        { b: 1 },
      ),
    ).toMatchPartial({ b: 1 }),
  );
  fails(
    'nor from one that only the message reads',
    (that) =>
      that({
        b: 1,
        get a() {
          throw new Error('not loaded');
        },
      }).toMatchPattern({ b: 2, a: 1 }),
    '.b',
    'not loaded',
  );
});

describe('cycles end', () => {
  const tie = (holder, put) => {
    put(holder);
    return holder;
  };
  const loops = {
    'an object': (n) => tie({ n }, (self) => Object.assign(self, { self })),
    'an array': (n) => tie([n], (self) => self.unshift(self)),
    'a Set': (n) => tie(new Set([n]), (self) => self.add(self)),
    "a Map's value": (n) => tie(new Map([['n', n]]), (self) => self.set('self', self)),
    "a Map's key": (n) => tie(new Map(), (self) => self.set(self, n)),
    "an Error's cause": (n) => tie(new Error(n), (cause) => Object.assign(cause, { cause })),
  };
  for (const [name, loop] of Object.entries(loops)) {
    passes(`through ${name}`, (that) => that(loop(1)).toMatchPattern(loop(1)));
    passes(`through ${name}, under options`, (that) =>
      that(loop(1)).toMatchPattern(loop(1), { partial: true, ignoreOrder: true, except: '**.x' }),
    );
    fails(`through ${name}, with a difference`, (that) => that(loop(1)).toMatchPattern(loop(2)));
    passes(`through ${name}, in rows`, (that) => that(shuffle(listOf(20, loop))).toMatchUnordered(listOf(20, loop)));
  }
  const loop = loops['an object'];
  passes('of different lengths', (that) => that({ n: 1, self: loop(1) }).toMatchPattern(loop(1)));
  fails('on the received side alone', (that) => that(loop(1)).toMatchPattern({ n: 1, self: { n: 1, self: null } }));
  fails('on the expected side alone', (that) => that({ n: 1, self: { n: 2, self: null } }).toMatchPattern(loop(1)));
  fails('under unique', (that) => that([loop(1), loop(1)]).toMatchPattern(unique()));
  passes('through a pattern', (that) =>
    that(loop(1)).toMatchPattern(
      tie({}, (self) => Object.assign(self, { self: partial(self) })),
      { partial: true },
    ),
  );
  passes('through parents and siblings, in any order', (that) => {
    const family = (names) => tie([], (all) => all.push(...names.map((name) => ({ name, all }))));
    that(family([...'abcdefghijkl'])).toMatchUnordered(family([...'lkjihgfedcba']), { deep: true });
  });
});

describe('shared sub-objects', () => {
  /** Far fewer paths than would hang the test, and far more than its bound on the work. */
  const diamonds = (leaf) => listOf(16, String).reduce((below) => ({ left: below, right: below }), leaf);
  const counting = (verdict) => {
    const counter = { calls: 0, leaf: satisfies(() => ++counter.calls > 0 && verdict) };
    return counter;
  };

  test('are not compared once for each path to them', () => {
    const counter = counting(true);
    expect(diamonds(1)).toMatchPattern(diamonds(counter.leaf));
    expect(counter.calls).toBeLessThan(1_000);
  });
  test('nor explained once for each path', () => {
    const counter = counting(false);
    expect(mismatches(diamonds(1), diamonds(counter.leaf))).not.toEqual([]);
    expect(counter.calls).toBeLessThan(1_000);
  });
  test('nor are their failures found again and again', () => {
    const counter = counting(false);
    expect(1).not.toMatchPattern(listOf(16, String).reduce((below) => anyOf([below, below]), counter.leaf));
    expect(counter.calls).toBeLessThan(1_000);
  });
  fails(
    'a wrong field beside them is named',
    (that) => that({ graph: diamonds(1), tag: 'old' }).toMatchPattern({ graph: diamonds(1), tag: 'new' }),
    '.tag',
  );

  const large = (n) => ({ items: listOf(300, String), last: { n } });
  fails(
    'what matched under one set of options is not taken to match under another',
    (that) => {
      const [received, expected] = [large(1), large(2)];
      that({ a: received, b: received }).toMatchPattern({ a: expected, b: expected }, { within: { a: 1 } });
    },
    '.b.last.n',
  );
  passes('nor what failed', (that) => {
    const expected = { ...large(1), last: {} };
    that(large(1)).toMatchPattern(anyOf([expected, partial(expected)]));
  });
  fails(
    'nor is 0 taken for -0',
    (that) => {
      const zero = anyOf([...listOf(300, String), 0]);
      that([0, -0]).toMatchPattern([zero, zero]);
    },
    '-0',
  );
  fails('a match that leaned on a cycle is forgotten when the cycle fails', (that) => {
    const ring = (n) => {
      const parent = { child: { items: listOf(300, String) }, last: { n } };
      parent.child.parent = parent;
      return parent;
    };
    const [received, expected] = [ring(1), ring(2)];
    that([received, received.child]).toMatchPattern([anyOf([expected, expect.anything()]), expected.child]);
  });
  passes('one pattern may serve many lists', (that) => {
    const pattern = unordered([anyNumber(), 1]);
    that([
      [1, 2],
      [3, 1],
    ]).toMatchPattern([pattern, pattern]);
  });
});
