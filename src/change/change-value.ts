import { ANYTHING, checkNoMore, checkOptions, FUNCTION } from '../checks/arguments.js';
import { checkExpected } from '../checks/expected.js';
import { checkArgument, fromCallOf, isPromise, MATCH_OPTIONS, type MatchOptions, usageError } from '../core/index.js';
import type { Retry, Setting } from '../diagnose/findings/option.js';
import type { Judgement } from '../diagnose/judge.js';
import { formatOptions } from '../report/advice.js';
import { Page } from '../report/page.js';
import { show } from '../report/show.js';
import {
  FORGOTTEN_AWAIT,
  failBothWays,
  headingOf,
  type MatcherContext,
  type MatcherResult,
  runnerOf,
} from '../runner/context.js';
import { explainedResult, withSides } from '../runner/failure.js';
import { failUnlessAwaited } from '../runner/unawaited.js';
import { Readings } from './readings.js';

/**
 * The options of `toChangeValue`. `from` and `to` may be patterns, and count when given as `undefined`.
 * The others decide what counts as a change and apply to those two, but `partial` applies to those two alone.
 *
 * @example
 * const options: ChangeOptions = { from: 'draft', to: 'sent' };
 */
export interface ChangeOptions extends MatchOptions {
  /** What the value must match before the call. */
  from?: unknown;
  /** What the value must match after the call. */
  to?: unknown;
  /** The value must go from `n` to `n + by`. Not zero. */
  by?: number | bigint | undefined;
}

const NAME = 'toChangeValue';
const NUMERIC: Setting = ['numeric', true];
const CHANGE_OPTIONS = {
  from: ANYTHING,
  to: ANYTHING,
  by: {
    words: `a finite number or a bigint other than zero (for no change, write .not.${NAME})`,
    test: (value: unknown) => (typeof value === 'bigint' || Number.isFinite(value)) && Number(value) !== 0,
  },
  ...MATCH_OPTIONS,
};

/** Like `then`, but it calls `next` at once on a plain value, so the matcher is synchronous when its functions are. */
function after<T>(value: unknown, next: (value: unknown) => T | Promise<T>): T | Promise<T> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value);
}

function checkCall(context: MatcherContext, read: unknown, given: ChangeOptions | undefined): ChangeOptions {
  // An asymmetric matcher's `this` has no `promise` key. The runner would take an asynchronous result there for a pass.
  if (!('promise' in context)) throw usageError(`${NAME} is no asymmetric matcher. Write expect(act).${NAME}(read).`);
  if ('poll' in context && context.poll)
    throw usageError(`${NAME} calls its function once, so it cannot be polled. Write expect(act).${NAME}(read).`);
  checkArgument(NAME, 'read', read, { ...FUNCTION, words: 'a function that returns the value, as () => cart.total' });
  const options = checkOptions(NAME, given, CHANGE_OPTIONS);
  checkExpected([options.from, options.to]);
  if (context.isNot && ('to' in options || options.by !== undefined)) {
    throw usageError(`.not.${NAME} means "unchanged", so it cannot take to or by. Leave them out, or give from.`);
  }
  return options;
}

/** A reading that is `undefined` or a method both times would be unchanged whatever the call did. */
function checkReadings(first: unknown, second: unknown): void {
  if (first === undefined && second === undefined) {
    throw usageError(
      `.not.${NAME}: read returned undefined both times, so the assertion could not fail. Have it return the value, and check the spelling of its keys. If undefined is meant, add { from: undefined }.`,
    );
  }
  if (typeof first === 'function' && typeof second === 'function') {
    throw usageError(
      `.not.${NAME}: read returned a function both times, so the assertion could hardly fail. Call it, as in () => cart.count(). If the function is meant, give it as from.`,
    );
  }
}

export function toChangeValue(
  this: MatcherContext,
  act: unknown,
  read: () => unknown,
  given?: ChangeOptions,
  ...surplus: unknown[]
): MatcherResult | Promise<MatcherResult> {
  const options = checkCall(this, read, given);
  checkNoMore(NAME, surplus, 'read, { from, to, by }');
  const say = (words: string): string =>
    `${new Page(`${headingOf(this, NAME, 'read', given !== undefined)}\n\n${words}`)}`;
  if (isPromise(act))
    return failBothWays(this, () =>
      say(`${FORGOTTEN_AWAIT} To have it run between the readings, write expect(() => act()).`),
    );
  checkArgument(NAME, 'the received value', act, {
    ...FUNCTION,
    words: 'a function to call, as expect(() => cart.add(item))',
  });

  const { from, to, by, ...matchOptions } = options;
  const readings = new Readings(NAME, matchOptions, runnerOf(this));
  const explained = (pass: boolean, words: string, { explain }: Judgement, retry?: () => Retry): MatcherResult =>
    explainedResult(this, pass, { heading: () => say(words), explain, retry });

  const conclude = (before: unknown, value: unknown): MatcherResult => {
    const now = readings.take(value);
    const sameness = readings.compare(now, before);
    const retry = (): Retry => readings.retry({ before, now, value }, { ...options, isChanged: !this.isNot });
    if (sameness.matched)
      return { pass: false, message: () => say(`The value did not change. It is still ${show(now, 400)}.`) };
    const target = 'to' in options ? readings.check(value, to) : undefined;
    if (target?.matched === false)
      return explained(
        false,
        `The value changed from ${show(before)}, but does not match the option to:`,
        target,
        retry,
      );
    if (by !== undefined && !readings.hasChangedBy(before, now, by)) {
      const message = (): string => {
        const remedy = formatOptions(retry().passesWith(NUMERIC) ? [NUMERIC] : []);
        const words = `The value should change by ${show(by)}, but went from ${show(before)} to ${show(now)}.`;
        return say([words, ...remedy].join('\n\n'));
      };
      return withSides(this, { pass: false, message }, () => ({
        actual: show(now),
        expected: `${show(before)} changed by ${show(by)}`,
      }));
    }
    return explained(
      true,
      'The value changed, and should not. Below, "expected" is before the call and "received" is after it.',
      sameness,
      retry,
    );
  };

  const result = after(read(), (value) => {
    const before = readings.take(value);
    const start = 'from' in options ? readings.check(value, from) : undefined;
    if (start?.matched === false)
      return explained(this.isNot === true, 'Before the call, the value does not match the option from:', start);
    return after((act as () => unknown)(), () =>
      after(read(), (now) => {
        if (this.isNot && !('from' in options)) checkReadings(value, now);
        return conclude(before, now);
      }),
    );
  });
  if (!isPromise(result)) return result;
  const late = usageError(`${NAME} was still running when its test ended. Write await expect(act).${NAME}(read).`);
  return failUnlessAwaited(this, result as Promise<MatcherResult>, fromCallOf(toChangeValue, late) as Error);
}
