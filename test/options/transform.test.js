import {
  anyString,
  containing,
  each,
  exact,
  instanceOf,
  jsonString,
  partial,
  recordOf,
  unordered,
  via,
  withOptions,
} from 'expect-unordered';
import { Duration } from 'luxon';
import { listOf } from '../support/data.js';
import { fails, passes, propagates, refuses, table, tellsApart } from '../support/verdicts.js';

const span = (seconds) => Duration.fromObject({ seconds });
const byClass = { transform: [[Duration, (value) => value.toMillis()]] };
const at = (path, apply, others) => ({ transform: [[path, apply]], ...others });
const split = at('value', (text) => text.split(','));
const never = () => {
  throw new Error('should not be called');
};

table('by class, at any depth', [new Map([['a', span(60)]])], {
  options: byClass,
  yes: [[new Map([['a', Duration.fromObject({ minutes: 1 })]])], [new Map([['a', 60_000]])]],
  no: [[new Map([['a', span(61)]])]],
});
table("not a Map's keys", new Map([[1000, 0]]), { options: byClass, no: [new Map([[span(1), 0]])] });
table(
  'by path, and not below it',
  { a: 1, b: { a: 1 } },
  {
    options: at('value.a', Math.abs),
    yes: [{ a: -1, b: { a: 1 } }],
    no: [{ a: 1, b: { a: -1 } }],
  },
);
table('a path to a list gets the list', [1, 2], {
  options: at('value', (list) => list.length),
  yes: [[3, 4]],
  no: [[1]],
});
table('and [] its items', [1, 2], { options: at('value[]', Math.abs), yes: [[-1, 2]], no: [[2, 1]] });
table('by a RegExp', { paidAt: 1 }, { options: at(/At$/, Math.sign), yes: [{ paidAt: 9 }], no: [{ paidAt: -1 }] });
table('the first entry that applies', 1, {
  options: {
    transform: [
      [Date, never],
      ['value', Math.abs],
      ['value', never],
    ],
  },
  yes: [-1],
});
table("a pattern's own come first", withOptions({ a: 1 }, at('a', Math.abs)), {
  options: at('value.a', never),
  yes: [{ a: -1 }],
});
table('once at each place', withOptions(partial(6), {}), { options: at('value', (n) => n >> 1), yes: [7], no: [4] });
table('before json', span(1), {
  options: { transform: [[Duration, (value) => new Date(value.toMillis())]], json: true },
  yes: ['1970-01-01T00:00:01.000Z'],
});
table('options go on into the result', 'a,b', {
  options: { ...split, ignoreOrder: true, ignoreCase: true },
  yes: ['B,a'],
  no: ['a,a'],
});
table('and apply to it', span(1), {
  options: { ...byClass, within: 500, strict: true },
  yes: [span(1.5), 999],
  no: [span(2)],
});
table('exact switches it off', exact(span(1)), { options: byClass, no: [1000] });

describe('is never handed', () => {
  const options = at('value.a', never);
  table('null', { a: null }, { options, yes: [{ a: null }], no: [{ a: undefined }, {}] });
  table('undefined', { a: undefined }, { options, yes: [{}], no: [{ a: null }] });
  table("a runner's matcher", { a: expect.any(String) }, { options, yes: [{ a: 'x' }], no: [{}] });
  table('an expected RegExp', /^A$/, { options: at('value', (text) => text.toUpperCase()), yes: ['a'], no: ['b'] });
});

