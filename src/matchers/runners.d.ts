// Adds the matchers to each runner's types, and ships as the declarations of `expect-unordered/setup`.
// Augmenting a module that is not installed does nothing, and in a declaration file it is no error.

// biome-ignore-all lint/suspicious/noTsIgnore: each is an error only with some versions of Vitest, or with none.
import type { Pattern } from '../patterns/pattern.js';
import type { UnorderedMatchers } from './types.js';

type AsymmetricForms = Omit<UnorderedMatchers<Pattern>, 'toChangeValue'>;
type IfResolved<Reference, Then> = unknown extends Reference ? object : Then;

// @types/jest, and Vitest 2 to 4, whose assertions inherit jest.Matchers.
declare global {
  namespace jest {
    interface Matchers<R, T> extends UnorderedMatchers<R, T> {}
    interface Expect extends AsymmetricForms {}
    interface InverseAsymmetricMatchers extends AsymmetricForms {}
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

// Nothing is imported from 'vitest', which would load its types into Jest projects that have it installed.
declare module 'vitest' {
  interface AsymmetricMatchersContaining extends AsymmetricForms {}

  // The rest is for Vitest 5, which has Assertion<R, T> where earlier versions have Assertion<T>.
  // An augmentation that fits both can name no type parameter, so the two are read back from `this`.
  type UnorderedMatchersOf<Self> = UnorderedMatchers<
    // @ts-ignore
    Self extends Assertion<infer R, infer _> ? R : never,
    // @ts-ignore
    Self extends Assertion<infer _, infer T> ? T : never
  >;

  interface UnorderedAssertion {
    toMatchPattern: UnorderedMatchersOf<this>['toMatchPattern'];
    toMatchUnordered: UnorderedMatchersOf<this>['toMatchUnordered'];
    toMatchPartial: UnorderedMatchersOf<this>['toMatchPartial'];
    toContainAll: UnorderedMatchersOf<this>['toContainAll'];
    toContainNone: UnorderedMatchersOf<this>['toContainNone'];
    toChangeValue: UnorderedMatchersOf<this>['toChangeValue'];
  }

  // Matchers is declared only to bring it into scope. Before version 5 it does not take two arguments.
  interface Matchers {}
  // @ts-ignore
  interface Assertion extends IfResolved<Matchers<void, unknown>, UnorderedAssertion> {}
}
