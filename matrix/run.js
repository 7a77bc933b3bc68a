// Runs the packed product in each supported set-up. `node matrix/run.js jest30 browser` runs the cells
// whose names hold one of those words, and `--list` only names them.
import { parseArgs } from 'node:util';
import { eslintCells } from './cells/eslint.js';
import { happyDomCells } from './cells/happy-dom.js';
import { installCells } from './cells/installs.js';
import { jestCells } from './cells/jest.js';
import { jestExtendedCells } from './cells/jest-extended.js';
import { otherRunnerCells } from './cells/other-runners.js';
import { sidesCells } from './cells/sides.js';
import { snapshotCells } from './cells/snapshots.js';
import { typeCells } from './cells/types.js';
import { vitestCells } from './cells/vitest.js';
import { MissingProgram } from './programs.js';

const CELLS = [
  ...vitestCells,
  ...jestCells,
  ...happyDomCells,
  ...otherRunnerCells,
  ...sidesCells,
  ...snapshotCells,
  ...jestExtendedCells,
  ...eslintCells,
  ...typeCells,
  ...installCells,
];

const { values, positionals: words } = parseArgs({ allowPositionals: true, options: { list: { type: 'boolean' } } });
const unknown = words.filter((word) => !CELLS.some(([name]) => name.includes(word)));
if (unknown.length > 0) {
  console.error(`No cell is named by ${unknown.join(', ')}. See --list.`);
  process.exit(2);
}
const chosen = CELLS.filter(([name]) => words.length === 0 || words.some((word) => name.includes(word)));
if (values.list) {
  console.log(chosen.map(([name]) => name).join('\n'));
  process.exit();
}

const counts = { pass: 0, FAIL: 0, MISSING: 0 };

function record(outcome, name, details) {
  counts[outcome]++;
  console.log(`${outcome.padEnd(8)}${name.padEnd(32)}${details}`);
}

// A cell throws, or returns the versions that it ran.
for (const [name, check] of chosen) {
  try {
    record('pass', name, check());
  } catch (error) {
    if (error instanceof MissingProgram) record('MISSING', name, error.message);
    else record('FAIL', name, `\n${error.message.replace(/^/gm, '    ')}`);
  }
}
console.log(`\n${counts.pass} passed, ${counts.FAIL} failed, ${counts.MISSING} could not run.`);
process.exitCode = counts.pass === chosen.length ? 0 : 1;
