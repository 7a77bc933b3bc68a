// Users commit what `stable` and the patterns write. The files in format-1/ and format-2/ are frozen: nothing rewrites
// them, not UPDATE_GOLDENS and not a runner's -u. If a test here fails, mend the source and leave the file.
// A new pattern, or a new kind of value, gets a new file.
import { readdirSync, readFileSync } from 'node:fs';
import { CASES as FORMAT_1 } from './format-1-cases.js';
import { CASES as FORMAT_2 } from './format-2-cases.js';

const read = (path) => readFileSync(new URL(`${path}.txt`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');

describe.each([
  ['format-1', FORMAT_1],
  ['format-2', FORMAT_2],
])('%s', (folder, cases) => {
  test('every file has its case', () => {
    const names = new Set([...Object.keys(cases), 'changed']);
    expect(readdirSync(new URL(folder, import.meta.url))).toMatchUnordered([...names].map((name) => `${name}.txt`));
  });

  test.each(Object.keys(cases))('%s', (name) => {
    for (const seed of [1, 2, 3]) expect(cases[name](seed)).toBe(read(`${folder}/${name}`));
  });
});

test('each copy that is listed as changed did change', () => {
  const [before, after] = ['format-1', 'format-2'].map((folder) => read(`${folder}/changed`).trim().split('\n'));
  const titlesOf = (lines) => lines.map((line) => line.split(': ')[0]);
  expect(titlesOf(after)).toEqual(titlesOf(before));
  expect(after).toContainNone(before);
});
