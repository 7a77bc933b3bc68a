// `expect-unordered/typed` accepts an expected value if any value of its type could match. Compiled, and never run.
import {
  anyOf,
  anyUuid,
  anyValue,
  containing,
  each,
  instanceOf,
  nowhere,
  optional,
  partial,
  recordOf,
  satisfies,
  unordered,
  via,
} from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';

interface Ticket {
  id: string;
  state: 'open' | 'closed';
  rank: 1 | 2;
  done: true;
  spot: [number, number];
  parent: Ticket | null;
  labels: ('bug' | 'idea')[];
}
declare const ticket: Ticket;
declare const tickets: Ticket[];
declare const act: () => void;
declare const text: string;
declare const maybeText: string | undefined;
declare const textOrNull: string | null;
declare const textOrList: string | string[];
declare const maybeCount: number | undefined;
declare const count: number;
declare const flag: boolean;
declare const mystery: unknown;

// Nullable values and unions
expect(text).toMatchPattern(maybeText);
expect(maybeText).toMatchPattern(maybeCount);
expect(tickets[9]).toMatchPattern(undefined);
expect(tickets).toMatchUnordered(tickets as Ticket[] | undefined);
expect(tickets).toContainAll(ticket.parent);
expect(tickets).toContainNone([{ id: textOrNull }, { id: textOrList }, { id: mystery }]);
expect(ticket).toMatchPattern(ticket as Ticket | Error | number);
expect(ticket).toMatchPattern(mystery);
// @ts-expect-error: no string is a number, and this one is never undefined
expect(text).toMatchPattern(maybeCount);
// @ts-expect-error: the same under a key
expect(tickets).toContainNone([{ id: maybeCount }]);
// @ts-expect-error: neither member is a number
expect(ticket).toMatchPartial({ rank: textOrList });

// Literals that have widened
const widened = { state: 'open', rank: 1, done: true, spot: [1, 2], labels: ['bug'], parent: { state: 'open' } };
expect(ticket.state).toMatchPattern(text);
expect(ticket).toMatchPartial(widened);
expect(ticket).toMatchPartial({ ...widened, id: /a/, rank: count, done: flag });
expect(tickets).toMatchUnordered([widened, { state: 'closed' }, ...tickets]);
expect(tickets).toContainAll(widened);
expect(tickets).toContainAll(new Set([widened]));
expect(new Set(ticket.labels)).toMatchPattern(new Set([text]));
expect(new Map([[text, ticket]])).toMatchPattern(new Map([[text, widened]]));
expect(new Map([[text, ticket]])).toMatchPartial({ a: widened });
// @ts-expect-error: a wrong literal
expect(ticket.state).toMatchPattern('lost');
// @ts-expect-error: a wrong literal beside a right one
expect(ticket.labels).toMatchUnordered(['bug', 'bog']);
// @ts-expect-error: a wrong literal beside a string
expect(ticket.labels).toMatchUnordered([text, 'bog']);
// @ts-expect-error: a wrong literal in another row
expect(tickets).toMatchUnordered([{ state: text }, { state: 'lost' }]);
// @ts-expect-error: a wrong number
expect(ticket).toMatchPartial({ state: text, rank: 3 });
// @ts-expect-error: an unknown key beside a wider value
expect(tickets).toContainNone([{ state: text, title: 'a' }]);
// @ts-expect-error: a tuple that is too long
expect(ticket).toMatchPartial({ state: text, spot: [1, 2, 3] });
const mistyped = { state: 'open', parent: { id: 1 } };
// @ts-expect-error: a variable with one key that can never match
expect(ticket).toMatchPartial(mistyped);
const unrelated = { title: 'a' };
// @ts-expect-error: a variable with no key in common
expect(ticket).toMatchPartial(unrelated);

