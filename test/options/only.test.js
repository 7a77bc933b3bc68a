import {
  absent,
  allOf,
  anyNumber,
  anyOf,
  containing,
  containingNone,
  each,
  exact,
  instanceOf,
  jsonString,
  noneOf,
  optional,
  ordered,
  partial,
  recordOf,
  subsetOf,
  unordered,
  via,
  withOptions,
} from 'expect-unordered';
import { Map as ImmutableMap, List } from 'immutable';
import { fails, passes, refuses, table, tellsApart } from '../support/verdicts.js';

const options = { only: 'value.a' };
const map = (fields) => new Map(Object.entries(fields));
const under = (only, received, expected, more) => (that) => that(received).toMatchPattern(expected, { only, ...more });

class Pair {
  #a;
  #b;
  constructor(a, b) {
    this.#a = a;
    this.#b = b;
  }
  get a() {
    return this.#a;
  }
  get b() {
    return this.#b;
  }
}

table(
  'one key',
  { a: 1, b: 1 },
  { options, yes: [{ a: 1, b: 2 }, { a: 1 }, { a: 1, ab: 1 }], no: [{ a: 2, b: 1 }, { b: 1 }] },
);
table(
  'all below it is compared',
  { a: { x: 1 } },
  { options, yes: [{ a: { x: 1 } }], no: [{ a: { x: 2 } }, { a: { x: 1, y: 1 } }] },
);
table(
  'several paths',
  { a: 1, b: { x: 1, y: 1 }, c: 1 },
  {
    options: { only: ['value.a', 'value.b.x'] },
    yes: [{ a: 1, b: { x: 1 } }],
    no: [{ a: 2, b: { x: 1 } }, { a: 1, b: { x: 2 } }, { a: 1 }],
  },
);
table(
  'a path and one below it',
  { a: { x: 1, y: 1 } },
  { options: { only: ['value.a.x', 'value.a'] }, yes: [{ a: { x: 1, y: 1 }, b: 1 }], no: [{ a: { x: 1, y: 2 } }] },
);
table(
  'a wildcard',
  { p: { a: 1, b: 1 }, q: { a: 2 } },
  {
    options: { only: 'value.*.a' },
    yes: [{ p: { a: 1 }, q: { a: 2, b: 2 } }],
    no: [{ p: { a: 1 }, q: { a: 3 } }, { p: { a: 1 } }, { p: { a: 1 }, q: { a: 2 }, r: { a: 3 } }],
  },
);
table('a wildcard beside a getter', new Pair(1, 2), {
  options: { only: ['value.*.x', 'value.a'] },
  yes: [new Pair(1, 3)],
  no: [new Pair(2, 2)],
});

describe('keys are read as partial reads them', () => {
  table(
    'on the received side',
    { a: '1' },
    {
      options,
      yes: [new Pair('1', 2), map({ a: '1', b: 2 }), new Headers({ a: '1' })],
      no: [new Pair('2', 2), map({ b: 1 }), [{ a: '1' }]],
    },
  );
  table('on the expected side', new Pair(1, 2), {
    options,
    yes: [new Pair(1, 3), { a: 1 }],
    no: [new Pair(2, 2), Object.assign([], { a: 1 })],
  });
  table('in an expected Map', map({ a: 1, b: 1 }), {
    options,
    yes: [map({ a: 1, c: 2 })],
    no: [map({ a: 2, b: 1 }), map({ b: 1 })],
  });
  table('in an expected Error', new Error('full'), {
    options: { only: 'value.message' },
    yes: [new TypeError('full')],
    no: [new Error('empty')],
  });
  table("an Error's hidden key", Object.defineProperty(new Error('x'), 'a', { value: 1 }), {
    options,
    yes: [Object.assign(new Error('y'), { a: 1 })],
    no: [Object.assign(new Error('x'), { a: 2 })],
  });
  table("an Error's keys under a wildcard", new Error('full'), {
    options: { only: 'value.*' },
    yes: [new Error('full')],
    no: [new Error('empty')],
  });
});

