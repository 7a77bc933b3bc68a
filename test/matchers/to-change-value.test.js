import { anyNumber, containing } from 'expect-unordered';
import { Map as ImmutableMap, Set as ImmutableSet, List, OrderedMap } from 'immutable';
import { fails, failsBothWays, messageOf, passes, propagates, refuses } from '../support/verdicts.js';

/** Asserts on a value that goes from `before` to `after`. */
function going(that, before, after, options) {
  let value = before;
  return that(() => {
    value = after;
  }).toChangeValue(() => value, options);
}

const noop = () => {};

describe('without options', () => {
  passes('a new value', (that) => going(that, 1, 2));
  passes('from undefined', (that) => going(that, undefined, null));
  passes('0 to -0', (that) => going(that, 0, -0));
  fails('the same value', (that) => going(that, 41, 41), 'did not change', '41');
  fails('NaN stays NaN', (that) => going(that, Number.NaN, Number.NaN));
  passes('a RegExp is data, and not the string that it finds', (that) => going(that, /a/, 'a'));
  passes('a pattern is data too', (that) => going(that, anyNumber(), 1));

  test('it reads, calls once, and reads again', () => {
    const calls = [];
    expect(() => calls.push('act')).toChangeValue(() => calls.push('read'));
    expect(calls).toEqual(['read', 'act', 'read']);
  });

  propagates('an error of the function', (that, raise) => that(raise).toChangeValue(() => 1));
  propagates('an error of read', (that, raise) => that(noop).toChangeValue(raise));
});

describe('from and to', () => {
  test('both as values', () => going(expect, 'draft', 'sent', { from: 'draft', to: 'sent' }));
  test('both as patterns', () => going(expect, [], ['a', 'b'], { from: expect.any(Array), to: containing('b') }));
  test('both as undefined', () => {
    going(expect, undefined, 1, { from: undefined });
    going(expect, 1, undefined, { to: undefined });
  });
  passes('a right from', (that) => going(that, 1, 2, { from: 1 }));
  fails('a right from and no change', (that) => going(that, 1, 1, { from: 1 }));
  failsBothWays('a wrong from', (that) => going(that, 11, 2, { from: 55 }), 'from', '11', '55');
  failsBothWays('a wrong from and no change', (that) => going(that, 11, 11, { from: 55 }), 'from');
  failsBothWays('from: undefined counts', (that) => going(that, 1, 2, { from: undefined }), 'from');

  test('a wrong to', async () => {
    expect(await messageOf(() => going(expect, 1, { n: 22 }, { to: { n: 33 } }))).toMatch(/\.n.*33.*22/);
  });
  test('to: undefined counts', async () => {
    expect(await messageOf(() => going(expect, 1, 2, { to: undefined }))).toContain('the option to');
  });
  test('a value that matched to all along', async () => {
    expect(await messageOf(() => going(expect, 1, 1, { to: 1 }))).toContain('did not change');
  });
  test('the function is not called after a wrong from', async () => {
    let calls = 0;
    await messageOf(() => expect(() => calls++).toChangeValue(() => 1, { from: 2 }));
    expect(calls).toBe(0);
  });
  test('from is checked before a change in place', () => {
    const list = [1];
    expect(() => list.push(2)).toChangeValue(() => list, { from: [1], to: [1, 2] });
  });
});

