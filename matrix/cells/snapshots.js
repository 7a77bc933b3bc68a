// The life of a snapshot in each runner: refused in CI, written, kept, failed by a changed row, and updated.
// In Jest and Vitest, also the upgrade of a snapshot file that version 0.1 wrote.
import assert from 'node:assert';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, mustRun, run } from '../programs.js';
import { project, replaceFiles, versionOf } from '../projects.js';
import { fixture } from '../session.js';

/**
 * @typedef {object} Runner
 * @property {Record<string, unknown>} files
 * @property {string[]} command
 * @property {string} update the flag that rewrites snapshots
 * @property {string[]} [inCi] the flags for CI, where the variable `CI` is not enough
 * @property {boolean} [writesOnUpdateAlone] a plain run does not write a missing snapshot, or fails when it does
 * @property {boolean} [storesJson] it stores JSON, which shows no class
 * @property {boolean} [hasPatterns] it takes patterns as property matchers
 * @typedef {{ folder: string, node: string }} Project
 */

const IMPORTS = "import { anyString, inText, partial, stable, unordered } from 'expect-unordered';";
const REQUIRES = "const { anyString, inText, partial, stable, unordered } = require('expect-unordered');";
const PLACEHOLDERS = ['<user:Ada>', '<order>', '"<order#1>":', 'sent /orders/<order#1> in <masked>', '<Date>'];
const PATTERN_NAMES = /"id": anyString\(\),\s+"posts": \[\s+partial\(…\),\s+\],\s+"tags": unordered\(…\),/g;

/**
 * The test file and the snapshots beside it, as one text. Bun writes the header of a file even when it stores nothing.
 * @param {string} folder
 * @returns {string}
 */
function stored(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => /^(tables|__snapshots__)/.test(name))
    .map((entry) => (entry.isDirectory() ? stored(join(folder, entry.name)) : readFileSync(join(folder, entry.name))))
    .join('')
    .replace(/\/\/ Bun Snapshot.*\s*/, '');
}

/**
 * @param {Project} where
 * @param {Runner} runner
 */
function checkCycle({ folder, node }, runner) {
  const { files, command, update, inCi = [], writesOnUpdateAlone, storesJson, hasPatterns } = runner;

  /**
   * @param {string} title
   * @param {{ isCi?: boolean, isChanged?: boolean, updates?: boolean }} given
   * @param {{ passes: boolean, writes: boolean }} expected
   */
  function step(title, { isCi, isChanged, updates }, expected) {
    const before = stored(folder);
    const whole = [...command, ...(isCi ? inCi : []), ...(updates ? [update] : [])];
    const env = { CI: isCi ? 'true' : undefined, CHANGED: isChanged ? '1' : undefined };
    const { status, output } = run(whole, folder, { node, env });
    const found = { passes: status === 0, writes: stored(folder) !== before };
    assert.deepStrictEqual(found, expected, `${title}: ${JSON.stringify(found)}\n${whole.join(' ')}:\n${output}`);
    return output;
  }

  replaceFiles(folder, files);
  step('in CI, without a snapshot', { isCi: true }, { passes: false, writes: false });
  step('the first run', { updates: writesOnUpdateAlone }, { passes: true, writes: true });
  for (const text of PLACEHOLDERS) assert.ok(stored(folder).includes(text), `the snapshot lacks ${text}`);
  if (!storesJson)
    assert.ok(stored(folder).includes('Shipped {\n'), `the snapshot lacks the class:\n${stored(folder)}`);
  if (hasPatterns) assert.strictEqual(stored(folder).match(PATTERN_NAMES)?.length, 2, stored(folder));
  step('a rerun', {}, { passes: true, writes: false });
  assert.match(step('a changed row', { isChanged: true }, { passes: false, writes: false }), /[-+].*<user:\w+>/);
  step('an update', { isChanged: true, updates: true }, { passes: true, writes: true });
  step('in CI, after the update', { isChanged: true, isCi: true }, { passes: true, writes: false });
}

/**
 * Only the copies that format 2 changed may fail, and one run with -u mends those and touches no other.
 * It runs after `checkCycle`, whose snapshot file gives it the first line that this runner wants.
 * @param {Project} where
 * @param {Pick<Runner, 'files' | 'command'>} setup
 */
