// What `expect-unordered/typed` accepts and refuses. Compiled against each runner's global `expect`, and never run.
import {
  absent,
  allOf,
  anyOf,
  anyString,
  anyValue,
  anywhere,
  containing,
  containingNone,
  each,
  exact,
  instanceOf,
  jsonString,
  noneOf,
  nowhere,
  optional,
  ordered,
  partial,
  recent,
  recordOf,
  ref,
  satisfies,
  sorted,
  subsetOf,
  unique,
  unordered,
  via,
  withOptions,
} from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';

enum Tier {
  Free = 'free',
  Paid = 'paid',
}
interface Customer {
  id: string & { brand: 'customer' };
  name: string;
  tier: Tier;
  note?: string;
  referrer: Customer | null;
  orders: Order[];
}
interface Order {
  number: number;
  state: 'open' | 'sent';
  at: Date;
  buyer: Customer;
  lines: readonly { sku: string; count: number }[];
  box: [width: number, unit: string];
  extra: unknown;
}
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Action = { type: 'add'; data: { skus: string[] } } | { type: 'pay'; data: { sums: number[] } };

declare const order: Order;
declare const orders: Order[];
declare const customer: Customer;
declare const actions: Action[];
declare const act: () => void;

// Keys and values
expect(orders).toMatchUnordered(orders);
expect(order).toMatchPartial({ at: recent(), number: expect.any(Number), extra: [1], box: [1, /cm/] });
expect(customer).toMatchPartial({
  id: 'c1',
  tier: 'free',
  note: absent(),
  referrer: { referrer: null, tier: Tier.Paid },
});
expect(orders).toMatchUnordered(
  [1, 2].map((number) => ({ number, state: 'open' })),
  { partial: true },
);
expect(actions).toMatchUnordered([{ type: 'pay', data: { sums: [1] } }, { type: 'add' }]);
// @ts-expect-error: an unknown key
expect(orders).toContainNone([{ status: 'open' }]);
// @ts-expect-error: an unknown key, far down
expect(order).toMatchPartial({ buyer: { referrer: { orders: [{ lines: [{ skew: 'a' }] }] } } });
// @ts-expect-error: no such state
expect(order).toMatchPattern({ state: 'lost' });
// @ts-expect-error: a RegExp for a number
expect(order).toMatchPattern({ number: /1/ });
// @ts-expect-error: a tuple in the wrong order
expect(order).toMatchPattern({ box: ['cm', 1] });
// @ts-expect-error: a string for a Date
expect(order).toMatchPattern({ at: '2031-01-01' });
// @ts-expect-error: the data of another action
expect(actions).toContainAll([{ type: 'add', data: { sums: [1] } }]);

// Containers
declare const bySku: Map<string, Order>;
declare const byNumber: Record<number, Order>;
declare const tags: ReadonlySet<string>;
declare const query: URLSearchParams;
declare const json: Json;
declare const failure: Error & { code: number };
expect(tags).toMatchUnordered(['a', /b/]);
expect(tags).toMatchPattern(new Set([/a/]));
expect(new Uint8Array(2)).toMatchUnordered([0, 0]);
expect(new Uint8Array(2)).toMatchPattern(new Uint8Array(2));
expect(orders.values()).toContainAll({ number: 1 });
expect(orders).toContainAll(new Set([{ number: 1 }]));
expect(bySku).toContainAll({ a: { number: 1 } });
expect(bySku).toContainAll([['a', { number: 1 }]]);
expect(bySku).toMatchPattern(new Map([['a', { state: 'open' }]]));
expect(query).toMatchPartial({ page: /\d/, tag: ['a', 'b'] });
expect(json).toMatchUnordered({ a: [1, { b: [/c/] }] }, { except: 'a.b.c.d' });
expect(failure).toMatchPartial({ message: /a/, code: 1 });
expect(failure).toMatchPattern(new Error('a'));
expect(order).toContainAll({ number: 1 });
expect(order).toMatchUnordered({ lines: [{ sku: 'a' }], box: ['cm', 1] });
// @ts-expect-error: only the matchers for lists take an array for a Set
expect(tags).toMatchPattern(['a']);
// @ts-expect-error: a number among strings
expect(tags).toContainNone(1);
// @ts-expect-error: an unknown key in a Map's value
expect(bySku).toMatchPartial({ a: { status: 'open' } });
// @ts-expect-error: an object is no list
expect({ orders }).toContainNone({ number: 1 });
// @ts-expect-error: a forgotten await
expect(orders).toContainNone(Promise.resolve(orders));
// @ts-expect-error: a list of lists is looked for, and this is one of strings
expect([['a']]).toContainNone(['a']);

