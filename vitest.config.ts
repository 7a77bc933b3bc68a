import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

// Vitest runs most tests on the source. Jest runs the same files on the built package.
const ENTRIES = [
  { find: /^expect-unordered$/, replacement: source('./src/index.ts') },
  { find: /^expect-unordered\/assert$/, replacement: source('./src/assert.ts') },
];
const NO_JOIN = { find: /^\.\/join\.js$/, replacement: source('./test/support/no-join.js') };
const NO_THRESHOLDS = { find: /^.*\/thresholds\.js$/, replacement: source('./test/support/no-thresholds.js') };

/** These need a fresh process: they mock modules, or use up the stack, whose frames change as the code warms up. */
const MOCKING = ['test/core/extending.vitest.test.js'];
const LIMITS = ['test/limits/*.test.js', 'test/snapshots/limits.test.js'];
const ISOLATED = [...MOCKING, ...LIMITS];

/** The settings for one run of these test files. */
export const project = (name: string, include: string[], aliases: typeof ENTRIES = [], isolate = false) => ({
  resolve: { alias: [...ENTRIES, ...aliases] },
  test: {
    name,
    include,
    exclude: ['**/*.jest.test.js', '**/*.long.test.js', '**/node_modules/**', ...(isolate ? [] : ISOLATED)],
    // Loading the source anew takes longer than most test files do, so most files share their workers.
    isolate,
    setupFiles: ['./setup.ts', './test/support/no-leaks.js'],
    globals: true,
    testTimeout: 120_000,
  },
});

/**
 * The limits are tried on the build, which Node loads itself. In a module that Vite has transformed, reading an import
 * swallows a stack overflow and gives undefined.
 */
const onBuild = {
  test: {
    ...project('limits', LIMITS, [], true).test,
    setupFiles: ['expect-unordered/setup'],
    server: { deps: { external: [/\/dist\/esm\//] } },
  },
};

export default defineConfig({
  test: {
    // By default one core stays idle, which is half of a small CI machine.
    maxWorkers: '100%',
    projects: [
      project('source', ['test/**/*.test.js', 'examples/**/*.test.js']),
      project('isolated', MOCKING, [], true),
      onBuild,
      // The join pairs most rows before the index is asked, and so would hide an index that does nothing.
      project('index-alone', ['test/core/{index-work,growth}.test.js', 'test/core/*.no-join.js'], [NO_JOIN]),
      // Most lists in the tests are too short to be indexed, and so would never try a constraint.
      project(
        'forced-index',
        [
          'test/{equality,matchers,options,patterns}/*.test.js',
          'test/core/{pairing.test,*.forced}.js',
          'test/laws/verdict.test.js',
        ],
        [NO_JOIN, NO_THRESHOLDS],
      ),
    ],
  },
});
