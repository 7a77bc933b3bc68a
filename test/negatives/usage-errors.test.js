// Assertions that could not fail as they are written.
import * as library from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';
import { listOf } from '../support/data.js';
import { fails, failsBothWays, mocks, passes, refuses } from '../support/verdicts.js';

const { allOf, anyNumber, anyOf, anyString, anyUuid, anyValue, containingNone, each, exact, mismatches } = library;
const { noneOf, nowhere, optional, partial, sameAs, satisfies, subsetOf } = library;

describe('a pattern that was not called', () => {
  const NO_PATTERNS = ['matchers', 'mismatches', 'stable', 'inText'];
  for (const name of Object.keys(library).filter((name) => !NO_PATTERNS.includes(name))) {
    refuses(name, (that) => that({ a: 1 }).toMatchPattern({ a: Reflect.get(library, name) }), `${name}(`);
  }

  const deep = [{ a: [{ b: [{ c: anyUuid }] }] }];
  const PLACES = {
    'as the whole value': (that) => that('x').toMatchPattern(anyUuid),
    'deep down, behind a difference': (that) => that([1]).toMatchUnordered([2, deep]),
    'in a Map': (that) => that(new Map()).toMatchPattern(new Map([['id', anyUuid]])),
    'in a forbidden item of an empty list': (that) => that([]).toContainNone([{ id: anyUuid }]),
    'at a key that is left out': (that) => that({ id: 1 }).toMatchPattern({ id: anyUuid }, { except: 'id' }),
    'in a count that may be zero': (that) => that([]).toContainAll([anyUuid], { times: { min: 0, max: 1 } }),
    'beside a value of the wrong kind': (that) => that(1).toMatchPartial({ id: anyUuid }),
    'beside a promise': (that) => that(Promise.resolve()).toMatchPartial({ id: anyUuid }),
    'in noneOf': (that) => that(1).toMatchPattern(noneOf([anyUuid])),
    'in nowhere': (that) => that({}).toMatchPattern(nowhere({ id: anyUuid })),
    'in optional': (that) => that({}).toMatchPattern({ id: optional(anyUuid) }),
    'in subsetOf': (that) => that([]).toMatchPattern(subsetOf([anyUuid])),
    'in an alternative that is not reached': (that) => that(1).toMatchPattern(anyOf([1, partial(deep)])),
    'in from': (that) => that(() => {}).toChangeValue(() => 1, { from: anyUuid }),
    'in mismatches': () => mismatches(1, [anyUuid]),
    'in assertMatch': () => assertMatch(1, [anyUuid]),
  };
  for (const [title, body] of Object.entries(PLACES)) refuses(title, body, 'Write anyUuid()');

  test('many patterns around linked rows do not each go through them all', () => {
    let reads = 0;
    const table = new Proxy(
      listOf(2000, (id) => ({ id })),
      { get: (rows, key) => ++reads && rows[key] },
    );
    for (let id = 0; id < 100; id++) partial({ id, links: { table } });
    expect(reads).toBeLessThan(10 * table.length);
  });

  passes('sameAs takes one as a value', (that) => that({ anyUuid }).toMatchPattern({ anyUuid: sameAs(anyUuid) }));
  fails('the search ends on cycles and on endless getters', (that) => {
    const endless = () => ({
      get left() {
        return endless();
      },
      get right() {
        return endless();
      },
    });
    const ring = { id: 2, endless: endless() };
    ring.next = [ring];
    that({ id: 1 }).toMatchPartial(ring, { except: 'endless' });
  });
});

describe('forbidden items that no item could match', () => {
  const rows = [{ role: 'owner' }];
  refuses('a predicate', (that) => that(rows).toContainNone((row) => row.role === 'owner'), 'satisfies');
  refuses('a class in a list', (that) => that([new Error('a')]).toContainNone([1, Error]), 'instanceOf');
  refuses('a promise in a list', (that) => that(rows).toContainNone([Promise.resolve(rows[0])]), 'await');
  refuses('rows that are all promises', (that) => that([Promise.resolve(rows[0])]).toContainNone(rows), 'Promise.all');
  failsBothWays('in a list, it counts against the test', (that) =>
    that([rows]).toMatchPattern(each(containingNone(Math.abs))),
  );

  passes('a function among functions', (that) => that([1, Math.abs]).toContainNone(Math.max));
  passes('a function in an empty list', (that) => that([]).toContainNone(Math.max));
  passes('a function as a field', (that) => that(rows).toContainNone({ role: Math.max }));
  passes('a promise among promises', (that) => that([Promise.resolve()]).toContainNone(Promise.resolve()));
  passes('some items are promises', (that) => that([Promise.resolve(), 1]).toContainNone(2));
});

describe('nowhere of', () => {
  const check = (make) => (that) => that({ pin: 1, list: [2, 1] }).toMatchPattern(make());
  refuses(
    'an array',
    check(() => nowhere(['hash', 'pin'])),
    'anyOf',
    'exact',
  );
  refuses(
    'a Set',
    check(() => nowhere(new Set(['hash', 'pin']))),
    'anyOf',
  );
  refuses(
    'several keys',
    check(() => nowhere({ hash: anyString(), pin: expect.anything() })),
    'anyOf',
    'allOf',
  );
  refuses(
    'a promise',
    check(() => nowhere(Promise.resolve('pin'))),
    'await',
  );
  refuses(
    'a predicate',
    check(() => nowhere((value) => value === 1)),
    'satisfies',
    'sameAs',
  );

  passes(
    'that very array',
    check(() => nowhere(exact([1, 2]))),
  );
  passes(
    'the keys together',
    check(() => nowhere(allOf([{ hash: anyValue() }, { pin: anyValue() }]))),
  );
  passes(
    'keys that describe one object',
    check(() => nowhere({ kind: 'card', hash: anyValue(), pin: anyValue() })),
  );
  passes(
    'patterns with arguments',
    check(() => nowhere({ hash: anyValue(), pin: anyNumber({ min: 0 }) })),
  );
  passes(
    'a function by identity, or a mock',
    check(() => allOf([nowhere(sameAs(Math.abs)), nowhere(mocks.fn())])),
  );
  passes('a function among functions', (that) => that([Math.max]).toMatchPattern(nowhere(Math.abs)));
  fails(
    'satisfies',
    check(() => nowhere(satisfies((value) => value === 1))),
    '.pin',
  );
});

describe('.not.toChangeValue', () => {
  const cart = { size: 0, count: () => cart.size };
  const add = () => cart.size++;

  test.each([
    ['undefined', () => cart.szie, 'from: undefined'],
    ['undefined, later', async () => {}, 'from: undefined'],
    ['a function', () => cart.count, 'Call it'],
  ])('refuses two readings that are %s', async (_, read, advice) => {
    const assertion = (async () => expect(add).not.toChangeValue(read))();
    await expect(assertion).rejects.toMatchPartial({ name: 'TypeError', message: expect.stringContaining(advice) });
  });

  test('takes them where from says that they are meant', () => {
    expect(add).not.toChangeValue(() => cart.coupon, { from: undefined });
    expect(add).not.toChangeValue(() => cart.count, { from: cart.count });
  });

  test('sees a change from undefined', () => {
    const box = {};
    expect(() => expect(() => Object.assign(box, { n: 1 })).not.toChangeValue(() => box.n)).toThrow(/changed/);
  });
});
