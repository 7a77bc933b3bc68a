// A tester cannot be removed, and changes how every list is paired, so these tests have a file of their own.
import { anyOf, mismatches, satisfies, unique, unordered } from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';
import { listOf, shuffle } from '../support/data.js';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

class Length {
  constructor(amount, unit) {
    Object.assign(this, { amount, unit });
  }
  get centimetres() {
    return this.amount * (this.unit === 'm' ? 100 : 1);
  }
}
class Box {
  constructor(content, serial) {
    Object.assign(this, { content, serial });
  }
}
class StrictBox {
  constructor(content) {
    this.content = content;
  }
}
class Loner {
  a = 1;
}

const metres = (amount) => new Length(amount, 'm');
const centimetres = (amount) => new Length(amount, 'cm');
const both = (Class, a, b) => a instanceof Class && b instanceof Class;
const isTag = (value) => typeof value === 'string' && value.startsWith('#');
const asked = [];

expect.addEqualityTesters([
  (a, b) => (both(Length, a, b) ? a.centimetres === b.centimetres : undefined),
  function (a, b, testers) {
    return both(Box, a, b) ? this.equals(a.content, b.content, testers) : undefined;
  },
  function (a, b) {
    return both(StrictBox, a, b) ? this.equals(a.content, b.content, undefined, true) : undefined;
  },
  (a, b) => (both(Loner, a, b) ? false : undefined),
  (a, b) => (isTag(a) && isTag(b) ? a.toLowerCase() === b.toLowerCase() : undefined),
  (a, b) => (b === 'whatever' ? asked.push(a) > 0 : undefined),
  (a, b) => (both(Loner, a, b) ? true : undefined),
]);

table('a tester is asked first', metres(1), { yes: [centimetres(100)], no: [centimetres(1)] });
table('and may leave the pair to us', metres(1), { yes: [{ amount: 1, unit: 'm' }] });
table('the first verdict stands, a no too', new Loner(), { no: [new Loner()] });
table('about primitives too', '#red', { yes: ['#RED'], no: ['#blue'] });
table('under strict too', metres(1), { options: { strict: true }, yes: [centimetres(100)] });
table('it has this.equals, and the other testers', new Box(metres(1), 1), {
  yes: [new Box(centimetres(100), 2)],
  no: [new Box(metres(2), 1)],
});
table('in this.equals, a RegExp matches no string', new Box(/a/), { yes: [new Box(/a/)], no: [new Box('a')] });
table('this.equals overlooks a key that holds undefined', new Box({}), { yes: [new Box({ a: undefined })] });
table('unless its fourth argument is true', new StrictBox({}), {
  yes: [new StrictBox({})],
  no: [new StrictBox({ a: undefined })],
});
table('without testers, this.equals asks none', new StrictBox(metres(1)), { no: [new StrictBox(centimetres(100))] });
table('a predicate that throws in this.equals is a mismatch', new Box(satisfies((value) => value.missing.key)), {
  no: [new Box({})],
});
table('inside patterns', anyOf([metres(1)]), { yes: [centimetres(100)] });
table("inside the runner's matchers", expect.objectContaining({ a: metres(1) }), {
  yes: [{ a: centimetres(100) }],
  no: [{ a: centimetres(1) }],
});
table('in Sets', new Set([metres(1), metres(2)]), { yes: [new Set([centimetres(200), centimetres(100)])] });
table(
  "for a Map's keys and values",
  new Map([
    ['#a', metres(1)],
    ['b', 1],
  ]),
  {
    yes: [
      new Map([
        ['b', 1],
        ['#A', centimetres(100)],
      ]),
    ],
    no: [
      new Map([
        ['#a', metres(2)],
        ['b', 1],
      ]),
      new Map([['b', 1]]),
    ],
  },
);
table(
  'for keys that swap their values',
  new Map([
    ['#a', 1],
    ['#A', 2],
  ]),
  {
    yes: [
      new Map([
        ['#a', 2],
        ['#A', 1],
      ]),
    ],
  },
);
table('under unique', unique(), { no: [[metres(1), centimetres(100)]] });

test('it is given the received value first, and never a missing key', () => {
  expect({ a: 1 }).toMatchPattern({ a: 'whatever' });
  expect({}).not.toMatchPattern({ a: 'whatever' });
  expect(asked).toEqual([1]);
});

test("a pattern finds the testers inside the runner's own matchers", () => {
  expect([centimetres(100), 2]).toEqual(unordered([2, metres(1)]));
});

test('mismatches and assertMatch have no runner, and so no testers', () => {
  expect(mismatches(centimetres(100), metres(1))).not.toEqual([]);
  expect(() => assertMatch(centimetres(100), metres(1))).toThrow('amount');
});

test('toChangeValue takes an equal value for no change', () => {
  let length = metres(1);
  expect(() => {
    length = centimetres(100);
  }).not.toChangeValue(() => length);
});

describe('the index keeps nothing apart that a tester joins', () => {
  tellsApart('every row', (n) => centimetres(n * 100), metres);
  tellsApart('a few rows', (n) => (n % 10 === 3 ? centimetres(n * 100) : metres(n)), metres);
  tellsApart(
    'strings',
    (n) => `#TAG${n}`,
    (n) => `#tag${n}`,
  );

  const lengths = () => listOf(40, metres);
  fails(
    'in toContainNone',
    (that) => that(lengths()).toContainNone([...listOf(20, (n) => metres(100 + n)), centimetres(3_300)]),
    'received[33]',
  );
  passes('which still passes when it should', (that) =>
    that(lengths()).toContainNone(listOf(20, (n) => metres(100 + n))),
  );
  fails('in unique', (that) => that([...lengths(), centimetres(3_300)]).toMatchPattern(unique()), '[40]');
  passes('in toContainAll', (that) =>
    that(shuffle(lengths())).toContainAll([...lengths().slice(0, 20), centimetres(3_300)]),
  );
  passes('where a wildcard has to give up its item', (that) => {
    const others = listOf(30, (n) => metres(100 + n));
    that([metres(1), metres(2), ...shuffle(others)]).toMatchUnordered([
      anyOf([metres(1), metres(2)]),
      ...others,
      centimetres(100),
    ]);
  });
});

describe('work stays near-linear', () => {
  const SIZE = 300;
  const readsFor = (length) => {
    let reads = 0;
    const rows = listOf(SIZE, (n) => ({
      get length() {
        reads++;
        return length(n);
      },
      id: { n },
    }));
    expect(shuffle(rows)).toMatchUnordered(listOf(SIZE, (n) => ({ length: metres(n), id: { n } })));
    return reads;
  };
  test('where the testers join nothing', () => expect(readsFor(metres)).toBeLessThan(5 * SIZE));
  test('where they join a field of every row', () =>
    expect(readsFor((n) => centimetres(n * 100))).toBeLessThan(20 * SIZE));
});

passes('a list in which the index finds no partner at all', (that) =>
  that(listOf(30, (n) => centimetres(100 * (n + 100))).reverse()).toMatchUnordered(listOf(30, (n) => metres(n + 100))),
);
