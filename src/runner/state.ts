// What a pattern can learn of the runner. A matcher is handed these things, but a pattern inside the runner's own
// matcher finds them only on the global object. Where they are not there, patterns still give the same verdicts.
import type { Tester } from '../core/index.js';

interface Holder {
  readonly customEqualityTesters?: Tester[];
  readonly state?: { readonly currentTestName?: string; readonly assertionCalls?: number };
}

/** Which test is running, and how many assertions it has made. */
export interface Moment {
  readonly test: string | undefined;
  readonly assertions: number;
}

const HOLDER = Symbol.for('$$jest-matchers-object');
const VITEST_EXPECT = Symbol.for('expect-global');
const globals = globalThis as Record<symbol, Holder | undefined>;

export const registeredTesters = (): Tester[] => globals[HOLDER]?.customEqualityTesters ?? [];

export const isVitest = (): boolean => VITEST_EXPECT in globals;

export function currentMoment(): Moment {
  const state = globals[HOLDER]?.state;
  return { test: state?.currentTestName, assertions: state?.assertionCalls ?? 0 };
}