// Inside patterns
expect(customer).toMatchPartial({
  name: allOf([
    anyString(),
    satisfies((name) => name.length > 1),
    via((name) => name.split(' '), ['a', /b/]),
    jsonString({ a: 1 }),
  ]),
  note: optional(/a/),
  referrer: anyOf([null, exact({ name: 'a' }), instanceOf(Error, { message: /a/ })]),
  orders: allOf([sorted({ by: 'at' }), unique({ by: (one) => one.number }), each({ lines: containing({ sku: 'a' }) })]),
});
expect(byNumber).toMatchPattern(recordOf(/\d/, { state: noneOf(['sent']) }));
expect(actions).toMatchPattern(
  unordered([{ data: partial({ skus: each('a') }) }, { data: partial({ sums: each(1) }) }]),
);
expect(order).toMatchPartial({ extra: each({ anything: satisfies((value) => value.goes) }) });
expect(orders).toMatchPattern(sorted({ by: ['state', (one) => one.number, { by: 'at', nulls: 'last' }] }));
// These two look at every depth, and often for what the type lacks.
expect(order).toMatchPattern(allOf([anywhere({ sku: 'a' }), nowhere({ password: anyValue() })]));
// @ts-expect-error: sorted, by several keys
expect(orders).toMatchPattern(sorted({ by: ['state', { by: 'date' }] }));
// @ts-expect-error: each
expect(orders).toMatchPattern(each({ status: 1 }));
// @ts-expect-error: unordered
expect(orders).toMatchPattern(unordered([{ status: 1 }]));
// @ts-expect-error: ordered
expect(orders).toMatchUnordered(ordered([{ status: 1 }]));
// @ts-expect-error: containing
expect(orders).toMatchPattern(containing({ status: 1 }));
// @ts-expect-error: containingNone
expect(orders).toMatchPattern(containingNone([{ status: 1 }]));
// @ts-expect-error: subsetOf
expect(orders).toMatchPattern(subsetOf([{ status: 1 }]));
// @ts-expect-error: partial
expect(orders).toContainAll([partial({ status: 1 })]);
// @ts-expect-error: exact
expect(order).toMatchPattern(exact({ status: 1 }));
// @ts-expect-error: withOptions
expect(order).toMatchPattern(withOptions({ status: 1 }, { strict: true }));
// @ts-expect-error: optional
expect(customer).toMatchPartial({ note: optional(1) });
// @ts-expect-error: anyOf
expect(order).toMatchPartial({ state: anyOf(['open', 'lost']) });
// @ts-expect-error: allOf
expect(order).toMatchPartial({ state: allOf([1]) });
// @ts-expect-error: noneOf
expect(order).toMatchPartial({ state: noneOf(['lost']) });
// @ts-expect-error: recordOf
expect(bySku).toMatchPattern(recordOf(/a/, { status: 1 }));
// @ts-expect-error: instanceOf
expect(order).toMatchPartial({ extra: 1, buyer: instanceOf(Error, { massage: 'a' }) });
// @ts-expect-error: satisfies
expect(order).toMatchPartial({ number: satisfies((number) => number.length > 1) });
// @ts-expect-error: satisfies, with a predicate for another type
expect(order).toMatchPartial({ number: satisfies((text: string) => text > 'a') });
// @ts-expect-error: via
expect(customer).toMatchPartial({ name: via((name) => name.length, 'a') });
// @ts-expect-error: sorted
expect(orders).toMatchPattern(sorted({ by: 'date' }));
// @ts-expect-error: unique
expect(orders).toMatchPattern(unique({ by: (one) => one.id > 0 }));
// @ts-expect-error: inside a pattern that is the whole value
expect(orders).toMatchPattern(each({ buyer: partial({ email: 'a' }) }));
// @ts-expect-error: a wrong literal there
expect(orders).toMatchPattern(each({ state: 'lost' }));
// @ts-expect-error: three patterns down
expect(customer).toMatchPartial({ orders: each({ buyer: partial({ orders: containing({ number: 'a' }) }) }) });

// A ref fits every place, and its second argument is checked there
expect(orders).toMatchUnordered([
  { number: ref('n'), state: ref('state', 'open'), at: ref('at', recent()), box: [ref('width'), 'cm'] },
  { buyer: { id: ref('buyer', anyString()), note: optional(ref('note')), referrer: anyOf([null, ref('other')]) } },
  { lines: each({ sku: via((sku) => sku.trim(), ref('sku')) }), extra: jsonString({ n: ref('n') }) },
  ref('order'),
]);
expect(order).toMatchPattern(ref('order', { at: '2031' }), { json: true });
expect(bySku).toMatchPattern(new Map([[ref('sku'), { number: ref('n') }]]));
expect(orders).toContainAll(ref('order'));
assertMatch(order, { number: ref('n'), lines: each({ count: ref('n') }) });
expect(act).toChangeValue(() => order, { to: { number: ref('n') } });
export const linked: Order['lines'] = [{ sku: ref('sku'), count: ref('count', 1) }];
// @ts-expect-error: no such state
expect(order).toMatchPartial({ state: ref('state', 'lost') });
// @ts-expect-error: an unknown key
expect(order).toMatchPartial({ serial: ref('n') });