describe('patterns', () => {
  for (const [name, pattern] of Object.entries({
    unordered: unordered(['b', 'a']),
    containing: containing('b'),
    each: each(/^[ab]$/),
  }))
    table(`${name} sees the result`, pattern, { options: split, yes: ['a,b'], no: ['a,c'] });
  table('so does recordOf', recordOf('a', 1), { options: at('value', JSON.parse), yes: ['{"a":1}'], no: ['{"a":2}'] });
  table('anyString sees it raw', anyString(), { options: at('value', never), yes: ['a'] });
  table('so does instanceOf', instanceOf(Duration, { seconds: 1 }), { options: byClass, yes: [span(1)], no: [1000] });
  table(
    'so does via',
    via((value) => value.seconds, 1),
    { options: byClass, yes: [span(1)] },
  );
  table('so does jsonString', jsonString({ a: 1 }), { options: at('value.a', Math.abs), yes: ['{"a":-1}'] });
});

propagates('an error in the function', (that, raise) => that([{ a: 1 }]).toMatchUnordered([{ a: 1 }], at('a', raise)));
for (const length of [1, 40]) {
  const rows = listOf(length, (a) => ({ a }));
  propagates(`also among ${length} forbidden rows`, (that, raise) => that(rows).toContainNone(rows, at('a', raise)));
  refuses(
    `a result of undefined, in ${length} rows`,
    (that) =>
      that(rows).toMatchUnordered(
        rows,
        at('a', (a) => a.typo),
      ),
    'returned undefined',
  );
}
refuses(
  'a promise',
  (that) =>
    that({ a: 1 }).toMatchPattern(
      { a: 2 },
      at('a', async () => never()),
    ),
  'promise',
);
for (const transform of [
  Math.abs,
  ['a', Math.abs],
  [['a']],
  [['a', 'b']],
  [[() => {}, Math.abs]],
  [[1, Math.abs]],
  { a: Math.abs },
])
  refuses('a bad entry', (that) => that(1).toMatchPattern(1, { transform }), 'transform must be');
refuses('a bad path', (that) => that(1).toMatchPattern(1, at('a[0]', Math.abs)), 'numbered position');
fails(
  'a path that selects nothing is told',
  (that) => that({ a: 1 }).toMatchPattern({ a: 2 }, at('b', never)),
  'selects nothing',
);
passes('a path may end at a list matcher', (that) =>
  that({ a: 'x,y' }).toMatchUnordered(
    { a: 'y,x' },
    at('a', (text) => text.split(',')),
  ),
);

tellsApart('in long lists, by class', span, (n) => Duration.fromMillis(n * 1000), byClass);
tellsApart(
  'by path',
  (n) => `${n},x`,
  (n) => `x,${n}`,
  { ...split, ignoreOrder: 'value' },
);
tellsApart(
  'in some rows only',
  (n) => ({ a: n % 2 ? -n : n }),
  (n) => (n % 2 ? withOptions({ a: n }, at('a', Math.abs)) : { a: n }),
);

describe('the class of a primitive', () => {
  table('String', ['\u00e9', 1], {
    options: at(String, (text) => text.normalize()),
    yes: [['e\u0301', 1]],
    no: [['e', 1]],
  });
  table('Number', [1, '1.2', 1n], {
    options: at(Number, Math.round),
    yes: [[1.2, '1.2', 1n]],
    no: [[1, '1', 1n]],
  });
  table('BigInt', '7', { options: at(BigInt, String), yes: [7n], no: [7] });
  table('Boolean', 1, { options: at(Boolean, Number), yes: [true], no: [false, '1'] });
  passes('Object selects none', (that) => that(1).toMatchPattern(1, at(Object, never)));
  tellsApart(
    'in rows',
    (n) => n + 0.2,
    (n) => n,
    at(Number, Math.round),
  );
  tellsApart(
    'in a typed array',
    (n) => Float64Array.of(n + 0.2),
    (n) => Float64Array.of(n),
    at(Number, Math.round),
  );
  test.each([[[1]], [Float64Array.of(1)]])('decides what is a change in %o', (list) => {
    const add = (amount) => () => list.fill(list[0] + amount);
    expect(add(0.1)).not.toChangeValue(() => list, at(Number, Math.round));
    expect(add(1)).toChangeValue(() => list, at(Number, Math.round));
  });
});
