import type { ChangeOptions } from '../change/change-value.js';
import type { MatchOptions } from '../core/index.js';
import type { ContainOptions } from '../patterns/containing.js';
import type { PartialOptions } from '../patterns/partial.js';
import type { UnorderedOptions } from '../patterns/unordered.js';
import type { Explicit, Inferred } from '../types/matcher.js';
import type { ArgumentFor, Moved, OptionsAt, Root } from '../types/place.js';
import type { IsTyped } from '../types/switch.js';

/** A bare mock returns `any`. That does not count as a promise, or linters would ask to await every use. */
type IsPromise<Value> = 0 extends 1 & Value ? false : Value extends PromiseLike<unknown> ? true : false;
type IsAsync<Call> = Call extends () => infer Value ? IsPromise<Value> : false;

/** The options of `toChangeValue`, with `from` and `to` checked against a reading. */
type CheckedChange<Reading, From, To, Names extends PropertyKey, Paths extends string> = OptionsAt<
  Moved<Root, Reading>,
  ChangeOptions,
  From | To,
  Names,
  Paths
> & {
  from?: ArgumentFor<Root, Reading, From, Names, Paths>;
  to?: ArgumentFor<Root, Reading, To, Names, Paths>;
};

/**
 * The matchers as methods of an assertion, for typing an `expect` that was extended by hand.
 * `R` is what a matcher returns, and `T` is the type of the received value.
 *
 * @example
 * declare module 'my-runner' {
 *   interface Matchers<R, T> extends UnorderedMatchers<R, T> {}
 * }
 */
export interface UnorderedMatchers<R, T = unknown> {
  /**
   * Passes when the value matches `expected`, which may hold patterns at any depth.
   *
   * @example
   * expect(user).toMatchPattern({ id: anyUuid(), name: 'Ada' }, { except: ['updatedAt'] });
   */
  toMatchPattern<Given, Names extends PropertyKey, Paths extends string>(
    ...args: Inferred<R, T, MatchOptions, 'value', Given, Names, Paths>
  ): R;
  toMatchPattern<Received = never>(...args: Explicit<Received, MatchOptions, 'value', 'otherTypes'>): R;
  toMatchPattern<Received = never>(...args: Explicit<Received, MatchOptions, 'value', 'otherValues'>): R;
  toMatchPattern<Received = never>(...args: Explicit<Received, MatchOptions, 'value', 'transform'>): R;
  toMatchPattern<Received = never>(...args: Explicit<Received, MatchOptions, 'value', 'plain'>): R;
  /**
   * Passes when the value matches with its outermost lists in any order, one-to-one. Duplicates count.
   * Lists inside the items keep their order, unless `deep` is set.
   *
   * @example
   * expect(rows).toMatchUnordered([{ id: 2 }, { id: 1 }]);
   */
  toMatchUnordered<Given, Names extends PropertyKey, Paths extends string>(
    ...args: Inferred<R, T, UnorderedOptions, 'unordered', Given, Names, Paths>
  ): R;
  toMatchUnordered<Received = never>(...args: Explicit<Received, UnorderedOptions, 'unordered', 'otherTypes'>): R;
  toMatchUnordered<Received = never>(...args: Explicit<Received, UnorderedOptions, 'unordered', 'otherValues'>): R;
  toMatchUnordered<Received = never>(...args: Explicit<Received, UnorderedOptions, 'unordered', 'transform'>): R;
  toMatchUnordered<Received = never>(...args: Explicit<Received, UnorderedOptions, 'unordered', 'plain'>): R;
  /**
   * Passes when the value has at least these keys, at every depth. Lists keep their length and order.
   *
   * @example
   * expect(order).toMatchPartial({ customer: { city: 'Lyon' } });
   */
  toMatchPartial<Given, Names extends PropertyKey, Paths extends string>(
    ...args: Inferred<R, T, PartialOptions, 'value', Given, Names, Paths>
  ): R;
  toMatchPartial<Received = never>(...args: Explicit<Received, PartialOptions, 'value', 'otherTypes'>): R;
  toMatchPartial<Received = never>(...args: Explicit<Received, PartialOptions, 'value', 'otherValues'>): R;
  toMatchPartial<Received = never>(...args: Explicit<Received, PartialOptions, 'value', 'transform'>): R;
  toMatchPartial<Received = never>(...args: Explicit<Received, PartialOptions, 'value', 'plain'>): R;
  /**
   * Passes when each of `items` has a matching item of its own in the list, or the object or Map has these entries.
   * `.not.toContainAll` means "not all of them". For "none of them", use `toContainNone`.
   *
   * @example
   * expect(events).toContainAll(['open', 'close'], { inOrder: true });
   */
  toContainAll<Given, Names extends PropertyKey, Paths extends string>(
    ...args: Inferred<R, T, ContainOptions, 'contents', Given, Names, Paths>
  ): R;
  toContainAll<Received = never>(...args: Explicit<Received, ContainOptions, 'contents', 'otherTypes'>): R;
  toContainAll<Received = never>(...args: Explicit<Received, ContainOptions, 'contents', 'otherValues'>): R;
  toContainAll<Received = never>(...args: Explicit<Received, ContainOptions, 'contents', 'transform'>): R;
  toContainAll<Received = never>(...args: Explicit<Received, ContainOptions, 'contents', 'plain'>): R;
  /**
   * Passes when none of `items` matches any item of the list. `partial` is on by default.
   *
   * @example
   * expect(users).toContainNone([{ role: 'admin' }]);
   */
  toContainNone<Given, Names extends PropertyKey, Paths extends string>(
    ...args: Inferred<R, T, MatchOptions, 'items', Given, Names, Paths>
  ): R;
  toContainNone<Received = never>(...args: Explicit<Received, MatchOptions, 'items', 'otherTypes'>): R;
  toContainNone<Received = never>(...args: Explicit<Received, MatchOptions, 'items', 'otherValues'>): R;
  toContainNone<Received = never>(...args: Explicit<Received, MatchOptions, 'items', 'transform'>): R;
  toContainNone<Received = never>(...args: Explicit<Received, MatchOptions, 'items', 'plain'>): R;
  /**
   * Passes when calling the received function changes what `read` returns. Await it if either is asynchronous.
   *
   * @example
   * expect(() => cart.add(item)).toChangeValue(() => cart.size, { by: 1 });
   * await expect(() => orders.create(order)).toChangeValue(() => orders.count(), { from: 0, to: 1 });
   */
  toChangeValue<Value, From = never, To = never, Names extends PropertyKey = never, Paths extends string = string>(
    read: () => Value,
    options?: IsTyped extends true ? CheckedChange<Awaited<Value>, From, To, Names, Paths> : ChangeOptions,
  ): true extends IsPromise<Value> | IsAsync<T> ? Promise<void> : R;
}
