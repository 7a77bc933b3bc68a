import { RUNNERS, write } from './project.js';
import { median } from './record.js';

const FILES = 16;

/** The setup file that each package's documentation gives for a runner. */
export const SETUP_FILES = {
  'expect-unordered': () => 'expect-unordered/setup',
  'jest-extended': () => 'jest-extended/all',
  'jest-dom': (runner) => `@testing-library/jest-dom${runner === 'Vitest' ? '/vitest' : ''}`,
  'An empty file': () => './empty.cjs',
};

/** The median milliseconds that a setup file adds to each test file after the first. */
export function timeLoading(runner, name) {
  write('start.cjs', 'globalThis.startedAt = process.hrtime.bigint();');
  write('empty.cjs', '');
  write(
    'stop.cjs',
    `const ms = Number(process.hrtime.bigint() - globalThis.startedAt) / 1e6;
     require('node:fs').appendFileSync(process.env.FIGURES, ms + '\\n');`,
  );
  for (let file = 0; file < FILES; file++) write(`${file}.load.cjs`, "test('nothing', () => {});");
  return median(RUNNERS[runner]('*.load.cjs', ['./start.cjs', SETUP_FILES[name](runner), './stop.cjs']).slice(1));
}
