// Both plugins in one setup file.
import { project, versionOf } from '../projects.js';
import { fixture } from '../session.js';
import { checkJest, commonJs } from './jest.js';
import { checkVitest } from './vitest.js';

const beside = (runner) => `${runner}, jest-extended ${versionOf(project('extended').folder, 'jest-extended')}`;

function underJest() {
  const imports = ["const extended = require('jest-extended');", "const { matchers } = require('expect-unordered');"];
  const files = {
    'setup.js': "require('jest-extended/all'); require('expect-unordered/setup');",
    'rows.test.js': commonJs() + fixture('jest-extended.js', ...imports),
  };
  return beside(checkJest(project('extended'), { config: { setupFilesAfterEnv: ['./setup.js'] }, files }));
}

function underVitest() {
  const extended = "import * as extended from 'jest-extended';";
  return beside(
    checkVitest(project('extended'), {
      globals: true,
      settings: "setupFiles: ['./setup.js']",
      moreFiles: { 'setup.js': `import 'expect-unordered/setup'; ${extended} expect.extend(extended);` },
      moreTests: fixture('jest-extended.js', extended, "import { matchers } from 'expect-unordered';"),
    }),
  );
}

export const jestExtendedCells = [
  ['extended-jest', underJest],
  ['extended-vitest', underVitest],
];