describe('by', () => {
  for (const [before, after, by] of [
    [1, 3, 2],
    [3, 1, -2],
    [1n, 3n, 2n],
    [0.1, 0.3, 0.2],
    [1, 1.1, 0.1],
    [2n ** 70n, 2n ** 70n + 1n, 1n],
  ]) {
    test(`${before} to ${after} is by ${by}`, () => going(expect, before, after, { by }));
  }
  const wrong = [
    [1, 4, 2],
    [1, 3, -2],
    [1, 3, 2n],
    [1n, 3n, 2],
    [1n, 4n, 2n],
    [1, 3n, 2],
    ['1', 3, 2],
    [1, '3', 2],
    [null, 2, 2],
    [0.1, 0.300001, 0.2],
    [2 ** 52, 2 ** 52 + 2, 1],
    [1, Number.POSITIVE_INFINITY, 1],
  ];
  for (const [before, after, by] of wrong) {
    test(`${typeof before} ${before} to ${typeof after} ${after} is not by ${typeof by} ${by}`, async () => {
      expect(await messageOf(() => going(expect, before, after, { by }))).toContain('should change by');
    });
  }
  test('to must hold beside it', async () => {
    going(expect, 1, 3, { from: 1, to: 3, by: 2 });
    expect(await messageOf(() => going(expect, 1, 3, { to: 4, by: 2 }))).toContain('the option to');
  });
  passes('by: undefined is not set', (that) => going(that, 1, 9, { by: undefined }));
  for (const by of [0, -0, 0n, Number.NaN, Number.POSITIVE_INFINITY, '1', null]) {
    refuses(`by: ${typeof by} ${by}`, (that) => going(that, 1, 2, { by }), 'by', 'other than zero');
  }
});

