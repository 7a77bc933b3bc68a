import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

// Vitest runs the tests on the source. Jest runs the same files on the built package.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^expect-unordered$/, replacement: source('./src/index.ts') },
      { find: /^expect-unordered\/assert$/, replacement: source('./src/assert.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.js', 'examples/**/*.test.js'],
    exclude: ['**/*.jest.test.js', '**/node_modules/**'],
    setupFiles: ['./setup.ts'],
    globals: true,
    testTimeout: 120_000,
  },
});
