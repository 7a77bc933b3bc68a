import { reactive, readonly, ref } from '@vue/reactivity';
import { Decimal128, Long, ObjectId, UUID } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { between, near, partial, sorted, unique } from 'expect-unordered';
import Immutable from 'immutable';
import { DateTime, Duration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { invoice, listOf } from '../support/data.js';
import { fails, mocks, passes, table, tellsApart } from '../support/verdicts.js';

const NOON = Date.UTC(2025, 5, 1, 12);
const timeOf = (n) => NOON + n * 60_000;
const json = { json: true };

describe('decimal.js', () => {
  tellsApart(
    'however it was made',
    (n) => new Decimal(n).plus('0.1').plus('0.2'),
    (n) => new Decimal(`${n}.30`),
  );
  tellsApart('beyond the precision of a number', (n) => new Decimal(`0.1000000000000000000000${n}1`));
  tellsApart(
    'against its string, under json',
    (n) => `${n}.5`,
    (n) => new Decimal(n + 0.5),
    json,
  );
  table('and no number', new Decimal(1), { no: [1, '1', new Decimal(-1), new Decimal(10)] });
});

describe('bson', () => {
  const hex = (n, length = 24) => n.toString(16).padStart(length, '0');
  tellsApart(
    'ObjectId',
    (n) => new ObjectId(hex(n)),
    (n) => ObjectId.createFromHexString(hex(n)),
  );
  tellsApart('ObjectId under partial', (n) => new ObjectId(hex(n)), undefined, { partial: true });
  tellsApart(
    'ObjectId against its hex, under json',
    (n) => new ObjectId(hex(n)),
    (n) => hex(n),
    json,
  );
  tellsApart('UUID', (n) => new UUID(hex(n, 32)));
  tellsApart(
    'Long',
    (n) => Long.fromNumber(n),
    (n) => Long.fromString(`${n}`),
  );
  tellsApart('Decimal128', (n) => Decimal128.fromString(`${n}.5`));
  table('an ObjectId is not its hex otherwise', new ObjectId(hex(1)), { no: [hex(1)] });
});

const INSTANTS = {
  Luxon: (time) => DateTime.fromMillis(time, { zone: 'utc' }),
  'Day.js': (time) => dayjs(time),
  'Temporal.Instant': (time) => Temporal.Instant.fromEpochMilliseconds(time),
  'Temporal.PlainDateTime': (time) => Temporal.PlainDateTime.from(new Date(time).toISOString().slice(0, -1)),
};
for (const [name, at] of Object.entries(INSTANTS)) {
  describe(name, () => {
    tellsApart('by its time', (n) => at(timeOf(n)));
    tellsApart('under partial', (n) => at(timeOf(n)), undefined, { partial: true });
    tellsApart(
      'within a duration',
      (n) => at(timeOf(n) + 900),
      (n) => at(timeOf(n)),
      { within: '1s' },
    );
    tellsApart(
      'near a Date',
      (n) => at(timeOf(n)),
      (n) => near(new Date(timeOf(n) + 900), '1s'),
    );
    table('is no Date', at(NOON), { options: { within: '1s' }, no: [new Date(NOON), at(NOON + 1_001)] });
    table('as a bound', between(at(NOON), at(NOON + 1)), { yes: [new Date(NOON)], no: [new Date(NOON + 2)] });
    table('in order', sorted(), { yes: [[at(0), at(NOON)]], no: [[at(NOON), at(0)]] });
    table('unique', unique(), { yes: [[at(0), at(1)]], no: [[at(0), at(0)]] });
  });
}

describe('more of Luxon', () => {
  const at = (n) => INSTANTS.Luxon(timeOf(n));
  const warmed = (n) => {
    const value = at(n);
    return value.weekNumber > 0 && value;
  };
  tellsApart('whatever it has cached', warmed, at);
  table('another zone is another value', at(0), { no: [at(0).setZone('UTC+3')] });
  tellsApart('but the same instant, under a duration', (n) => at(n).setZone('UTC+3'), at, { within: '0ms' });
  tellsApart('a Duration', (minutes) => Duration.fromObject({ minutes }));
});

describe('more of Temporal', () => {
  tellsApart('PlainDate', (n) => Temporal.PlainDate.from('2025-01-01').add({ days: n }));
  tellsApart('PlainTime', (n) => new Temporal.PlainTime(1, n));
  tellsApart('Duration', (minutes) => Temporal.Duration.from({ minutes }));
  tellsApart('ZonedDateTime', (n) => INSTANTS['Temporal.Instant'](timeOf(n)).toZonedDateTimeISO('UTC'));
  tellsApart('nanoseconds', (n) => new Temporal.Instant(BigInt(n)));
});

describe('Immutable.js', () => {
  const { List, Map: IMap, OrderedMap, OrderedSet, Record, Seq, Set: ISet, Stack } = Immutable;
  const Point = Record({ x: 0, y: 0 });
  tellsApart(
    'a List, whatever its history',
    (n) => List([9, 0]).shift().push(n),
    (n) => List([0, n]),
  );
  tellsApart(
    'a Map',
    (n) => IMap({ b: n, gone: 1, a: 0 }).delete('gone'),
    (n) => IMap({ a: 0, b: n }),
  );
  tellsApart(
    'a Set',
    (n) => ISet([n, 'a']),
    (n) => ISet(['a', n]),
  );
  tellsApart('an OrderedMap', (n) => OrderedMap({ a: 0, b: n }));
  tellsApart(
    'a Record',
    (n) => Point({ x: 5, y: n }).delete('x'),
    (n) => Point({ y: n }),
  );
  tellsApart('nested collections', (n) => Immutable.fromJS({ rows: [{ n }] }));
  tellsApart(
    'a lazy Seq',
    (n) => Seq([n]).map((item) => item + 1),
    (n) => Seq([n]).map((item) => 1 + item),
  );
  tellsApart(
    'a Record read by a plain object',
    (n) => Point({ y: n }),
    (y) => partial({ y }),
  );
  table('a List keeps its order and its kind', List([1, 2]), {
    no: [List([2, 1]), List([1]), Stack([1, 2]), OrderedSet([1, 2]), [1, 2]],
  });
  table('a Map keeps its kind', IMap({ a: 1 }), {
    no: [IMap({ a: 1, b: 1 }), OrderedMap({ a: 1 }), new Map([['a', 1]]), { a: 1 }],
  });
  table('a Set keeps its size', ISet([1]), { no: [ISet([1, 2]), new Set([1])] });
  table('an OrderedSet keeps its order', OrderedSet([1, 2]), { yes: [OrderedSet([1, 2])], no: [OrderedSet([2, 1])] });
  table('so does an OrderedMap', OrderedMap({ a: 1, b: 2 }), { no: [OrderedMap({ b: 2, a: 1 })] });
  table('also under partial', OrderedMap({ a: 1, b: 2 }), {
    options: { partial: true },
    yes: [OrderedMap({ a: 1, x: 0, b: 2 })],
    no: [OrderedMap({ b: 2, x: 0, a: 1 })],
  });
  table('but not for an ignored key', OrderedMap({ a: 1, b: 2 }), {
    options: { except: 'value.a' },
    yes: [OrderedMap({ b: 2, a: 5 })],
  });
  table('patterns inside', IMap({ a: List([expect.any(Number)]) }), {
    yes: [IMap({ a: List([1]) })],
    no: [IMap({ a: List(['1']) })],
  });
  passes('a List is a list to a matcher', (that) => that(List([1, 2])).toMatchUnordered([2, 1]));
  passes('and a Map is one of entries', (that) =>
    that(IMap({ a: 1, b: 2 })).toMatchUnordered([
      ['b', 2],
      ['a', 1],
    ]),
  );
});

describe('a model of an ORM', () => {
  let loads = 0;
  class Model {
    constructor(values) {
      this.dataValues = values;
      this.state = { loadedAs: ++loads };
    }
    get id() {
      return this.dataValues.id;
    }
    get title() {
      return this.dataValues.title;
    }
    get author() {
      throw new Error('author was not loaded');
    }
    toJSON() {
      return { ...this.dataValues };
    }
  }
  const fields = (id) => ({ id, title: `Post ${id}` });
  const model = (id) => new Model(fields(id));
  tellsApart('read by partial', model, fields, { partial: true });
  tellsApart('read by only', model, model, { only: ['value.id', 'value.title'] });
  tellsApart('serialised by json', model, fields, json);
  tellsApart('read by objectContaining', model, (id) => expect.objectContaining({ id }));
  table('is not its fields otherwise', fields(1), { no: [model(1)] });
  fails(
    'a forbidden one is found',
    (that) => that(listOf(40, model)).toContainNone([...listOf(20, (n) => ({ id: -1 - n })), { id: 33 }]),
    'received[33]',
  );
});

describe('@vue/reactivity', () => {
  const state = (n) => ({ row: invoice(n), tags: new Set([{ n }]), byId: new Map([[n, [n]]]) });
  tellsApart('a received proxy', (n) => reactive(state(n)), state);
  tellsApart('an expected proxy', state, (n) => readonly(state(n)));
  tellsApart('under strict', (n) => reactive(state(n)), state, { strict: true });
  tellsApart(
    'a ref, read by partial',
    (n) => ref({ n }),
    (n) => partial({ value: { n } }),
  );
  passes('a reactive list in any order', (that) =>
    that(reactive([{ n: 1 }, { n: 2 }])).toMatchUnordered([{ n: 2 }, { n: 1 }]),
  );
  passes('a change in place', (that) => {
    const proxy = reactive(state(1));
    that(() => proxy.byId.get(1).push(2)).toChangeValue(() => proxy);
  });
});

describe('Dates made under fake timers', () => {
  const real = listOf(41, (n) => new Date(timeOf(n)));
  const madeNow = (n) => {
    mocks.useFakeTimers({ now: timeOf(n) });
    const date = new Date();
    mocks.useRealTimers();
    return date;
  };
  const fake = listOf(41, madeNow);
  tellsApart(
    'against real ones',
    (n) => fake[n],
    (n) => real[n],
  );
  tellsApart(
    'under strict',
    (n) => real[n],
    (n) => fake[n],
    { strict: true },
  );

  describe('while the timers are fake', () => {
    beforeEach(() => void mocks.useFakeTimers());
    afterEach(() => void mocks.useRealTimers());
    tellsApart(
      'under strict',
      (n) => new Date(timeOf(n)),
      (n) => real[n],
      { strict: true },
    );
    tellsApart(
      'within a duration',
      (n) => real[n],
      (n) => new Date(timeOf(n) + 5),
      { within: '5ms' },
    );
  });
});

describe('a duration does not override only', () => {
  const noon = INSTANTS.Luxon(NOON);
  table('what it names is compared', noon, {
    options: { only: 'value.zoneName', within: '1s' },
    no: [noon.setZone('UTC+3')],
  });
  tellsApart(
    'and nothing else',
    (n) => noon.plus({ years: n, days: 1 }),
    (n) => noon.plus({ years: n }),
    { only: 'value.year', within: '1s' },
  );
});
