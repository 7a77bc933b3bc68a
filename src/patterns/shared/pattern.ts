import { startComparison } from '../../core/compare/match.js';
import { usageError } from '../../core/errors.js';
import { type Judgement, judge } from '../../core/judge.js';
import { asExpected, RULE, type Rule } from '../../core/rule.js';
import type { Tester } from '../../core/runner.js';
import { isIterator, itemsOf } from '../../core/values/containers.js';
import { alignedTo } from '../../report/aligned.js';
import { orNothing } from '../../report/or-nothing.js';
import { show } from '../../report/show.js';

/**
 * Stands anywhere in an expected value, and inside the runner's own matchers.
 * Like `expect.any(...)`, it is typed to fit any field of a fixture without a cast.
 *
 * @example
 * const user: User = { id: anyUuid(), name: 'Ada' };
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` is assignable to every field of a typed fixture.
export type Pattern = any;

/** Jest and Vitest hand their custom testers to matchers, but keep them here for anything else. */
function registeredTesters(): Tester[] {
  const holder = globalThis as Record<symbol, { customEqualityTesters?: Tester[] } | undefined>;
  return holder[Symbol.for('$$jest-matchers-object')]?.customEqualityTesters ?? [];
}

/**
 * Wraps a rule as an asymmetric matcher. The runners clone it before they print it, so its state is in this
 * closure. It has no `$$typeof`, so that they print its toJSON, which is aligned to the last received value.
 */
export function toPattern(rule: Rule): Pattern {
  let last: { received: unknown; judgement: Judgement } | undefined;
  const describe = (): string => show(asExpected(rule));
  const pattern = {
    asymmetricMatch(this: object | undefined, received: unknown): boolean {
      if (this !== pattern && Object.keys(this ?? {}).some((key) => !(key in pattern))) {
        throw usageError(
          `${describe()} was spread into an object, whose other keys would be ignored. Combine the two with allOf([...]).`,
        );
      }
      last = {
        received,
        judgement: judge(received, asExpected(rule), startComparison({ testers: registeredTesters() })),
      };
      return last.judgement.matched;
    },
    toJSON(): unknown {
      if (last === undefined) return describe();
      const { received, judgement } = last;
      if (judgement.matched) return received;
      const aligned = orNothing(() => ({ value: alignedTo(received, judgement.explain().log.differences) }));
      return aligned ? aligned.value : describe();
    },
    toString: describe,
    [Symbol.for('chai/inspect')]: describe,
    [Symbol.for('nodejs.util.inspect.custom')]: describe,
  };
  // Not enumerable, so that a spread copy loses it and comes to the check above.
  return Object.defineProperty(pattern, RULE, { value: rule });
}

/** An iterator given to a pattern is read at once, before its source can change. */
export function readNow(expected: unknown): void {
  if (isIterator(expected)) itemsOf(expected);
}