describe('the snapshot', () => {
  class Meter {
    #count = 0;
    get reading() {
      return { count: this.#count };
    }
    tick() {
      this.#count++;
    }
  }
  class Stamp {
    #time = 0;
    toJSON() {
      return new Date(this.#time).toISOString();
    }
    tick() {
      this.#time++;
    }
  }
  class Pile {
    #items = [{ n: 1 }];
    label = 'a';
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  const mark = Symbol('mark');
  const ring = () => {
    const node = { n: 1 };
    return Object.assign(node, { next: [new Set([new Map([['back', node]])])] });
  };
  const changes = {
    'a nested field': [() => ({ a: { b: 1 } }), (value) => value.a.b++],
    'a symbol key': [() => ({ [mark]: 1 }), (value) => value[mark]++],
    'an array': [() => [1], (value) => value.push(2)],
    "an array's order": [() => [1, 2], (value) => value.reverse()],
    "an array's item": [() => [{ n: 1 }], (value) => value[0].n++],
    'a Set': [() => new Set([1]), (value) => value.add(2)],
    "a Set's member": [() => new Set([{ n: 1 }]), (value) => [...value][0].n++],
    "a Map's value": [() => new Map([['k', { n: 1 }]]), (value) => value.get('k').n++],
    "a Map's key": [() => new Map([[{ n: 1 }, 1]]), (value) => [...value.keys()][0].n++],
    'a Date': [() => new Date(0), (value) => value.setTime(1)],
    'a Buffer': [() => Buffer.of(1), (value) => value.fill(2)],
    'an ArrayBuffer': [() => new ArrayBuffer(2), (value) => new Uint8Array(value).fill(2)],
    'an Error': [() => new Error('a'), (value) => Object.assign(value, { message: 'b' })],
    'a URL': [() => new URL('file:///a'), (value) => Object.assign(value, { hash: 'b' })],
    Headers: [() => new Headers({ a: '1' }), (value) => value.set('a', '2')],
    'private state behind a getter': [() => new Meter(), (value) => value.tick()],
    'an instant object': [() => new Stamp(), (value) => value.tick()],
    "an iterable's item": [() => new Pile(), (value) => [...value][0].n++],
    "an iterable's field": [() => new Pile(), (value) => Object.assign(value, { label: 'b' })],
    'an item of an Immutable List': [() => List([{ n: 1 }]), (value) => value.first().n++],
    'a value of an Immutable Map': [() => ImmutableMap({ k: { n: 1 } }), (value) => value.first().n++],
    'a cycle': [ring, (value) => value.n++],
    'a field beside a function, a RegExp and a box': [
      () => ({ noop, text: /a/, box: Object(1), n: 1 }),
      (value) => value.n++,
    ],
  };
  for (const [name, [make, change]] of Object.entries(changes)) {
    passes(`sees a change in place to ${name}`, (that) => {
      const value = make();
      that(() => void change(value)).toChangeValue(() => value);
    });
    fails(`takes an equal copy for no change: ${name}`, (that) => going(that, make(), make()), 'did not change');
  }
  passes('another RegExp', (that) => going(that, /a/, /b/));
  passes('another box', (that) => going(that, Object(1), Object(2)));
  passes('another type of the same bytes', (that) => going(that, Uint8Array.of(1), Int8Array.of(1)));
  passes('another class of the same entries', (that) =>
    going(that, new Headers({ a: '1' }), new URLSearchParams('a=1')),
  );
  passes('an OrderedMap in another order', (that) =>
    going(that, OrderedMap({ a: 1, b: 2 }), OrderedMap({ b: 2, a: 1 })),
  );
  fails('a Set in another order', (that) => going(that, new Set([1, 2]), new Set([2, 1])));
  fails('an Immutable Set in another order', (that) => going(that, ImmutableSet([1, 2]), ImmutableSet([2, 1])));

  class Chain {
    #values;
    constructor(values) {
      this.#values = values;
    }
    get value() {
      return this.#values[0];
    }
    get next() {
      return new Chain(this.#values.slice(1));
    }
  }
  passes('getters are read to three levels', (that) => going(that, new Chain([1, 2, 3]), new Chain([1, 2, 9])));
  fails('and no further, since they may never end', (that) =>
    going(that, new Chain([1, 2, 3, 4]), new Chain([1, 2, 3, 9])),
  );

  class Vault {
    open() {}
  }
  for (const hidden of [new WeakMap(), new WeakSet(), Promise.resolve(), new Vault()]) {
    const { name } = hidden.constructor;
    refuses(`a ${name} before the call`, (that) => going(that, { deep: [hidden] }, 1), 'cannot see into', name);
    refuses(`a ${name} after the call`, (that) => going(that, 1, { deep: [hidden] }), 'cannot see into', name);
  }
});

describe('asynchronous functions', () => {
  const later = () => new Promise((resolve) => setImmediate(resolve));
  const slowly = (that, step, options) => {
    let count = 0;
    return that(async () => {
      await later();
      count += step;
    }).toChangeValue(() => count, options);
  };
  passes('the function is awaited', (that) => slowly(that, 1));
  fails('and may change nothing', (that) => slowly(that, 0));
  passes('read is awaited', (that) => {
    let count = 0;
    return that(() => count++).toChangeValue(() => later().then(() => count), { from: 0 });
  });
  fails('two promises of one value are no change', (that) => that(noop).toChangeValue(async () => 1));
  failsBothWays('a wrong from', (that) => that(noop).toChangeValue(async () => 1, { from: 2 }), 'from');
  propagates('a rejection', (that, raise) => that(async () => raise()).toChangeValue(() => 1));

  test('it returns a promise only when a function does', async () => {
    expect(going(expect, 1, 2)?.constructor?.name).not.toBe('Promise');
    expect(() => going(expect, 1, 1)).toThrow('did not change');
    const pending = slowly(expect, 2, { by: 2 });
    expect(typeof pending.then).toBe('function');
    await pending;
  });
});

describe('usage errors', () => {
  for (const options of [{ to: 2 }, { to: undefined }, { by: 1 }]) {
    test(`.not refuses ${Object.entries(options)}`, () => {
      const call = () => expect(noop).not.toChangeValue(() => 1, options);
      expect(call).toThrow(TypeError);
      expect(call).toThrow('unchanged');
    });
  }
  refuses('a value for read', (that) => that(noop).toChangeValue(1), 'read', 'a function');
  refuses('a value for the function', (that) => that(1).toChangeValue(() => 1), 'a function to call');
  refuses('an unknown option', (that) => going(that, 1, 2, { form: 1 }), 'Did you mean "from"?');
  refuses('an option of the other matchers', (that) => going(that, 1, 2, { inOrder: true }), 'no option "inOrder"');
  refuses('a third argument', (that) => that(noop).toChangeValue(() => 1, {}, 2), 'too many arguments');
  refuses('as an asymmetric matcher', (that) => that([noop]).toEqual([expect.toChangeValue(() => 1)]), 'asymmetric');
});

passes('plain objects above an instance do not use up its levels of getters', (that) => {
  class Gauge {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get n() {
      return this.#n;
    }
  }
  const deep = (n) => ({ a: { b: { c: { d: new Gauge(n) } } } });
  return going(that, deep(1), deep(2));
});
