import { defineConfig } from 'vitest/config';
import { project } from './vitest.config.js';

// What takes too long for `npm test`: the largest lists, and the laws on many more cases.
const { resolve, test } = project('long', ['test/**/*.long.test.js', 'test/laws/**/*.test.js'], [], true);

export default defineConfig({
  resolve,
  test: {
    ...test,
    exclude: ['**/*.jest.test.js'],
    env: { PROPERTY_RUNS: process.env.PROPERTY_RUNS ?? '100000' },
    maxWorkers: '100%',
  },
});
