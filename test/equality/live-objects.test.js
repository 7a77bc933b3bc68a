// Objects that answer by running code: observables, iterables that rewind, getters that throw.
import { containingNone, each, partial, unordered } from 'expect-unordered';
import { List } from 'immutable';
import { observable } from 'mobx';
import { listOf, shuffle } from '../support/data.js';
import { fails, failsBothWays, passes, propagates, refuses, table, tellsApart } from '../support/verdicts.js';

describe('MobX', () => {
  tellsApart(
    'a Set, in any order',
    (n) => observable.set([n, 'a']),
    (n) => new Set(['a', n]),
  );
  tellsApart(
    'a Map, in any order',
    (n) => new Map(Object.entries({ a: 0, n })),
    (n) => observable.map({ n, a: 0 }),
  );
  tellsApart(
    'an object with an array',
    (n) => observable({ list: [n] }),
    (n) => ({ list: [n] }),
  );
  table('a Map is read by key', partial({ a: 1 }), { yes: [observable.map({ a: 1, b: 2 })], no: [observable.map()] });
  passes('a change in a Map', (that) => {
    const map = observable.map({ a: { n: 1 } });
    that(() => map.get('a').n++).toChangeValue(() => map);
  });
  table('a tag alone makes no Set', new Set(), { no: [Object.create({ [Symbol.toStringTag]: 'Set', has() {} })] });
});

describe('an iterable that rewinds', () => {
  function tapeOf(items, isOwnIterator) {
    let at = 0;
    const cursor = { next: () => (at < items.length ? { value: items[at++] } : { done: true }) };
    const tape = isOwnIterator ? cursor : {};
    tape[Symbol.iterator] = () => {
      at = 0;
      return cursor;
    };
    return tape;
  }
  test.each([true, false])('is read afresh, as its own iterator: %s', (isOwnIterator) => {
    const items = ['a'];
    const tape = tapeOf(items, isOwnIterator);
    expect(tape).toContainNone(['b']);
    items.push('b');
    expect(tape).not.toContainNone(['b']);
    items.length = 0;
    expect(tape).toMatchUnordered([]);
    expect(() => items.push('c')).toChangeValue(() => [...tape]);
  });
  test('one that hands out a used-up iterator is remembered', () => {
    const iterator = ['a'].values();
    const stream = { [Symbol.iterator]: () => iterator };
    for (let round = 0; round < 3; round++) expect(stream).toMatchUnordered(['a']);
  });
});

describe('a getter that throws', () => {
  const outcome = (n, raise = () => JSON.parse('')) => ({
    ok: n % 3 > 0,
    get value() {
      return this.ok ? n : raise();
    },
  });
  passes('is harmless where only the index reads it', (that) =>
    that(shuffle(listOf(40, (n) => outcome(n)))).toMatchUnordered(
      listOf(40, (n) => partial(n % 3 > 0 ? { ok: true, value: n } : { ok: false })),
    ),
  );
  propagates('comes out where the comparison does', (that, raise) =>
    that(outcome(0, raise)).toMatchPartial({ value: 0 }),
  );
});

describe('one bare forbidden item that could never be found', () => {
  const promise = Promise.resolve([1]);
  refuses('a promise', (that) => that([1]).toContainNone(promise), 'await');
  refuses('inside a pattern', (that) => that({ a: [1] }).toMatchPattern({ a: containingNone(promise) }), 'await');
  failsBothWays('in a list it counts against the test', (that) =>
    that([[1]]).toMatchPattern(each(containingNone(promise))),
  );
  refuses('a List', (that) => that([1]).toContainNone(List([1])), '[...items]');
  refuses('a Map', (that) => that([{ a: 1 }]).toContainNone(new Map([['a', 1]])), '[...items]');
  fails('a promise among promises', (that) => that([1, promise]).toContainNone(promise));
  fails('a List among Lists', (that) => that([1, List([1])]).toContainNone(List([1])));
  passes('an empty list', (that) => that([]).toContainNone(promise));
});

describe('only, on a model', () => {
  class Model {
    constructor(id) {
      this._id = id;
    }
    total() {}
    get handler() {
      return this._id === 1 ? Math.min : Math.max;
    }
    toJSON() {
      return { id: this._id };
    }
  }
  const pair = (that, only, options) =>
    that([new Model(1)]).toMatchPattern(unordered([new Model(2)], { only }), options);
  refuses('may not end at a method', (that) => pair(that, 'total'), 'is a method');
  refuses('nor go through one', (that) => pair(that, 'total.name'), 'is a method');
  refuses('nor beside a key', (that) => pair(that, ['_id', 'total']), 'is a method');
  fails('takes a getter that gives a function', (that) => pair(that, 'handler'), '.handler');
  fails('takes a key that an outer json supplies', (that) => pair(that, 'id', { json: true }));
  refuses('but not without it', (that) => pair(that, 'id'), 'would compare nothing');
  refuses('nor one that it hides', (that) => pair(that, '_id', { json: true }), 'would compare nothing');
});
