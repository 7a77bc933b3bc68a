// Adds the matchers to each runner's types, and ships as the declarations of `expect-unordered/setup`.
// Augmenting a module that is not installed does nothing, and in a declaration file it is no error.

// biome-ignore-all lint/suspicious/noTsIgnore: each is an error only with some versions of Vitest, or with none.
// The import also puts Vitest's own augmentations before ours. In the other order, other plugins lose their types.
// @ts-ignore
import type { Assertion, JestAssertion, MockInstance } from 'vitest';
import type { Pattern } from '../runner/pattern.js';
import type { UnorderedMatchers } from './types.js';

type AsymmetricForms = Omit<UnorderedMatchers<Pattern>, 'toChangeValue'>;

// @types/jest, and Vitest 2 to 4, whose assertions inherit jest.Matchers.
declare global {
  namespace jest {
    interface Matchers<R, T> extends UnorderedMatchers<R, T> {}
    interface Expect extends AsymmetricForms {}
    interface InverseAsymmetricMatchers extends AsymmetricForms {}
  }
}

// Vitest's mock type keeps a function's overloads only in its type argument.
declare global {
  interface ExpectUnorderedMocked<T> {
    vitest: unknown extends MockInstance ? never : T extends MockInstance<infer Mocked> ? Mocked : never;
  }
}

// @jest/globals, and the expect package by itself.
declare module 'expect' {
  interface Matchers<R, T> extends UnorderedMatchers<R, T> {}
  interface AsymmetricMatchers extends AsymmetricForms {}
}

declare module 'bun:test' {
  interface Matchers<T> extends UnorderedMatchers<void, T> {}
  interface AsymmetricMatchers extends AsymmetricForms {}
}

// Vitest 5 has Assertion<R, T> where earlier versions have Assertion<T>. An augmentation that fits
// both can name no type parameter, so the two are read back from `this`.
// @ts-ignore
type ResultOf<Self> = Self extends Assertion<infer R, infer _> ? R : never;
// @ts-ignore
type ReceivedOf<Self> = Self extends Assertion<infer _, infer T> ? T : never;
type MatchersOf<Self> = UnorderedMatchers<ResultOf<Self>, ReceivedOf<Self>>;

interface Vitest5Matchers {
  toMatchPattern: MatchersOf<this>['toMatchPattern'];
  toMatchUnordered: MatchersOf<this>['toMatchUnordered'];
  toMatchPartial: MatchersOf<this>['toMatchPartial'];
  toContainAll: MatchersOf<this>['toContainAll'];
  toContainNone: MatchersOf<this>['toContainNone'];
  toChangeValue: MatchersOf<this>['toChangeValue'];
}

type UnlessInherited<Matchers> = keyof Matchers extends keyof JestAssertion<void> ? object : Matchers;

declare module 'vitest' {
  interface Assertion extends UnlessInherited<Vitest5Matchers> {}
  interface AsymmetricMatchersContaining extends AsymmetricForms {}
}
