import { findProgram } from '../programs.js';
import { project, versionOf } from '../projects.js';
import { checkSession, fixture, IMPORT_PATTERNS, mockTest, READERS, REQUIRE_PATTERNS } from '../session.js';

const IMPORT_MATCHERS = "import { matchers } from 'expect-unordered';";

function standaloneExpect() {
  const imports = [
    "import { expect } from 'expect';",
    "import { test } from './bare-runner.mjs';",
    IMPORT_MATCHERS,
    IMPORT_PATTERNS,
  ];
  const files = {
    'bare-runner.mjs': fixture('bare-runner.js'),
    'rows.mjs': fixture('matchers.js', ...imports, 'expect.extend(matchers);'),
  };
  checkSession(project('expect'), { files, command: ['node', 'rows.mjs'], reader: READERS.tap });
  return `expect ${versionOf(project('expect').folder, 'expect')}`;
}

function playwright() {
  const imports = ["import { expect as base, test } from '@playwright/test';", IMPORT_MATCHERS, IMPORT_PATTERNS];
  checkSession(project('playwright'), {
    files: { 'rows.spec.ts': fixture('matchers.js', ...imports, 'const expect = base.extend(matchers);') },
    command: ['node', 'node_modules/@playwright/test/cli.js', 'test', '--reporter=dot'],
    reader: READERS.playwright,
  });
  return `Playwright Test ${versionOf(project('playwright').folder, '@playwright/test')}`;
}

const NODE_TEST = {
  'rows.test.mjs': [
    "import { test } from 'node:test';",
    "import { assertMatch } from 'expect-unordered/assert';",
    IMPORT_PATTERNS,
  ],
  'rows.test.cjs': [
    "const { test } = require('node:test');",
    "const { assertMatch } = require('expect-unordered/assert');",
    REQUIRE_PATTERNS,
  ],
};

export function checkNodeTest(where, file = 'rows.test.mjs') {
  const files = { [file]: fixture('assert.js', ...NODE_TEST[file]) };
  checkSession(where, { files, command: ['node', '--test', '--test-reporter=tap'], reader: READERS.tap });
  return `Node ${process.versions.node}`;
}

const BUN_LIMITS = {
  'bun1.3': {
    alsoFails: ['patterns inside toEqual', 'toChangeValue is refused as an asymmetric matcher'],
    hasDiff: false,
  },
  'bun1.5': { alsoFails: ['toChangeValue is refused as an asymmetric matcher'] },
};

function bun(name) {
  const { path, version } = findProgram(name);
  checkSession(project('bun'), {
    files: {
      'bunfig.toml': '[test]\npreload = ["expect-unordered/setup"]\n',
      'rows.test.ts':
        fixture('matchers.js', "import { expect, mock, test } from 'bun:test';", IMPORT_PATTERNS) + mockTest('mock()'),
    },
    command: [path, 'test'],
    reader: READERS.bun,
    ...BUN_LIMITS[name],
  });
  return `Bun ${version}`;
}

export const otherRunnerCells = [
  ['expect', standaloneExpect],
  ['playwright', playwright],
  ['node-test-esm', () => checkNodeTest(project('alone'))],
  ['node-test-commonjs', () => checkNodeTest(project('alone'), 'rows.test.cjs')],
  ...Object.keys(BUN_LIMITS).map((name) => [name, () => bun(name)]),
];