describe('a key that one side lacks', () => {
  for (const more of [{}, { partial: true }]) {
    const suffix = more.partial ? ', under partial too' : '';
    fails(`the received side${suffix}`, under('a', [{ a: 1 }, {}], [{ a: 1 }, { a: 2 }], more), 'missing');
    fails(`the expected side${suffix}`, under('a', [{ a: 1 }, { a: 2 }], [{ a: 1 }, {}], more), 'unexpected');
    fails(
      `an expected Map${suffix}`,
      under('a', [map({ a: 1 }), map({ a: 2 })], [map({ a: 1 }), map({})], more),
      'unexpected',
    );
    fails(`one listed as undefined${suffix}`, under('a', {}, { a: undefined }, more));
  }
  passes('both sides', under('a', [{ a: 1 }, { b: 1 }], [{ a: 1 }, { b: 2 }]));
  table('absent applies', { a: absent() }, { options, yes: [{ b: 1 }], no: [{ a: 1 }] });
  table('optional applies', { a: optional(1) }, { options, yes: [{}, { a: 1 }], no: [{ a: 2 }] });
});

describe('on the way', () => {
  table('lists keep their length and order', [{ a: 1 }, { a: 2 }], {
    options,
    yes: [[{ a: 1, b: 1 }, { a: 2 }]],
    no: [[{ a: 1 }], [{ a: 2 }, { a: 1 }]],
  });
  table('null is compared as it is', [{ a: 1 }, null], {
    options,
    yes: [[{ a: 1 }, null]],
    no: [
      [{ a: 1 }, {}],
      [{ a: 1 }, 0],
      [null, null],
    ],
  });
  table('so is a number', 5, { options, yes: [5], no: [6, { a: 5 }] });
  table('and a Date', new Date(5), { options, yes: [new Date(5)], no: [new Date(6)] });
  table('and a keyless instance without the key', [{ x: 1 }, new Pair(1, 2)], {
    options: { only: 'value.x' },
    yes: [[{ x: 1 }, new Pair(1, 2)]],
    no: [[{ x: 1 }, new Pair(1, 3)]],
  });
});

describe('a key that no expected object has is a usage error', () => {
  const row = { colour: 'red' };
  const holders = {
    'an object': row,
    rows: [null, row, { size: 1 }],
    'a Set': new Set([row]),
    'an iterator': [row].values(),
    'a Map': map(row),
    URLSearchParams: new URLSearchParams(row),
    'an Error': Object.assign(new Error('e'), row),
    'an Immutable List': List([row]),
    'an Immutable Map': ImmutableMap(row),
    partial: partial(row),
    unordered: unordered([row]),
    ordered: ordered([row]),
    each: each(row),
    containing: containing([row]),
    'containing, as entries': containing(row),
    containingNone: containingNone([row]),
    subsetOf: subsetOf([row]),
    optional: optional(row),
    anyOf: anyOf([null, row]),
    allOf: allOf([row]),
    noneOf: noneOf([row]),
    instanceOf: instanceOf(Object, row),
    withOptions: withOptions(row, { strict: true }),
    via: via(Object, row),
    jsonString: jsonString(row),
    'toJSON, under the json of a pattern': withOptions({ toJSON: () => row }, { json: true }),
  };
  for (const [name, expected] of Object.entries(holders)) {
    refuses(`in ${name}`, under('color', 7, expected), '"color" in only', 'Did you mean "colour"?');
    test(`the right key in ${name} is none`, () => {
      expect(() => withOptions(expected, { only: 'colour' })).not.toThrow();
    });
  }
  refuses('in a keyless instance', under('c', 7, new Pair(1, 2)), 'has the key "c"');
  refuses('in recordOf', under('any.color', 7, recordOf(/./, row)), 'Did you mean "colour"?');
  refuses('in recordOf, under a wildcard', under('*.color', 7, recordOf(/./, row)), 'Did you mean "colour"?');
  refuses('at the first step', under('usr.colour', 7, { user: row }), 'has the key "usr"', 'Did you mean "user"?');
  refuses('at the last step', under('user.color', 7, { user: row }), 'has the key "color"');
  refuses('after a wildcard', under('*.color', 7, { user: row }), 'has the key "color"');
  refuses('after a position', under('rows[].color', 7, { rows: [row] }), 'has the key "color"');
  refuses('beside a right path', under(['colour', 'weight'], row, row), '"weight"', 'Name a key');
  refuses('though the received value has it', under('size', { size: 1 }, row), 'has the key "size"');
  refuses('one that only Object.prototype gives', under('toString', row, row), 'has the key "toString"');
  refuses('[] where there is no list', under('user[].colour', 7, { user: row }), 'Leave the [] out');
  refuses(
    'without json, in what toJSON hides',
    under('colour', 7, { a: 1, toJSON: () => row }),
    'has the key "colour"',
  );
  refuses('through toJSON', under('a', 7, { a: 1, toJSON: () => row }, { json: true }), 'has the key "a"');
  refuses('in toContainNone', (that) => that([]).toContainNone([row], { only: 'color' }), 'Did you mean "colour"?');
  refuses(
    'in the entries of toContainAll',
    (that) => that(row).toContainAll(row, { only: 'color' }),
    'Did you mean "colour"?',
  );
  refuses('when a pattern is built', () => partial(row, { only: 'color' }), 'partial: the path "color"');
  refuses(
    'the closest key is offered',
    under('abcd', 7, { abxy: 1, abcx: 1, abcy: 1, xbxd: 1, [Symbol('s')]: 1 }),
    'Did you mean "abcx"?',
  );
  refuses(
    'in a cycle',
    (that) => {
      const loop = [row];
      loop.push(loop);
      that(7).toMatchPattern(loop, { only: 'color' });
    },
    'has the key "color"',
  );
});

