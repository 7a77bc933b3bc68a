// What a user writes, compiled against each runner's global `expect` and never run.
// `Resolved` is a promise, except under Bun, which waits by itself.
import {
  anyNumber,
  anyUuid,
  each,
  matchers,
  near,
  partial,
  satisfies,
  sorted,
  stable,
  unordered,
} from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Unlike an assignment, this refuses `any`. */
declare function typeOf<Actual>(value: Actual): { is<Wanted>(same: Same<Actual, Wanted>): void };

interface User {
  id: string;
  age: number;
  tags: string[];
}
declare const users: User[];
declare const count: () => number;
declare const countLater: () => Promise<number>;
declare const save: () => void;
declare const saveLater: () => Promise<void>;
// biome-ignore lint/suspicious/noExplicitAny: what a bare mock returns.
declare const mock: () => any;

typeOf(expect(users).toMatchPattern([], { except: ['id'], within: { '**.at': '5s', age: 0.01 } })).is<void>(true);
typeOf(expect(users).toMatchUnordered([], { deep: true })).is<void>(true);
typeOf(expect(users).toMatchPartial([{ age: anyNumber() }])).is<void>(true);
typeOf(expect(users).toContainAll([], { inOrder: true })).is<void>(true);
typeOf(expect(users).not.toContainNone([{ id: 'a' }])).is<void>(true);
typeOf(expect(Promise.resolve(users)).resolves.toMatchUnordered([])).is<Resolved>(true);
typeOf(expect(Promise.resolve(users)).rejects.not.toMatchPartial({})).is<Resolved>(true);

// @ts-expect-error: an unknown option
expect(users).toMatchUnordered([], { depth: true });
// @ts-expect-error: another matcher's option
expect(users).toMatchPattern([], { inOrder: true });
// @ts-expect-error: no duration
expect(users).toMatchPartial([], { within: '5 seconds' });
expect(users).toContainAll([], { times: { min: 2 }, ignoreCase: /name/, whitespace: 'newlines', within: '0.5%' });
expect(users).toContainAll([], { inOrder: 'adjacent', numeric: ['age'], nullAsAbsent: true });
// @ts-expect-error: no such order
expect(users).toContainAll([], { inOrder: 'middle' });
// @ts-expect-error: toContainNone counts nothing
expect(users).toContainNone([], { times: 1 });
// @ts-expect-error: a transform without its function
expect(users).toMatchPattern([], { transform: [Date] });
// @ts-expect-error: nothing to look for
expect(users).toContainAll();

typeOf(expect(save).toChangeValue(count, { by: 1 })).is<void>(true);
typeOf(expect(mock).toChangeValue(mock)).is<void>(true);
typeOf(expect(save).toChangeValue(countLater, { from: 0, to: anyNumber() })).is<Promise<void>>(true);
typeOf(expect(saveLater).toChangeValue(count)).is<Promise<void>>(true);
typeOf(expect(saveLater).not.toChangeValue(count)).is<Resolved>(true);
expect(save).toChangeValue(count, { by: 1, numeric: true });
// @ts-expect-error: a value in place of a function
expect(save).toChangeValue(count());
// @ts-expect-error: a string in place of a number
expect(save).toChangeValue(count, { by: '1' });

// A mock is the list of its calls.
expect(mock).toMatchUnordered([['a', 1], []]);
expect(mock).toContainAll([['a']], { partial: true, times: 2 });
expect(mock).toContainNone([['b']]);
expect({ mock }).toMatchPattern({ mock: each(['a', anyNumber()]) });

export const asymmetric: User = { id: 'a', age: 1, tags: expect.toContainAll(['new'], { inOrder: true }) };
expect(users).toEqual(expect.not.toMatchUnordered([]));
// @ts-expect-error: an unknown option
expect.toContainNone([], { inOrder: true });
// @ts-expect-error: no asymmetric matcher
expect.toChangeValue(count);

export const fixture: User = { id: anyUuid(), age: near(30, 1), tags: unordered(['a', 'b']) };
// @ts-expect-error: a duration for a number
near(30, '1s');
// @ts-expect-error: an unknown option
each(1, { size: 2 });
// @ts-expect-error: a string in place of a boolean
sorted({ descending: 'yes' });

expect(stable(users, { ignoreOrder: true, mask: /At$/, ids: { user: 'id' } })).toMatchPattern([{ id: '<user>' }]);
// @ts-expect-error: no option of stable
stable(users, { partial: true });

typeOf(assertMatch(users, [], { partial: true })).is<User[]>(true);
expect.extend(matchers);

// A type argument has `expected` checked, under either entry.
declare const body: unknown;
typeOf(expect(body).toMatchUnordered<User[]>([{ id: /a/, tags: each('a') }])).is<void>(true);
expect(body).toContainAll<User[]>({ age: 1 }, { partial: true, inOrder: true });
expect(body).toMatchPattern<{ at: Date; all: Date[] }>({ at: '2031', all: each('2031') }, { json: true });
expect(body).toMatchPattern<{ role: 'admin' }>({ role: ' admin' }, { whitespace: 'trim' });
expect(body).toMatchPattern<User>({ age: '1' }, { numeric: 'age' });
expect(body).toMatchPattern<User>({ tags: 2 }, { transform: [['tags', (tags) => tags.length]] });
// @ts-expect-error: an unknown key
expect(body).toContainNone<User[]>([{ email: 'a' }]);
// @ts-expect-error: a string in place of a number
expect(body).toMatchPartial<User>({ age: '1' }, { except: 'id' });
// @ts-expect-error: an unknown key, which json does not excuse
expect(body).toMatchPattern<User>({ email: 'a' }, { json: true });
// @ts-expect-error: inside a pattern
expect(body).toMatchPattern<User[]>(each({ email: 'a' }));

// Where no matcher checks its place, a pattern takes anything and fits anything, a type parameter too.
export const like = <T>(some: Partial<T>): T => partial(some);
export const holding = <T extends object>(): T => partial({ all: each(1), one: satisfies((one) => one.isValid) });
export const reused: ReturnType<typeof anyUuid>[] = [[1], [2]].map((list) => unordered(list));
// @ts-expect-error: no list or object
unordered(1);
