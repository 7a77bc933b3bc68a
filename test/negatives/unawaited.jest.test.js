// A forgotten await shows only in how the runner's process ends.
import { join } from 'node:path';
import { CHECKOUT, runInProject } from '../package/installed.js';

const TESTS = `
  const after = (milliseconds) => () => new Promise((done) => setTimeout(done, milliseconds));
  let count = 0;
  test('awaited', async () => { await expect(after(5)).toChangeValue(() => count++); });
  test('returned', () => expect(after(5)).toChangeValue(() => count++));
  test('failed and caught', async () => { await expect(expect(after(5)).toChangeValue(() => 1)).rejects.toThrow(); });
  test('forgotten', () => { expect(after(300)).toChangeValue(() => count++); });
  test('next', after(400));
  test.concurrent('slow', async () => { await after(5)(); await expect(after(100)).toChangeValue(() => count++); });
  test.concurrent('quick', after(30));`;

const RUNNERS = {
  Jest: [
    { 'package.json': JSON.stringify({ jest: { transform: {}, setupFilesAfterEnv: ['expect-unordered/setup'] } }) },
    ['node_modules/jest/bin/jest.js', '--json'],
  ],
  Vitest: [
    { 'vitest.config.mjs': "export default { test: { globals: true, setupFiles: ['expect-unordered/setup'] } };" },
    ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json'],
  ],
};

test.each(Object.keys(RUNNERS))('%s fails the one test that did not await toChangeValue', (runner) => {
  const [files, [script, ...args]] = RUNNERS[runner];
  const { output } = runInProject({ ...files, 'one.test.js': TESTS }, [join(CHECKOUT, script), ...args]);
  const [{ assertionResults }] = JSON.parse(output.match(/^\{.*\}/m)[0]).testResults;
  expect(assertionResults).toHaveLength(7);
  expect(assertionResults.filter(({ status }) => status !== 'passed')).toMatchPartial([
    { title: 'forgotten', failureMessages: [/Write await expect/] },
  ]);
});
