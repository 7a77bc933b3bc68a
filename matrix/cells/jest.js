import assert from 'node:assert';
import { project, versionOf } from '../projects.js';
import { checkSession, fixture, IMPORT_PATTERNS, inProject, mockTest, READERS, REQUIRE_PATTERNS } from '../session.js';

const JEST = ['node', 'node_modules/jest/bin/jest.js', '--no-cache', '--config=jest.config.json'];
const JEST_ESM = ['node', '--experimental-vm-modules', ...JEST.slice(1)];
const IMPORT_JEST = "import { expect, test } from '@jest/globals';";

export const commonJs = (...imports) => fixture('matchers.js', ...imports, REQUIRE_PATTERNS);

export function checkJest(where, { config, files = { 'rows.test.js': commonJs() }, command = JEST, ...rest } = {}) {
  const configured = { 'jest.config.json': { setupFilesAfterEnv: ['expect-unordered/setup'], ...config }, ...files };
  checkSession(where, { files: configured, command, reader: READERS.jest, ...rest });
  return `Jest ${versionOf(where.folder, 'jest')}`;
}

const esm = (...imports) => ({
  'package.json': { type: 'module' },
  'rows.test.js': fixture('matchers.js', ...imports, IMPORT_PATTERNS),
});

const compilerOptions = {
  target: 'es2020',
  module: 'commonjs',
  strict: true,
  esModuleInterop: true,
  types: ['jest', 'expect-unordered/setup'],
};

const SETUPS = {
  commonjs: { files: { 'rows.test.js': commonJs() + mockTest('jest.fn()') } },
  esm: { config: { transform: {} }, files: esm(), command: JEST_ESM },
  'ts-jest': {
    config: { preset: 'ts-jest' },
    files: {
      'tsconfig.json': { compilerOptions },
      'rows.test.ts': fixture('matchers.js', IMPORT_PATTERNS) + mockTest('jest.fn()'),
    },
  },
  'no-globals': {
    config: { injectGlobals: false },
    files: { 'rows.test.js': commonJs("const { expect, test } = require('@jest/globals');") },
  },
  'esm-no-globals': { config: { injectGlobals: false, transform: {} }, files: esm(IMPORT_JEST), command: JEST_ESM },
  jsdom: { config: { testEnvironment: 'jsdom' }, files: { 'rows.test.js': commonJs() + fixture('dom.js') } },
  typed: { config: { setupFilesAfterEnv: ['expect-unordered/typed'] } },
  workers: {
    files: { 'rows.test.js': commonJs(), 'worker.test.js': fixture('worker.js') },
    command: [...JEST, '--maxWorkers=2'],
    alsoFails: ['a bigint and a cycle'],
    says: ['.size: expected 2n, received 1n'],
  },
};

/** The set-ups in which no `expect` can be found. */
const MISTAKES = {
  'setup-files-error': {
    config: { setupFiles: ['expect-unordered/setup'] },
    says: /^ +\S+ found no expect.*setupFilesAfterEnv/m,
  },
  'esm-setup-error': {
    config: { injectGlobals: false, transform: {}, setupFilesAfterEnv: ['./setup.js'] },
    says: /^ +\S+ found no expect.*expect\.extend\(matchers\)/m,
  },
};

function checkMistake(where, { config, says }) {
  const files = { ...esm(IMPORT_JEST), 'jest.config.json': config, 'setup.js': "import 'expect-unordered/setup';" };
  inProject(where, files, JEST_ESM, ({ status, output }) => {
    assert.strictEqual(status, 1, 'the exit status is not 1');
    assert.match(output, says, 'the error does not say what to do');
  });
  return `Jest ${versionOf(where.folder, 'jest')}`;
}

export const jestCells = ['jest29', 'jest30'].flatMap((name) => [
  ...Object.entries(SETUPS).map(([mode, setup]) => [`${name}-${mode}`, () => checkJest(project(name), setup)]),
  ...Object.entries(MISTAKES).map(([mode, mistake]) => [`${name}-${mode}`, () => checkMistake(project(name), mistake)]),
]);
