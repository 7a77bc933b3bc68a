export default {
  test: { include: ['zoo.test.js'], setupFiles: ['../dist/esm/setup.js'], globals: true, testTimeout: 60_000 },
};