describe('no usage error', () => {
  passes('where expected has no objects', under('a', [], []));
  passes('where a list on the way is empty', under('rows.a', { rows: [] }, { rows: [] }));
  passes(
    'where one list on the way is empty, and its sibling is an object',
    under('*[].a', { p: [], q: {} }, { p: [], q: {} }),
  );
  passes('where a wildcard meets no key', under('*', {}, {}));
  passes('where a pattern without parts stands', under('a.b', { a: 1 }, { a: anyNumber() }));
  passes('where a class has no fields', under('a', new Pair(1, 2), instanceOf(Pair)));
  passes('for a key that only toJSON gives', under('a', { a: 1 }, { toJSON: () => ({ a: 1, b: 2 }) }, { json: true }));
  passes('inside exact', under('a', { b: 1 }, exact({ b: 1 })));
  fails('which compares everything', under('a', { a: 1, b: 2 }, exact({ a: 1, b: 1 })));
});

describe("a pattern's only narrows the outer one", () => {
  table('to the keys that both name', withOptions({ a: 1, b: 1, c: 1 }, { only: ['b', 'c'] }), {
    options: { only: ['value.a', 'value.b'] },
    yes: [{ a: 2, b: 1, c: 2 }],
    no: [{ a: 1, b: 2, c: 1 }],
  });
  table('below the end of the outer path', withOptions({ a: 1, b: 1 }, { only: 'a' }), {
    options: { only: 'value' },
    yes: [{ a: 1, b: 2 }],
    no: [{ a: 2, b: 1 }],
  });
  table('below the end of its own path', withOptions({ a: { x: 1, y: 1 } }, { only: 'a' }), {
    options: { only: 'value.a.x' },
    yes: [{ a: { x: 1, y: 2 } }],
    no: [{ a: { x: 2, y: 1 } }],
  });
});

tellsApart(
  'rows by one key',
  (n) => ({ a: n, b: n }),
  (n) => ({ a: n, b: -1 - n }),
  options,
);
tellsApart(
  'rows by one getter',
  (n) => new Pair(n, n),
  (n) => new Pair(n, -1 - n),
  options,
);

table('a getter, beside a key that only other items have', [{ x: 1 }, new Pair(1, 2)], {
  options: { only: ['value.x', 'value.a'] },
  yes: [[{ x: 1 }, new Pair(1, 3)]],
  no: [[{ x: 1 }, new Pair(3, 2)]],
});