// Base classes and interfaces
declare class Shape {
  private area: number;
  kind: string;
  next: Shape | null;
  move(): this;
}
declare class Circle extends Shape {
  kind: 'circle';
  next: Circle | null;
  radius: number;
}
declare const circles: Circle[];
expect(circles).toMatchUnordered([new Shape()]);
expect(ticket.labels).toMatchPattern(ticket.labels as Iterable<string>);
expect(circles[0]).toMatchPattern(new Shape() as object);
interface Totals {
  net: number;
}
declare const totals: Totals;
expect({} as Record<string, number>).toMatchPattern(totals);
// @ts-expect-error: the values of a record are still checked
expect({} as Record<string, string>).toMatchPattern(totals);
// @ts-expect-error: an empty object for a list
expect(circles).toMatchPattern({});
// @ts-expect-error: a number for a method
expect(circles).toContainAll([{ move: 1 }]);

// The same inside patterns, assertMatch and toChangeValue
expect(tickets).toMatchPattern(unordered([widened, partial({ id: textOrList, state: anyOf([text, 'open']) })]));
expect(tickets).toMatchUnordered([{ state: text, labels: each(text), parent: optional(widened) }]);
expect(tickets).toMatchUnordered([{ state: text, id: satisfies((id) => id.length > 1) }]);
expect({ ticket }).toMatchPattern(recordOf(text, widened));
expect(ticket).toMatchPattern(via((one) => one.state, text));
expect(ticket.id).toMatchPattern(optional(textOrList));
expect(mystery).toMatchPattern(containing([widened]));
expect(circles).toMatchPattern(each(instanceOf(Circle, { kind: text, next: partial({}) })));
assertMatch(ticket, { state: text });
assertMatch(ticket, { state: text, labels: each(text) });
expect(act).toChangeValue(() => ticket, { from: widened, to: { state: text, labels: each(text) } });
// @ts-expect-error: a wrong literal beside a string
expect(ticket).toMatchPartial({ state: anyOf([text, 'lost']) });
// @ts-expect-error: a wrong literal beside a pattern
expect(ticket).toMatchPartial({ state: 'lost', labels: each(text) });
// @ts-expect-error: an unknown key beside a wider value
expect(tickets).toMatchPattern(each({ state: text, title: 'a' }));
// @ts-expect-error: assertMatch with a type argument
assertMatch<Ticket>(ticket, { state: 'lost' });

// Recursive types
type Json = string | number | null | Json[] | { [key: string]: Json };
type Tree = [string, Tree[]];
type Outline = ['open' | 'closed', Outline[]];
declare const json: Json;
expect(json).toMatchPattern(json, { except: 'a' });
expect(ticket).toMatchPattern(json);
expect({} as Outline).toMatchPattern({} as Tree);

// Generic helpers
export function inHelper<T, Row extends { id: string }>(one: T, list: T[], row: Row, rows: readonly Row[]) {
  expect(one).toMatchPattern(one);
  expect(one).toMatchPartial(one, { except: 'id' });
  expect(list).toMatchUnordered(list, { except: 'id', within: { at: '1s' } });
  expect(list).toContainAll([one]);
  expect(list).not.toContainNone(one);
  expect(list).toMatchPattern(unordered(list));
  expect(list).toMatchPattern(each(one));
  expect(new Set(list)).toMatchUnordered(list);
  expect(new Map([[text, one]])).toMatchPattern(new Map([[text, one]]));
  expect({ one, list }).toMatchPattern({ one, list: containing(list) });
  expect(rows).toContainAll([row, { id: 'a' }], { partial: true });
  expect(row).toMatchPartial({ id: anyUuid() });
  expect(ticket).toMatchPattern(one);
  expect(ticket).toMatchPartial({ parent: one });
  expect({ one, ticket }).toMatchPattern({ one, ticket: { state: text } });
  expect(mystery).toMatchUnordered<T[]>(list);
  expect(act).toChangeValue(() => one, { to: one });
  assertMatch(list, list);
  assertMatch(one, one);
  // @ts-expect-error: options are still checked
  expect(one).toMatchPattern(one, { excpet: 'id' });
}