// Options that widen, also inside the patterns before them
expect(order).toMatchPattern(
  { at: /2031/, buyer: { orders: each({ buyer: partial({ orders: [{ at: 'a' }] }) }) } },
  { json: true },
);
expect(customer).toMatchPattern({ orders: each({ buyer: { orders: each({ at: 'a' }) } }, { json: true }) });
expect({ at: 'a' }).toMatchPattern({ at: new Date() }, { json: true });
expect(order).toMatchPattern({ state: 'open ' }, { whitespace: 'trim' });
expect(order).toMatchPattern({ box: ['cm', 1] }, { ignoreOrder: 'box' });
expect(order).toMatchPattern({ state: 'OPEN' }, { ignoreCase: 'state' });
expect(order).toMatchPattern({ number: '1', lines: each({ sku: 7, count: BigInt(1) }) }, { numeric: true });
expect({ sum: { toNumber: () => 1 } }).toMatchPattern({ sum: '1.00' }, { numeric: /sum/ });
expect(customer).toMatchPattern({ note: null, referrer: undefined }, { nullAsAbsent: true });
expect(order).toMatchPattern(
  { lines: each({ any: 'shape' }), at: 1 },
  { transform: [[Date, (date) => date.getTime()]], only: 'lines.any' },
);
// @ts-expect-error: numeric lets no boolean fit
expect(order).toMatchPattern({ number: true }, { numeric: true });
// @ts-expect-error: json excuses no unknown key
expect(order).toMatchPattern({ date: 'a' }, { json: true });
// @ts-expect-error: another option widens nothing
expect(customer).toMatchPattern({ orders: each({ at: 'a' }) }, { partial: true });
// @ts-expect-error: an unknown option beside a known one
expect(order).toMatchPattern({}, { json: true, excpet: 'at' });

// Paths
declare const somePath: string;
expect(orders).toMatchUnordered([], {
  except: ['at', '[].lines[].sku', 'buyer.orders.buyer.referrer.note', 'extra.a.b'],
});
expect(order).toMatchPattern({}, { only: ['number', ['a.b']], except: ['**.id', '*.at'], ignoreOrder: 'lines' });
expect(order).toMatchPattern({}, { except: somePath, ignoreOrder: true });
expect({ bySku, byNumber, grid: [[order]] }).toMatchPattern(
  {},
  { except: ['bySku.a.at', 'byNumber.1.at', 'grid.at'], ignoreOrder: 'grid[]' },
);
expect({ toJSON: () => ({ total: 1 }) }).toMatchPattern({ total: 1 }, { json: true, only: 'total' });
expect(order).toMatchPattern({}, { except: [/At$/, ['buyer', /^ref/], 'at'], ignoreOrder: /s$/ });
// @ts-expect-error: beside a RegExp
expect(order).toMatchPattern({}, { except: [/At$/, 'date'] });
// @ts-expect-error: the last step
expect(order).toMatchPattern({}, { except: ['at', 'buyer.email'] });
// @ts-expect-error: the first step
expect(order).toMatchPattern({}, { only: 'seller.name', except: 'at' });
// @ts-expect-error: a step into a number
expect(order).toMatchPattern({}, { ignoreOrder: 'number.digits' });
// @ts-expect-error: a numbered position
expect(order).toMatchPattern({}, { except: 'lines[0].sku' });
// @ts-expect-error: a pattern's paths start at the pattern
expect(order).toMatchPattern({ lines: each({}, { except: 'lines.sku' }) });

// assertMatch and toChangeValue
export const same: Order = assertMatch(
  order,
  { at: 'a', buyer: { orders: each({ at: 'a' }) } },
  { json: true, only: 'at' },
);
expect(act).toChangeValue(() => order.state, { from: 'open', to: /sent/ });
expect(act).toChangeValue(async () => orders, { to: each({ state: 'sent' }) });
expect(act).toChangeValue(() => order, { to: { at: 'a' }, json: true, except: 'lines.sku' });
// @ts-expect-error: a path in the reading
expect(act).toChangeValue(() => order, { except: 'date' });
// @ts-expect-error: an unknown key
assertMatch(order, { status: 1 });
// @ts-expect-error: inside a pattern
assertMatch(orders, [{ buyer: { referrer: { orders: each({ status: 1 }) } } }]);
// @ts-expect-error: a path
assertMatch(order, {}, { except: 'date' });
// @ts-expect-error: no such state
expect(act).toChangeValue(() => order.state, { to: 'lost' });
// @ts-expect-error: inside a pattern
expect(act).toChangeValue(async () => order, { from: { lines: each({ skew: 'a' }) } });

// Two assertions' types can be compared
export const assertions = [expect(order), expect(customer)];

// The ways out
// biome-ignore lint/suspicious/noExplicitAny: what JSON.parse returns.
declare const anything: any;
expect(anything).toContainNone([{ a: each(1) }], { except: 'a.b' });
expect<unknown>(customer).toMatchPartial({ password: absent() });
expect([]).toContainNone([{ a: 1 }]);
expect(null).toMatchPartial({ a: 1 });
expect(Promise.resolve(orders)).resolves.toMatchUnordered([{ number: 1 }], { except: 'at' });
expect(Promise.resolve(orders)).rejects.toMatchPartial({ code: 1 });
