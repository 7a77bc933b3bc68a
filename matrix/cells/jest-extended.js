// Both plugins in one setup file.
import { project, versionOf } from '../projects.js';
import { fixture } from '../session.js';
import { checkJest, commonJs } from './jest.js';
import { checkVitest } from './vitest.js';

function underJest(where) {
  const imports = ["const extended = require('jest-extended');", "const { matchers } = require('expect-unordered');"];
  const files = {
    'setup.js': "require('jest-extended/all'); require('expect-unordered/setup');",
    'rows.test.js': commonJs() + fixture('jest-extended.js', ...imports),
  };
  return checkJest(where, { config: { setupFilesAfterEnv: ['./setup.js'] }, files });
}

function underVitest(where) {
  const extended = "import * as extended from 'jest-extended';";
  return checkVitest(where, {
    globals: true,
    settings: "setupFiles: ['./setup.js']",
    moreFiles: { 'setup.js': `import 'expect-unordered/setup'; ${extended} expect.extend(extended);` },
    moreTests: fixture('jest-extended.js', extended, "import { matchers } from 'expect-unordered';"),
  });
}

function cell(name, check) {
  return [name, () => `${check(project(name))}, jest-extended ${versionOf(project(name).folder, 'jest-extended')}`];
}

export const jestExtendedCells = [cell('extended-jest', underJest), cell('extended-vitest', underVitest)];
