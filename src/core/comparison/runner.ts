/** A function given to `expect.addEqualityTesters`. */
export type Tester = (this: unknown, a: unknown, b: unknown, testers: Tester[]) => boolean | undefined;

/** What a comparison takes from the test runner. */
export interface Runner {
  readonly testers: Tester[];
  /** The runner's own tester for Sets and Maps, which its asymmetric matchers need. */
  readonly iterableEquality?: Tester | undefined;
}
