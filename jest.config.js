export default {
  testMatch: ['<rootDir>/{test,examples}/**/*.test.js'],
  testPathIgnorePatterns: [
    '/node_modules/',
    '\\.(vitest|long)\\.test\\.js$',
    // Only Vitest runs these slow tests, whose results do not depend on the runner. The limit on depth does.
    '/test/(laws|limits)/(?!deep-data|.*\\.jest\\.test\\.js$)',
    '/test/core/(growth|repeats)\\.test\\.js$',
  ],
  modulePathIgnorePatterns: ['<rootDir>/.stryker-tmp'],
  setupFilesAfterEnv: ['<rootDir>/dist/cjs/setup.js'],
  transform: {},
  maxWorkers: '100%',
  testTimeout: 120_000,
};
