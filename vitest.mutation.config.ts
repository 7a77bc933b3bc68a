import { defineConfig } from 'vitest/config';
import { project } from './vitest.config.js';

// Stryker runs the tests once for each mutant, so it gets the example tests and not the slow suites.
export default defineConfig(
  project('mutation', [
    'test/{equality,matchers,negatives,options,patterns}/*.test.js',
    'test/core/{comparing,explaining,foreign.vitest,pairing}.test.js',
    'test/messages/{calls,gallery,instances}.test.js',
  ]),
);
