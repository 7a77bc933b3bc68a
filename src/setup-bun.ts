// This is `expect-unordered/setup` under Bun, whose `expect` is not on the global object.
// @ts-expect-error: only Bun has this module.
import { expect } from 'bun:test';
import { matchers } from './matchers/matchers.js';

declare const Bun: { inspect(value: unknown): string };

expect.extend({
  ...matchers,
  // Bun gives its equality function only to matchers, so this matcher exists to reach it.
  equalsInBun(this: { equals(a: unknown, b: unknown): boolean }, received: unknown, expected: unknown) {
    return { pass: this.equals(received, expected) };
  },
});

// Bun's own asymmetric matchers have no methods, so they are given the usual two. Otherwise they would be taken for
// plain values that match nothing, and `toContainNone([expect.any(Number)])` would pass by accident.
const BUILT_IN = [
  expect.any(Number),
  expect.anything(),
  expect.arrayContaining([]),
  expect.closeTo(0),
  expect.objectContaining({}),
  expect.stringContaining(''),
  expect.stringMatching(''),
];
for (const matcher of BUILT_IN) {
  Object.defineProperties(Object.getPrototypeOf(matcher), {
    asymmetricMatch: {
      configurable: true,
      value(this: object, received: unknown): boolean {
        return expect.equalsInBun(this).asymmetricMatch(received);
      },
    },
    toAsymmetricMatcher: {
      configurable: true,
      value(this: object): string {
        return Bun.inspect(this).replace(/\s+/g, ' ');
      },
    },
  });
}
