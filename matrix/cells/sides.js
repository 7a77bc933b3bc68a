// Editors show a failure's two sides by reading them in a reporter. These cells read the same fields, and check that
// the terminal still gets only the diff of our message. Both rest on the runners' internals.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, versionOf } from '../projects.js';
import { inProject } from '../session.js';

const sides = (city) =>
  `[\n  { id: 2, size: 1n, city: "Graz" },\n  {\n    id: 1,\n    size: 1n,\n    city: "${city}",\n  },\n]`;
const SIDES = { actual: sides('Lille'), expected: sides('Lyon') };

const VITEST_REPORTER = `
  import { writeFileSync } from 'node:fs';
  function record(errors) {
    writeFileSync('sides.json', JSON.stringify(errors.map(({ actual, expected }) => ({ actual, expected }))));
  }
  const errorsOf = (file) => file.tasks.flatMap((task) => task.result.errors);
  export default class {
    onFinished(files) { record(files.flatMap(errorsOf)); }
    onTestRunEnd(modules) { record(modules.flatMap(({ task }) => errorsOf(task))); }
  }`;

const JEST_REPORTER = `
  module.exports = class {
    onRunComplete(_, { testResults }) {
      const failures = testResults.flatMap((file) => file.testResults).flatMap((test) => test.failureDetails);
      const results = failures.flatMap(({ matcherResult }) => matcherResult ?? []);
      require('node:fs').writeFileSync('sides.json', JSON.stringify(results.map(({ actual, expected }) => ({ actual, expected }))));
    }
  };`;

const NODE_REPORTER = `
  import { writeFileSync } from 'node:fs';
  export default async function* (events) {
    const errors = [];
    for await (const { type, data } of events) if (type === 'test:fail') errors.push(data.details.error.cause);
    writeFileSync('sides.json', JSON.stringify(errors.map(({ actual, expected }) => ({ actual, expected }))));
  }`;

const ASSERT_TEST =
  "test('assertMatch', () => { assertMatch(rows('Lille').reverse(), rows('Lyon'), { ignoreOrder: true }); });";
const MATCHER_TESTS = `
  test('a matcher', () => expect(rows('Lille').reverse()).toMatchUnordered(rows('Lyon')));
  test('resolves', () => expect(Promise.resolve(rows('Lille').reverse())).resolves.toContainAll(rows('Lyon')));`;
const SOFT_TEST = "test('soft', () => { expect.soft(rows('Lille').reverse()).toMatchUnordered(rows('Lyon')); });";
const ROWS = "const rows = (city) => [{ id: 1, size: 1n, city }, { id: 2, size: 1n, city: 'Graz' }];";
const IMPORT_ASSERT = "import { assertMatch } from 'expect-unordered/assert';";

/** `failures` tests fail, and the reporter gets the sides of `reported` of them. */
function checkSides(where, files, command, failures, reported = failures) {
  inProject(where, files, command, ({ output }) => {
    const found = JSON.parse(readFileSync(join(where.folder, 'sides.json'), 'utf8'));
    assert.deepStrictEqual(found, Array(reported).fill(SIDES));
    // Some reporters print a failure twice, so the diffs are counted against the messages.
    const countOf = (pattern) => output.match(pattern)?.length ?? 0;
    const messages = countOf(/\.city: expected "Lyon", received "Lille"/g);
    assert.ok(messages >= failures, 'a message is missing');
    assert.strictEqual(countOf(/^\s*\+ +"city": "Lille",/gm), messages, 'a message has no diff');
    assert.doesNotMatch(output, /city: \\?"Lille/, 'the runner printed the sides as well');
  });
}

function inVitest(name) {
  const where = project(name);
  const files = {
    'reporter.mjs': VITEST_REPORTER,
    'vitest.config.mjs': `export default { test: {
      globals: true, setupFiles: ['expect-unordered/setup'], reporters: ['default', './reporter.mjs'] } };`,
    'rows.test.js': [IMPORT_ASSERT, ROWS, MATCHER_TESTS, SOFT_TEST, ASSERT_TEST].join('\n'),
  };
  checkSides(where, files, ['node', 'node_modules/vitest/vitest.mjs', 'run'], 4);
  return `Vitest ${versionOf(where.folder, 'vitest')}`;
}

function inJest(name) {
  const where = project(name);
  const files = {
    'reporter.cjs': JEST_REPORTER,
    'jest.config.json': { setupFilesAfterEnv: ['expect-unordered/setup'], reporters: ['default', './reporter.cjs'] },
    'rows.test.js': [ROWS, MATCHER_TESTS].join('\n'),
    // A second file makes Jest send the results through its workers.
    'assert.test.js': ["const { assertMatch } = require('expect-unordered/assert');", ROWS, ASSERT_TEST].join('\n'),
  };
  const command = ['node', 'node_modules/jest/bin/jest.js', '--no-cache', '--maxWorkers=2'];
  // Jest hands reporters only the text of an AssertionError, so assertMatch has no sides there.
  checkSides(where, files, command, 3, 2);
  return `Jest ${versionOf(where.folder, 'jest')}`;
}

function inNodeTest() {
  const files = {
    'reporter.mjs': NODE_REPORTER,
    'rows.test.mjs': ["import { test } from 'node:test';", IMPORT_ASSERT, ROWS, ASSERT_TEST].join('\n'),
  };
  const reporters = ['spec', './reporter.mjs'].flatMap((name) => [
    `--test-reporter=${name}`,
    '--test-reporter-destination=stdout',
  ]);
  checkSides(project('alone'), files, ['node', '--test', ...reporters], 1);
  return `Node ${process.versions.node}`;
}

export const sidesCells = [
  ...[2, 3, 4, 5].map((major) => [`vitest${major}-sides`, () => inVitest(`vitest${major}`)]),
  ...[29, 30].map((major) => [`jest${major}-sides`, () => inJest(`jest${major}`)]),
  ['node-test-sides', inNodeTest],
];
