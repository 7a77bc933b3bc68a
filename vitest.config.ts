import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

// Vitest runs the tests on the source. Jest runs the same files on the built package.
const alias = [
  { find: /^expect-unordered$/, replacement: source('./src/index.ts') },
  { find: /^expect-unordered\/assert$/, replacement: source('./src/assert.ts') },
];

/** Settings for a run of these test files. */
export const project = (name: string, include: string[], ...aliases: typeof alias) => ({
  resolve: { alias: [...alias, ...aliases] },
  test: {
    name,
    include,
    exclude: ['**/*.jest.test.js', '**/node_modules/**'],
    setupFiles: ['./setup.ts'],
    globals: true,
    testTimeout: 120_000,
  },
});

export default defineConfig({
  test: {
    // By default one core stays idle, which is half of a small CI machine.
    maxWorkers: '100%',
    projects: [
      project('source', ['test/**/*.test.js', 'examples/**/*.test.js']),
      // Most examples are too short to be indexed, and so would never try a constraint.
      project(
        'forced-index',
        ['test/{equality,matchers,options,patterns}/*.test.js', 'test/laws/verdict.test.js', 'test/core/*.forced.js'],
        { find: /^.*\/thresholds\.js$/, replacement: source('./test/support/no-thresholds.js') },
      ),
    ],
  },
});