function checkUpgrade({ folder, node }, { files, command }) {
  const path = join(folder, '__snapshots__/tables.test.js.snap');
  const entries = () => readFileSync(path, 'utf8').split('\nexports[`').slice(1);
  const [header] = readFileSync(path, 'utf8').split('\n');
  replaceFiles(folder, files);
  mkdirSync(join(folder, '__snapshots__'));
  writeFileSync(path, fixture('snapshot-upgrade.txt').replace(/.*/, header));
  const before = entries();

  assert.match(run(command, folder, { node }).output, /Tests:? +3 failed[,| ]+3 passed/);
  mustRun([...command, '-u'], folder, { node });
  mustRun(command, folder, { node });
  const untouched = entries().filter((entry) => before.includes(entry));
  assert.deepStrictEqual(
    untouched,
    before.filter((entry) => entry.startsWith('kept')),
  );
}

/** @param {string[]} imports */
const withMatchers = (...imports) => fixture('snapshot-tables.js', ...imports) + fixture('snapshot-matchers.js');

/**
 * @param {string} runner the import of its `test` and `expect`
 * @param {string[]} bodies
 */
const withTests = (runner, ...bodies) =>
  fixture('snapshot-tables.js', runner, IMPORTS) + bodies.map((body, at) => `test('${at}', ${body});\n`).join('');

/** @param {string} name */
function vitest(name) {
  const imports = ["import { expect, test } from 'vitest';", IMPORTS];
  const command = ['node', 'node_modules/vitest/vitest.mjs', 'run'];
  const filesWith = (/** @type {string} */ tests) => ({ 'tables.test.js': tests });
  checkCycle(project(name), { files: filesWith(withMatchers(...imports)), command, update: '-u', hasPatterns: true });
  checkUpgrade(project(name), { files: filesWith(fixture('snapshot-upgrade.js', ...imports)), command });
  return `Vitest ${versionOf(project(name).folder, 'vitest')}`;
}

/** @param {string} name */
function jest(name) {
  const command = ['node', 'node_modules/jest/bin/jest.js', '--config=jest.config.json'];
  const filesWith = (/** @type {string} */ tests) => ({ 'jest.config.json': {}, 'tables.test.js': tests });
  checkCycle(project(name), { files: filesWith(withMatchers(REQUIRES)), command, update: '-u', hasPatterns: true });
  checkUpgrade(project(name), { files: filesWith(fixture('snapshot-upgrade.js', REQUIRES)), command });
  return `Jest ${versionOf(project(name).folder, 'jest')}`;
}

/** @param {'bun1.3' | 'bun1.5'} name */
function bun(name) {
  const { path, version } = findProgram(name);
  const bodies = ['toMatchSnapshot', 'toMatchInlineSnapshot'].map((to) => `() => { expect(stableTables()).${to}(); }`);
  checkCycle(project('bun'), {
    files: { 'tables.test.js': withTests("import { expect, test } from 'bun:test';", ...bodies) },
    command: [path, 'test'],
    update: '-u',
  });
  return `Bun ${version}`;
}

function playwright() {
  const body = "() => expect(JSON.stringify(stableTables(), null, 2)).toMatchSnapshot('tables.txt')";
  checkCycle(project('playwright'), {
    files: { 'tables.spec.ts': withTests("import { expect, test } from '@playwright/test';", body) },
    command: ['node', 'node_modules/@playwright/test/cli.js', 'test', '--reporter=dot'],
    update: '-u',
    inCi: ['--update-snapshots=none'],
    writesOnUpdateAlone: true,
    storesJson: true,
  });
  return `Playwright Test ${versionOf(project('playwright').folder, '@playwright/test')}`;
}

function nodeTest() {
  const { path, version } = findProgram('node22');
  const body = '(t) => t.assert.snapshot(stableTables())';
  checkCycle(
    { ...project('alone'), node: path },
    {
      files: { 'tables.test.mjs': withTests("import { test } from 'node:test';", body) },
      command: ['node', '--test'],
      update: '--test-update-snapshots',
      writesOnUpdateAlone: true,
      storesJson: true,
    },
  );
  return `Node ${version}`;
}

/** @type {[string, () => string][]} */
export const snapshotCells = [
  ['snapshots-vitest2', () => vitest('vitest2')],
  ['snapshots-vitest3', () => vitest('vitest3')],
  ['snapshots-vitest4', () => vitest('vitest4')],
  ['snapshots-vitest5', () => vitest('vitest5')],
  ['snapshots-jest29', () => jest('jest29')],
  ['snapshots-jest30', () => jest('jest30')],
  ['snapshots-bun1.3', () => bun('bun1.3')],
  ['snapshots-bun1.5', () => bun('bun1.5')],
  ['snapshots-playwright', playwright],
  ['snapshots-node-test', nodeTest],
];
