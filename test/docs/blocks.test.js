// Runs the code blocks of the manual. CONTRIBUTING.md says which blocks are run.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import * as library from 'expect-unordered';
import * as assertEntry from 'expect-unordered/assert';
import { Duration } from 'luxon';
import * as zod from 'zod';
import { blocksOf, PAGES, ROOT, read } from './pages.js';

const AsyncFunction = (async () => {}).constructor;
const IMPORT = /^import (\{[^}]*\}) from ('[^']+');/gm;
const FILE_NAME = /^ *\/\/ [\w./-]+\.[cm]?[jt]s\b/;

function kindOf({ language, code }, previous) {
  if (['sh', 'json', 'jsonc'].includes(language)) return 'shown';
  if (['js', 'ts'].includes(language) && FILE_NAME.test(code)) return 'shown';
  if (language === 'js' && /\b(expect|assertMatch)\(/.test(code)) return 'run';
  return language === 'text' && previous !== undefined && kindOf(previous) === 'run' ? 'message' : undefined;
}

/** Runs a block as the body of a module, and then the tests that it declares. */
async function run(code) {
  const bodies = [];
  const declare = (_title, body) => bodies.push(body);
  declare.each = (rows) => (_title, body) => bodies.push(...rows.map((row) => () => body(...row)));
  const modules = {
    'expect-unordered': library,
    'expect-unordered/assert': assertEntry,
    vitest: { expect, test: declare, vi: globalThis.vi ?? import.meta.jest },
    bson: { ObjectId },
    'decimal.js': { Decimal },
    luxon: { Duration },
    zod,
  };
  const source = `'use strict'; { ${code.replace(IMPORT, 'const $1 = modules[$2];')} }`;
  await new AsyncFunction('modules', 'expect', 'test', source)(modules, expect, declare);
  for (const body of bodies) await body();
}

async function messageOf(code) {
  const error = await run(code).then(
    () => new Error('The block should fail, but it passes.'),
    (thrown) => thrown,
  );
  const text = stripVTControlCharacters(error.message);
  if (/^(expect|assertMatch)\(/.test(text)) return `${text}\n`;
  // Only a usage error opens with the name of a matcher or a pattern. Anything else is a fault in the block.
  const [caller] = text.match(/^\w*/);
  if (error.name === 'TypeError' && (caller in library || caller in library.matchers)) return `TypeError: ${text}\n`;
  throw error;
}

function rewrite(page, position, code) {
  const { start, end } = blocksOf(page)[position];
  const text = read(page);
  writeFileSync(join(ROOT, page), text.slice(0, start) + code + text.slice(end));
}

describe.each(PAGES)('%s', (page) => {
  const blocks = blocksOf(page).map((block, at, all) => ({ ...block, kind: kindOf(block, all[at - 1]) }));

  test('every block is run, or is of a kind that is not', () => {
    const unknown = blocks.filter(({ kind }) => kind === undefined);
    expect(unknown.map(({ line, language }) => `line ${line}: ${language}`)).toEqual([]);
    expect(read(page).match(/^\s*(```|~~~)/gm) ?? []).toHaveLength(2 * blocks.length);
  });

  blocks.forEach(({ kind, code, line }, at) => {
    if (kind === 'run' && blocks[at + 1]?.kind !== 'message') test(`line ${line} passes`, () => run(code));
    if (kind !== 'message') return;
    test(`line ${line} is the real message`, async () => {
      const message = await messageOf(blocks[at - 1].code);
      if (process.env.UPDATE_GOLDENS === '1') rewrite(page, at, message);
      expect(blocksOf(page)[at].code).toBe(message);
    });
  });
});
