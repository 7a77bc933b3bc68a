import { RUNNERS, write } from './project.js';
import { median } from './record.js';

const FILES = 21;

/** The median milliseconds that a setup file adds to each test file after the first, ours beside an empty one. */
export function timeLoading(runner) {
  write('start.cjs', 'globalThis.startedAt = process.hrtime.bigint();');
  write('empty.cjs', '');
  write(
    'stop.cjs',
    `const ms = Number(process.hrtime.bigint() - globalThis.startedAt) / 1e6;
     require('node:fs').appendFileSync(process.env.FIGURES, ms + '\\n');`,
  );
  for (let file = 0; file < FILES; file++) write(`${file}.load.cjs`, "test('nothing', () => {});");
  const time = (setup) => median(RUNNERS[runner]('*.load.cjs', ['./start.cjs', setup, './stop.cjs']).slice(1));
  return { ours: time('expect-unordered/setup'), empty: time('./empty.cjs') };
}
