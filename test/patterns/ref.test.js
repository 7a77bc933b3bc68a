import { ObjectId } from 'bson';
import {
  anyOf,
  anyString,
  anywhere,
  containing,
  containingNone,
  each,
  jsonString,
  mismatches,
  noneOf,
  nowhere,
  optional,
  partial,
  recordOf,
  ref,
  subsetOf,
  via,
} from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';
import { listOf } from '../support/data.js';
import { fails, messageOf, passes, refuses } from '../support/verdicts.js';

const x = () => ref('x');
const both = (a, b, options) => (that) => that([a, b]).toMatchPattern([x(), x()], options);

describe('two places', () => {
  for (const value of [0, '', false, Number.NaN, 7n]) passes(`hold ${typeof value} ${value}`, both(value, value));
  passes('hold equal objects', both({ at: new Date(1), tags: ['a'] }, { at: new Date(1), tags: ['a'] }));
  fails('hold two values', both('a', 'b'), 'ref("x")', '"a"', '"b"', '[0]', '[1]');
  fails('hold null', both(null, null));
  fails('hold undefined', both(undefined, undefined));
  fails('are missing', (that) => that({}).toMatchPartial({ a: x(), b: x() }));
  passes('have two names, and one value', (that) => that([1, 1]).toMatchPattern([ref('a'), ref('b')]));
});

describe('options', () => {
  const LOOSER = [
    [1, 1.1, { within: 1 }],
    [1, '1', { numeric: true }],
    ['a', 'A', { ignoreCase: true }],
    [[1, 2], [2, 1], { ignoreOrder: true }],
    [{ a: 1 }, { a: 1, b: 2 }, { partial: true }],
    [{ a: 1 }, { a: 2 }, { except: 'a' }],
    ['a', /a/, {}],
  ];
  for (const [a, b, options] of LOOSER) fails(`${JSON.stringify(options)} does not loosen a link`, both(a, b, options));
  const id = new ObjectId();
  passes('json does', both(id, `${id}`, { json: true }));
  passes('also further in', both({ id }, { id: `${id}` }, { json: true }));
  passes('strict does not tighten it', both({ a: undefined }, {}, { strict: true }));
  passes('transform applies once, at its own path', (that) =>
    that({ a: 1, b: 2 }).toMatchPattern({ a: x(), b: x() }, { transform: [['a', (n) => n + 1]] }),
  );
  passes('expected is compared under them', (that) =>
    that(['A', 'A']).toMatchPattern([ref('x', 'a'), x()], { ignoreCase: true }),
  );
  fails('and counts', (that) => that([1, 1]).toMatchPattern([x(), ref('x', anyString())]), '[1]');
});

describe.each([
  ['each', each(x()), (id) => [id, id]],
  ['via', via((path) => path.slice(1), x()), (id) => `/${id}`],
  ['jsonString', jsonString({ id: x() }), (id) => JSON.stringify({ id })],
  ['optional', optional(x()), (id) => id],
  ['anyOf', anyOf([null, x()]), (id) => id],
  ['containing', containing([x()]), (id) => ['a', id, 'b']],
  ['subsetOf', subsetOf([x(), 'a']), (id) => ['a', id]],
  ['anywhere', anywhere({ id: x() }), (id) => [{ id: 'a' }, [{ id }]]],
  ['recordOf', recordOf(x(), 1), (id) => ({ [id]: 1 })],
  ["a Map's key", new Map([[x(), 1]]), (id) => new Map([[id, 1]])],
  ['a Set', new Set([x(), 'a']), (id) => new Set(['a', id])],
])('inside %s', (_, inner, make) => {
  const check = (id) => (that) => that({ inner: make(id), id: 'k' }).toMatchPattern({ inner, id: x() });
  passes('it is linked', check('k'));
  fails('to no other value', check('z'), 'ref("x")', 'inner', '.id');
});

passes('an alternative that is given up binds nothing', (that) =>
  that([{ a: 1, b: [2] }, 2]).toMatchPartial([anyOf([{ a: x(), b: [0] }, { b: [x()] }]), x()]),
);

describe('names belong to one assertion', () => {
  const pair = [x(), x()];
  test('in a matcher, mismatches and assertMatch', () => {
    for (const n of [1, 2]) {
      expect([n, n]).toMatchPattern(pair);
      assertMatch([n, n], pair);
      expect(mismatches([n, n], pair)).toEqual([]);
    }
    expect(mismatches([1, 2], pair)).toMatchPartial([{ path: [1] }]);
    expect(() => assertMatch([1, 2], pair)).toThrow('ref("x")');
  });

  test('from and to have their own', () => {
    const box = [1, 1];
    expect(() => box.fill(2)).toChangeValue(() => box, { from: pair, to: pair });
    expect(() => expect(() => box.fill(3, 1)).toChangeValue(() => box, { to: pair })).toThrow('ref("x")');
  });
});

describe('rows in any order', () => {
  test('the odd one of many is blamed, even if it is the first', async () => {
    const lines = listOf(2000, (n) => ({ request: n === 0 ? 'odd' : 'usual' }));
    expect(await messageOf(() => expect(lines).toMatchPattern(each({ request: x() })))).toMatch(/"odd"\s+here/);
  });

  test('an option is advised only if the links hold with it', async () => {
    const advice = (received) => messageOf(() => expect(received).toMatchPattern({ a: x(), b: x() }));
    expect(await advice({ a: 1, b: 1, c: 0 })).toMatch('partial: true');
    expect(await advice({ a: 1, b: 2, c: 0 })).not.toMatch('partial: true');
  });
});

describe('usage errors', () => {
  class Row {
    constructor(id) {
      this.id = id;
    }

    save() {}
  }
  refuses('without a name', (that) => that(1).toMatchPattern(ref()), "ref('order')");
  refuses('under noneOf', (that) => that(1).toMatchPattern(anyOf([1, noneOf([{ a: x() }])])), 'under noneOf');
  refuses('under two of them', (that) => that(1).toMatchPattern(noneOf([noneOf([x()])])), 'under noneOf');
  refuses('under nowhere', (that) => that({}).toMatchPattern(nowhere(partial({ a: x() }))), 'under nowhere');
  refuses('under containingNone', (that) => that([]).toMatchPattern(containingNone([x()])), 'under containingNone');
  refuses('under toContainNone', (that) => that([]).toContainNone([{ a: x() }]), 'under toContainNone');
  refuses('there, inside an instance', (that) => that([new Row(1)]).toContainNone([new Row(x())]), 'under a negation');
  refuses('under times', (that) => that([]).toContainAll([x()], { times: 1 }), 'under times');
  refuses(
    'there, inside an instance too',
    (that) => that([new Row(1)]).toContainAll([new Row(x())], { times: 1 }),
    'under times',
  );

  const IN_RUNNER = {
    toEqual: (that) => that([1]).toEqual([x()]),
    'a pattern inside toEqual': (that) => that([1]).toEqual([anyOf([1, x()])]),
    'an instance inside a pattern inside toEqual': (that) => that([new Row(1)]).toEqual([partial(new Row(x()))]),
    objectContaining: (that) => that({ a: 1 }).toMatchPattern(expect.objectContaining({ a: x() })),
    'expect.toContainAll': (that) => that([[1]]).toEqual([expect.toContainAll([x()])]),
  };
  for (const [title, body] of Object.entries(IN_RUNNER)) refuses(`in ${title}`, body, 'toMatchPattern');
});