// What is not compared
interface StoredUser {
  id: number;
  joinedAt: Date;
  passwordHash: string;
  team: { name: string; secret: string } | null;
}
declare const stored: StoredUser[];
declare const body: { users: { id: number; joinedAt: string; team: { name: string } }[] };
expect(body.users).toMatchUnordered(stored, { json: true, except: ['passwordHash', 'team.secret'] });
expect(body).toMatchUnordered({ users: stored }, { json: true, except: 'users[].passwordHash' });
expect(body).toMatchPattern({ users: unordered(stored, { except: 'passwordHash' }) }, { json: true });
expect(body).toMatchPattern({ users: unordered(stored) }, { json: true, except: 'users.passwordHash' });
expect(body.users).toMatchUnordered([{ id: 1, passwordHash: 'x' }], { except: 'passwordHash' });
expect(body.users).toMatchUnordered(stored, { except: ['joinedAt', 'passwordHash'] });
expect(body.users).toMatchUnordered(stored, { except: /At$|Hash$/ });
expect(body.users).toMatchUnordered(stored, { only: ['id', 'team.name'] });
expect(act).toChangeValue(() => body.users, { to: stored, json: true, except: 'passwordHash' });
assertMatch(body.users, stored, { json: true, except: 'passwordHash' });
// @ts-expect-error: a path on neither side
expect(body.users).toMatchUnordered(stored, { json: true, except: 'password' });
// @ts-expect-error: a path on neither side, further down
expect(body.users).toMatchUnordered(stored, { json: true, except: 'team.secrets' });
// @ts-expect-error: joinedAt is compared, and needs json
expect(body.users).toMatchUnordered(stored, { except: 'passwordHash' });
// @ts-expect-error: another unknown key
expect(body.users).toMatchUnordered([{ id: 1, passwordHash: 'x', salt: 'x' }], { except: 'passwordHash' });
// @ts-expect-error: what only selects is checked
expect(body.users).toMatchUnordered([{ team: { name: 1 } }], { only: 'team' });
// @ts-expect-error: only needs its path on the received side
expect(body.users).toMatchUnordered(stored, { only: 'passwordHash' });

// The manual's test of an API response
declare const response: Response;
expect(response).toMatchPartial({ status: 200, headers: { 'content-type': /json/ } });
const rows = [{ id: 1, joinedAt: new Date(), passwordHash: 'x1' }];
expect(body.users).toMatchUnordered(rows, { json: true, except: 'passwordHash' });
expect(body.users).toMatchPattern(nowhere({ passwordHash: anyValue() }));

// The paths of the other options
declare const tolerances: Record<string, number>;
expect(stored).toMatchUnordered(stored, {
  within: { joinedAt: '1s', 'team.name': 1, '**.price': '1%' },
  numeric: 'id',
  ignoreCase: ['team.name', /name/],
  nullAsAbsent: 'team',
  except: 'passwordHash',
});
expect(stored).toMatchUnordered(stored, { within: '1s', numeric: true, ignoreCase: text });
expect(stored).toMatchUnordered(stored, { within: tolerances });
expect(body.users).toMatchUnordered(stored, { json: true, nullAsAbsent: 'passwordHash' });
// @ts-expect-error: within
expect(stored).toMatchUnordered(stored, { within: { id: 1, joined: '1s' } });
// @ts-expect-error: within, beside another path
expect(stored).toMatchUnordered(stored, { except: 'id', within: { 'team.size': 1 } });
// @ts-expect-error: within still needs a tolerance
expect(stored).toMatchUnordered(stored, { within: { joinedAt: 'soon' } });
// @ts-expect-error: numeric
expect(stored).toMatchUnordered(stored, { numeric: ['id', 'sum'] });
// @ts-expect-error: ignoreCase
expect(stored).toMatchUnordered(stored, { ignoreCase: 'team.title' });
// @ts-expect-error: nullAsAbsent
expect(stored).toMatchUnordered(stored, { nullAsAbsent: 'teams' });
// @ts-expect-error: in a pattern
expect(stored).toMatchPattern(each({ id: 1 }, { within: { sum: 1 } }));
// @ts-expect-error: in toChangeValue
expect(act).toChangeValue(() => stored, { within: { sum: 1 } });
