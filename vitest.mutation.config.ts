import { defineConfig } from 'vitest/config';
import { project } from './vitest.config.js';

// Stryker runs the tests once for each mutant, so it gets the example tests and not the slow suites.
export default defineConfig(
  project('mutation', ['test/{core,equality,matchers,messages,options,patterns}/**/*.test.js']),
);
