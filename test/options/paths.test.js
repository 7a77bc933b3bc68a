import { fails, passes, refuses } from '../support/verdicts.js';

/** Whether a path reaches the place where `make` puts its argument, as `except` shows. */
const differing = (path, make) => (that) => that(make(1)).toMatchPattern(make(2), { except: [path] });
const selects = (path, place, make) => passes(`${String(path)} selects ${place}`, differing(path, make));
const misses = (path, place, make) => fails(`${String(path)} does not select ${place}`, differing(path, make));

describe('keys', () => {
  selects('id', 'that key', (id) => ({ id }));
  misses('id', 'a key that ends in it', (userid) => ({ userid }));
  misses('id', 'a key that starts with it', (identity) => ({ identity }));
  misses('id', 'that key further down', (id) => ({ author: { id } }));
  selects('author.id', 'a nested key', (id) => ({ author: { id } }));
  misses('author.id', 'its last key alone', (id) => ({ id }));
  misses('author.id', 'a sibling', (name) => ({ author: { name } }));
  misses('a.b', 'a key with a dot', (n) => ({ 'a.b': n }));
  selects('author', 'all below it', (id) => ({ author: { posts: [{ id }] } }));
  selects('a.b', "a Map's string keys", (n) => new Map([['a', new Map([['b', n]])]]));
  misses('1', "a Map's number key", (n) => new Map([[1, n]]));
  selects('a.0', 'a key that is a digit', (n) => ({ a: { 0: n } }));
  misses('a.0', 'a position', (n) => ({ a: [n] }));
  selects('date', 'a header', (date) => new Headers({ date }));
  selects('code', "an Error's property", (code) => Object.assign(new Error('e'), { code }));
  selects('message', "an Error's message", (n) => new Error(n));
});

describe('positions', () => {
  selects('at', 'that key of every row', (at) => [{ at }, { at }]);
  selects('at', 'that key in a Set', (at) => new Set([{ at }]));
  selects('at', 'that key in a list of lists', (at) => [[{ at }]]);
  for (const path of ['items.id', 'items[].id', 'items[*].id', 'items.*.id', 'items.[].id']) {
    selects(path, 'a key of the items', (id) => ({ items: [{ id }] }));
    selects(path, "a key of a Set's members", (id) => ({ items: new Set([{ id }]) }));
    misses(path, 'another key of the items', (n) => ({ items: [{ n }] }));
  }
  selects('[].id', 'a key of root rows', (id) => [{ id }]);
  misses('items[].id', 'a key where there is no list', (id) => ({ items: { id } }));
  misses('items[].id', 'a key under another key', (id) => ({ items: { a: { id } } }));
  selects('grid[][].id', 'a key two lists down', (id) => ({ grid: [[{ id }]] }));
  misses('grid[][].id', 'a key one list down', (id) => ({ grid: [{ id }] }));
});

describe('wildcards', () => {
  selects('*.at', 'a key under any one key', (at) => ({ a: { at }, b: { at } }));
  selects('*.at', 'a key under any key of a Map', (at) => new Map([['a', { at }]]));
  misses('*.at', 'a key of the root', (at) => ({ at }));
  misses('*.at', 'a key two levels down', (at) => ({ a: { b: { at } } }));
  selects('*.at', "each row's key", (at) => [{ at }]);
  misses('*.at', 'a key one level inside each row', (at) => [{ a: { at } }]);
  selects('[].*.at', 'a key one level inside each row', (at) => [{ a: { at } }]);
  misses('[].*.at', "each row's key", (at) => [{ at }]);
  selects('meta.*', 'every key there', (n) => ({ meta: { a: n, [`key${n}`]: 0 } }));
  misses('a*', 'a key by its start', (ab) => ({ ab }));
  selects('**.id', 'any depth, none included', (id) => ({ id, a: [{ id, b: new Map([['c', { id }]]) }] }));
  misses('**.id', 'another key', (n) => ({ a: { n } }));
  selects('a.**.id', 'any depth below a key', (id) => ({ a: { id, b: { c: { id } } } }));
  misses('a.**.id', 'a key outside', (id) => ({ b: { id } }));
  selects('**.**.id', 'what one ** does', (id) => ({ id, a: { id } }));
  selects('**.a.b', 'keys that start over', (b) => ({ a: { a: { b } } }));
});

describe('an inner array gives keys literally', () => {
  selects(['a.b', 'c'], 'a key with a dot', (c) => ({ 'a.b': { c } }));
  misses(['a.b'], 'nested keys', (b) => ({ a: { b } }));
  selects(['*'], 'a star', (n) => ({ '*': n }));
  misses(['*'], 'any key', (n) => ({ n }));
  selects(['a[0]', ''], 'brackets and the empty key', (n) => ({ 'a[0]': { '': n } }));
  selects(['a', 'b'], 'through a list', (b) => ({ a: [{ b }] }));
  const mark = Symbol('mark');
  passes(
    'a symbol',
    differing([mark], (n) => ({ [mark]: n })),
  );
  fails(
    'a failure quotes it',
    differing(['x.y', 'z'], (n) => ({ n })),
    '["x.y", "z"] in except',
  );
});

describe('malformed paths', () => {
  const malformed = {
    'a numbered position': ['items[0]', 'items[12].id', '[3]', 'a[][1]'],
    'an empty step': ['a..b', '.a', 'a.'],
    'is malformed': ['a[', 'a]', 'a[b]', 'a[]b', 'a[[]]'],
  };
  for (const option of ['except', 'only', 'ignoreOrder', 'within']) {
    const given = (path) => (that) =>
      that({}).toMatchPattern({}, { [option]: option === 'within' ? { [path]: 1 } : path });
    for (const [advice, paths] of Object.entries(malformed)) {
      for (const path of paths) refuses(`${option}: ${path}`, given(path), `the path "${path}" in ${option}`, advice);
    }
    if (option !== 'except' && option !== 'only') continue;
    for (const path of ['items[]', 'a.b.c[*]', '[]']) refuses(`${option}: ${path}`, given(path), 'ends in []');
    for (const [at, keys] of [[], ['a', 0], [['a']]].entries())
      refuses(`${option}: bad literal keys ${at + 1}`, given([keys]), 'string or symbol keys');
  }
  refuses('an empty path', (that) => that({}).toMatchPattern({}, { except: '' }), 'empty step');
  refuses('** in only', (that) => that({ id: 1 }).toMatchPattern({ id: 1 }, { only: '**.id' }), 'has **');
  refuses('** alone in except', (that) => that(1).toMatchPattern(2, { except: '**' }), 'would ignore everything');
});
