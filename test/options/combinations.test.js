// Verdicts where two options meet, or an option meets an unusual value.
import { inspect } from 'node:util';
import Decimal from 'decimal.js';
import { containing, exact, instanceOf, optional } from 'expect-unordered';
import { OrderedMap } from 'immutable';
import { listOf } from '../support/data.js';
import { Outcome } from '../support/instances.js';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

table('the two zeros differ in a field', { n: -0 }, { yes: [{ n: -0 }], no: [{ n: 0 }] });

const TAG = Symbol('tag');
table('a symbol key may be optional', { [TAG]: optional(1) }, { yes: [{}, { [TAG]: 1 }], no: [{ [TAG]: 2 }] });

describe('only', () => {
  const rows = (second) => [{ a: 1 }, second];
  table('with nullAsAbsent, a null that is not expected', rows({}), {
    options: { only: 'value.a', nullAsAbsent: true },
    yes: [rows({ a: null })],
    no: [rows({ a: 5 })],
  });
  table('but no null for a value', rows({ a: 5 }), {
    options: { only: 'value.a', nullAsAbsent: true },
    no: [rows({ a: null })],
  });
  table('a key that holds undefined is there', rows({}), {
    options: { only: 'value.a' },
    no: [rows({ a: undefined })],
  });
  table('a wildcard reaches private state', new Outcome('a', 1), {
    options: { only: 'value.*' },
    yes: [new Outcome('a', 1)],
    no: [new Outcome('a', 2)],
  });
  table(
    "but not Node's hook for printing",
    { a: 1, [inspect.custom]() {} },
    { options: { only: 'value.*' }, yes: [{ a: 1 }] },
  );
  table('inside instanceOf, a key that just one side has', [instanceOf(Object, { a: 1 }), instanceOf(Object, {})], {
    options: { only: 'value.a' },
    yes: [rows({ b: 2 })],
    no: [rows({ a: 2 })],
  });
});

describe('private state counts only where both sides show it', () => {
  class Labelled {
    label = 'a';
    #size = 1;
    get size() {
      return this.#size;
    }
  }
  table('in two classes with the same keys', new Outcome('a', 1), { yes: [new Labelled()] });
});

describe('within', () => {
  const stamp = (seconds) => ({ seconds, toJSON: () => new Date(seconds * 1000).toISOString() });
  table('a plain object whose toJSON is a time', stamp(10), {
    options: { within: '2s' },
    yes: [stamp(11)],
    no: [stamp(13)],
  });
  table('null is near no Date', new Date(0), { options: { within: '1d' }, no: [null, undefined] });
  table('a numeral near a number', 7.5, { options: { within: 0.1, numeric: true }, yes: ['7.55'], no: ['7.7'] });
  tellsApart(
    'times that are padded with white space',
    (n) => ` ${new Date(n * 60_000 + 1).toISOString()} `,
    (n) => new Date(n * 60_000).toISOString(),
    { within: '1s', whitespace: 'trim' },
  );
  tellsApart(
    'a share of an amount that is too small for a number',
    (n) => new Decimal(`${(n + 1) * 1001}e-400`),
    (n) => new Decimal(`${(n + 1) * 1000}e-400`),
    { within: '0.2%' },
  );
  passes('also where the share is large', (that) =>
    that([new Decimal(1), new Decimal('15e-401')]).toMatchUnordered([new Decimal('1e-400'), new Decimal(1)], {
      within: '90%',
    }),
  );
});

table('ignoreCase folds the Kelvin sign, which is upper case already', 'k', {
  options: { ignoreCase: true },
  yes: ['\u212a'],
});

describe('a Map', () => {
  const orderOf = (...ids) => OrderedMap(ids.map((id) => [{ id }, 1]));
  table('whose order counts, with objects for keys, under partial', orderOf(1, 2), {
    options: { partial: true },
    yes: [orderOf(1, 2)],
    no: [orderOf(2, 1)],
  });

  const forbidden = [new Map([[{ id: 1 }, undefined]])];
  const mapOf = (...ids) => new Map(ids.map((id) => [{ id }, 'set']));
  passes('has an object key that is forbidden to be missing', (that) => that([mapOf(1, 2)]).toContainNone(forbidden));
  fails('or lacks it', (that) => that([mapOf(2, 3)]).toContainNone(forbidden));

  passes('a path names the received key of an entry whose expected key is a pattern', (that) => {
    const received = new Map(listOf(40, (n) => [`k${n}`, n === 7 ? 507 : n]));
    const expected = new Map(listOf(40, (n) => [n === 7 ? expect.stringMatching(/^k7$/) : exact(`k${n}`), n]));
    that(received).toMatchPattern(expected, { within: { k7: 500 } });
  });
});

describe('entries to contain, in long lists', () => {
  for (const [title, keyOf] of [
    ['by a string', () => 'a'],
    ['by a number', () => 1],
    ['by an object', () => ({ id: 1 })],
  ]) {
    const entriesOf = (n) => [
      [keyOf(), n],
      ['kind', 'row'],
    ];
    tellsApart(
      title,
      (n) => new Map([...entriesOf(n), ['more', 0]]),
      (n) => containing(new Map(entriesOf(n))),
    );
  }
  tellsApart(
    'under only',
    (n) => ({ n, at: 1 }),
    (n) => instanceOf(Object, { n, at: 2 }),
    { only: 'value.n' },
  );
});
