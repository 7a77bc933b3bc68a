import { matchers } from './src/matchers/matchers.js';

interface Extendable {
  extend?(added: typeof matchers): void;
}

function importedFromJest(): Extendable | undefined {
  try {
    // The build removes this call from the ES module, where it would make bundlers look for Jest.
    return typeof require === 'function' ? require('@jest/globals').expect : undefined;
  } catch {
    // Not under Jest.
    return undefined;
  }
}

const globals = globalThis as Record<PropertyKey, unknown>;
// The three places are those of Vitest (with or without globals), Jest, and Jest with `injectGlobals: false`.
const expect = (globals[Symbol.for('expect-global')] ?? globals.expect ?? importedFromJest()) as Extendable | undefined;

if (typeof expect?.extend !== 'function') {
  throw new Error(
    'expect-unordered/setup found no expect to extend. In Jest, list it under setupFilesAfterEnv, not setupFiles. ' +
      "In Vitest, list it under setupFiles. Elsewhere, call expect.extend(matchers) with the matchers of 'expect-unordered', " +
      "or use assertMatch from 'expect-unordered/assert'.",
  );
}
expect.extend(matchers);
