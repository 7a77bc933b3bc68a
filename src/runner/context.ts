import type { Runner, Tester } from '../core/index.js';
import type { Differ } from '../report/diff.js';

/** What we use of a matcher's `this`. Importing either runner's type for it would break the other runner's users. */
export interface MatcherContext {
  readonly isNot?: boolean | undefined;
  readonly promise?: string | undefined;
  readonly customTesters?: readonly unknown[] | undefined;
  readonly utils?: object | undefined;
}

export interface MatcherResult {
  pass: boolean;
  message(): string;
  /** The two sides for an editor. They are texts, since a bigint or a cycle would crash Jest's workers. */
  readonly actual?: unknown;
  readonly expected?: unknown;
}

interface Utilities {
  diff?: Differ;
  matcherHint?(name: string, received: string, expected: string, options: object): string;
  iterableEquality?: Tester;
}

const utilitiesOf = (context: MatcherContext): Utilities => context.utils ?? {};

export function runnerOf(context: MatcherContext): Runner {
  return {
    testers: (context.customTesters ?? []) as Tester[],
    iterableEquality: utilitiesOf(context).iterableEquality,
  };
}

export function differOf(context: MatcherContext): Differ | undefined {
  return utilitiesOf(context).diff;
}

export function headingOf(context: MatcherContext, name: string, argument: string, hasOptions: boolean): string {
  const options = {
    isNot: context.isNot === true,
    promise: context.promise ?? '',
    secondArgument: hasOptions ? 'options' : '',
  };
  const hint = utilitiesOf(context).matcherHint?.(name, 'received', argument, options);
  // Bun's hint goes on for more lines, in which it prints the two labels as if they were values.
  if (hint !== undefined && !hint.includes('\n')) return hint;
  const modifiers = `${options.promise && `.${options.promise}`}${options.isNot ? '.not' : ''}`;
  return `expect(received)${modifiers}.${name}(${argument}${hasOptions ? ', options' : ''})`;
}

/** A result that fails with and without `.not`. */
export function failBothWays(context: MatcherContext, message: () => string): MatcherResult {
  return { pass: context.isNot === true, message };
}

export const FORGOTTEN_AWAIT = 'The received value is a promise. Did you forget to await it, or to write .resolves?';
