import {
  absent,
  allOf,
  anyOf,
  anyString,
  definePattern,
  exact,
  noneOf,
  optional,
  partial,
  satisfies,
  via,
  withOptions,
} from 'expect-unordered';
import { fails, passes, refuses, table, tellsApart } from '../support/verdicts.js';

const strict = { strict: true };

describe('absent', () => {
  table(
    'a missing key, or undefined',
    { a: absent() },
    { yes: [{}, { a: undefined }], no: [{ a: null }, { a: 0 }, { b: 1 }] },
  );
  table(
    'under partial',
    { a: absent() },
    {
      options: { partial: true },
      yes: [{ b: 1 }, { a: undefined }],
      no: [{ a: false }, Object.create({ a: 1 }), null],
    },
  );
  table('under strict', { a: absent() }, { options: strict, yes: [{}], no: [{ a: undefined }] });
  table('in a Map', new Map([['a', absent()]]), {
    yes: [new Map(), new Map([['a', undefined]])],
    no: [new Map([['a', 1]]), new Map([['b', 1]])],
  });
  table('a list keeps its length', [absent()], { yes: [[undefined]], no: [[]] });
  fails(
    'a failure shows the value',
    (that) => that({ pin: 4711 }).toMatchPattern({ pin: absent() }),
    'absent()',
    '4711',
  );
  refuses('an argument', () => absent('a'), 'Write absent().');
});

describe('optional', () => {
  table(
    'absent, or matching',
    { a: optional(anyString()) },
    { yes: [{}, { a: undefined }, { a: 'x' }], no: [{ a: null }, { a: 1 }, { b: 1 }] },
  );
  table('under strict', { a: optional(1) }, { options: strict, yes: [{}, { a: 1 }], no: [{ a: undefined }] });
  table('options reach in', { a: optional(1) }, { options: { within: 1 }, yes: [{ a: 2 }], no: [{ a: 3 }] });
  fails(
    'a failure names the place inside',
    (that) => that({ a: { b: 1 } }).toMatchPattern({ a: optional({ b: 2 }) }),
    '.a.b',
  );
  tellsApart(
    'rows of which some lack the key',
    (n) => (n % 2 ? { n } : { a: n, n }),
    (n) => ({ a: optional(n), b: absent(), n }),
  );
});

describe('a missing key', () => {
  const welcoming = {
    satisfies: satisfies(() => true),
    definePattern: definePattern('anything', () => {}),
    via: via(() => 1, 1),
    noneOf: noneOf([1]),
    'anyOf, with undefined': anyOf([undefined, 1]),
    'exact, with undefined': exact(undefined),
    'partial, with absent': partial(absent()),
    "a runner's matcher": expect.not.stringContaining('x'),
    "a user's matcher": { asymmetricMatch: () => true },
  };
  for (const [name, a] of Object.entries(welcoming)) {
    fails(`fails ${name}`, (that) => that({}).toMatchPattern({ a }), '.a', 'missing');
    passes(`where a key that holds undefined passes ${name}`, (that) => that({ a: undefined }).toMatchPattern({ a }));
  }

  const wrappers = {
    anyOf: (inner) => anyOf([1, inner]),
    allOf: (inner) => allOf([inner]),
    exact,
    withOptions: (inner) => withOptions(inner, { json: true }),
  };
  for (const [name, wrap] of Object.entries(wrappers)) {
    passes(`matches absent and optional inside ${name}`, (that) =>
      that({}).toMatchPattern({ a: wrap(absent()), b: wrap(optional(1)) }),
    );
    fails(`matches no other pattern inside ${name}`, (that) =>
      that({}).toMatchPattern({ a: wrap(welcoming.satisfies) }),
    );
  }
});
