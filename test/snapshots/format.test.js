// Users commit what `stable` and the patterns write, so it never changes. The files in format-1/ are frozen: nothing
// rewrites them, not UPDATE_GOLDENS and not a runner's -u. If a test here fails, mend the source and leave the file.
// A new pattern, or a new kind of value, gets a new file.
import { readdirSync, readFileSync } from 'node:fs';
import { CASES } from './format-cases.js';

const FOLDER = new URL('format-1/', import.meta.url);

test('every file has its case', () => {
  expect(readdirSync(FOLDER).sort()).toEqual(
    Object.keys(CASES)
      .map((name) => `${name}.txt`)
      .sort(),
  );
});

test.each(Object.keys(CASES))('%s', (name) => {
  const frozen = readFileSync(new URL(`${name}.txt`, FOLDER), 'utf8').replaceAll('\r\n', '\n');
  for (const seed of [1, 2, 3]) expect(CASES[name](seed)).toBe(frozen);
});
