// Fails the test in which an asynchronous assertion is still running when the test ends.
import type { MatcherContext } from './context.js';

/** What Jest and Vitest tell a matcher about the running test. */
interface TestContext {
  /** Vitest 4 and later. */
  readonly task?: { readonly concurrent?: boolean; readonly context?: { onTestFinished?(hook: () => void): void } };
  /** Newer versions of Jest 30. */
  currentTestIdentity?(): { readonly errors?: unknown[] } | undefined;
  /** Older versions of Jest. The next test that ends is failed with these. */
  readonly suppressedErrors?: unknown[];
  readonly currentTestName?: string;
  currentConcurrentTestName?(): string | undefined;
}

/** The errors that Jest fails this test with. Among concurrent tests, the shared list would blame another one. */
function errorsOfJestTest(context: TestContext): unknown[] | undefined {
  const own = context.currentTestIdentity?.()?.errors;
  if (own !== undefined) return own;
  const name = context.currentConcurrentTestName?.();
  return name === undefined || name === context.currentTestName ? context.suppressedErrors : undefined;
}

/** Returns a promise like `assertion`. If the test ends before that has settled, the test fails with `error`. */
export function failUnlessAwaited<T>(given: MatcherContext, assertion: Promise<T>, error: Error): Promise<T> {
  const context = given as TestContext;
  const { task } = context;
  const errors = task === undefined ? (errorsOfJestTest(context) ?? []) : [];
  errors.push(error);
  // In a concurrent test, Vitest's global expect may name another test as the running one.
  if (task !== undefined && !task.concurrent) {
    task.context?.onTestFinished?.(() => {
      if (errors.includes(error)) throw error;
    });
  }
  return assertion.finally(() => {
    if (errors.includes(error)) errors.splice(errors.indexOf(error), 1);
  });
}
