import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    setupFiles: ['expect-unordered/setup'],
    globals: true,
    include: ['examples/**/*.{test,fails}.js'],
  },
});
