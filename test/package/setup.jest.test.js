import { join } from 'node:path';
import { CHECKOUT, runInProject } from './installed.js';

const ONE_TEST = `
  const { expect, test } = require('@jest/globals');
  test('one', () => expect([1, 2]).toMatchUnordered([2, 1]));`;

function runJest(config, testFile = ONE_TEST) {
  const files = {
    'package.json': JSON.stringify({
      jest: { transform: {}, modulePaths: [join(CHECKOUT, 'node_modules')], ...config },
    }),
    'one.test.js': testFile,
    'service.js': 'exports.load = () => 1;',
  };
  return runInProject(files, [join(CHECKOUT, 'node_modules/jest/bin/jest.js')]);
}

test.each([true, false])('under setupFilesAfterEnv with injectGlobals: %s, it extends expect', (injectGlobals) => {
  expect(runJest({ injectGlobals, setupFilesAfterEnv: ['expect-unordered/setup'] })).toMatchPattern({
    status: 0,
    output: /1 passed/,
  });
});

test.each([true, false])('under automock with injectGlobals: %s, only the package stays real', (injectGlobals) => {
  const testFile = `
    const { expect, test } = require('@jest/globals');
    const { anyNumber } = require('expect-unordered');
    const { assertMatch } = require('expect-unordered/assert');
    test('one', () => {
      expect([1, 2]).toMatchUnordered([2, anyNumber()]);
      expect(() => assertMatch({ a: 1 }, { a: 2 })).toThrow('expected 2, received 1');
      expect(require('./service.js').load()).toBeUndefined();
    });`;
  const config = { automock: true, injectGlobals, setupFilesAfterEnv: ['expect-unordered/setup'] };
  expect(runJest(config, testFile)).toMatchPattern({ status: 0, output: /1 passed/ });
});

test('the typed entry, listed by mistake, extends expect too', () => {
  expect(runJest({ setupFilesAfterEnv: ['expect-unordered/typed'] })).toMatchPattern({ status: 0, output: /1 passed/ });
});

test('under setupFiles, it names setupFilesAfterEnv', () => {
  expect(runJest({ setupFiles: ['expect-unordered/setup'] })).toMatchPattern({
    status: 1,
    output: /^ +expect-unordered\/setup found no expect.*setupFilesAfterEnv, not setupFiles/m,
  });
});

test.each([
  ['main.mjs', "import 'expect-unordered/setup';"],
  ['main.cjs', "require('expect-unordered/setup');"],
  ['other-expect.cjs', "globalThis.expect = () => {}; require('expect-unordered/setup');"],
])('with no runner (%s), it names the other ways in', (name, text) => {
  expect(runInProject({ [name]: text }, [name])).toMatchPattern({
    status: 1,
    output: /^Error: expect-unordered\/setup found no expect.*expect\.extend\(matchers\).*assertMatch/m,
  });
});
