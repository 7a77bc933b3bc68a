export default {
  testMatch: ['<rootDir>/{test,examples}/**/*.test.js'],
  testPathIgnorePatterns: ['/node_modules/', '\\.vitest\\.test\\.js$'],
  modulePathIgnorePatterns: ['<rootDir>/.stryker-tmp'],
  setupFilesAfterEnv: ['<rootDir>/dist/cjs/setup.js'],
  transform: {},
  maxWorkers: '100%',
  testTimeout: 120_000,
};
