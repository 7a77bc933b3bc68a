export default {
  testMatch: ['<rootDir>/zoo.test.js'],
  setupFilesAfterEnv: ['<rootDir>/../dist/cjs/setup.js'],
  transform: {},
  testTimeout: 60_000,
};
