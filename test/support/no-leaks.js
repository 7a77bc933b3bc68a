// Vitest's test files share their workers, so this undoes after each file what that file may have left behind.
// A file that mocks a module cannot share a worker: list it under MOCKING in vitest.config.ts.
afterAll(() => {
  // Vitest has no public way to remove a tester that `expect.addEqualityTesters` has added.
  globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters.length = 0;
  vi.useRealTimers();
  vi.restoreAllMocks();
});
