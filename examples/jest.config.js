export default {
  setupFilesAfterEnv: ['expect-unordered/setup'],
  testMatch: ['**/*.{test,fails}.js'],
  transform: {},
};
