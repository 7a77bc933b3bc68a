// What a user writes, compiled against each runner's global `expect` and never run.
// `Resolved` is a promise, except under Bun, which waits by itself.
import { anyNumber, anyUuid, each, matchers, near, sorted, unordered } from 'expect-unordered';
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

typeOf(expect(users).toMatchPattern([], { except: ['id'], within: { at: '5s', price: 0.01 } })).is<void>(true);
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
// @ts-expect-error: nothing to look for
expect(users).toContainAll();

typeOf(expect(save).toChangeValue(count, { by: 1 })).is<void>(true);
typeOf(expect(mock).toChangeValue(mock)).is<void>(true);
typeOf(expect(save).toChangeValue(countLater, { from: 0, to: anyNumber() })).is<Promise<void>>(true);
typeOf(expect(saveLater).toChangeValue(count)).is<Promise<void>>(true);
typeOf(expect(saveLater).not.toChangeValue(count)).is<Resolved>(true);
// @ts-expect-error: a value in place of a function
expect(save).toChangeValue(count());
// @ts-expect-error: a string in place of a number
expect(save).toChangeValue(count, { by: '1' });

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

typeOf(assertMatch(users, [], { partial: true })).is<User[]>(true);
expect.extend(matchers);
