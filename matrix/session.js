// Runs a user's test file in a real runner, and checks what that user would read.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { run } from './programs.js';
import { replaceFiles } from './projects.js';

const FAILING = 'a wrong city';
const WORDS = [
  '1 of 2 items match.',
  '(id: 1) is closest to expected[1]',
  '.address.city: expected "Lyon", received "Lille"',
];
const DIFF = /- +"city": "Lyon",\n *\+ +"city": "Lille",/;

export const IMPORT_PATTERNS = "import { anyNumber, nowhere, unordered } from 'expect-unordered';";
export const REQUIRE_PATTERNS = "const { anyNumber, nowhere, unordered } = require('expect-unordered');";

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** How to read each runner's output: the titles that failed, and the number that passed. */
export const READERS = {
  vitest: { failed: /^ FAIL .* > (.+)$/gm, passed: (text) => /Tests .*?(\d+) passed/.exec(text)?.[1] },
  jest: { failed: /^ {2}● (.+)$/gm, passed: (text) => /Tests: .*?(\d+) passed/.exec(text)?.[1] },
  bun: { failed: /^\(fail\) (.+?)(?: \[.*\])?$/gm, passed: (text) => /^ *(\d+) pass$/m.exec(text)?.[1] },
  playwright: { failed: /^ +\d+\) .* › (.+?)[ ─]*$/gm, passed: (text) => /^ +(\d+) passed/m.exec(text)?.[1] },
  tap: { failed: /^not ok \d+ - (.+)$/gm, passed: (text) => captures(text, /^(ok) /gm).length },
};

export function fixture(name, ...imports) {
  return [...imports, readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')].join('\n');
}

/** The test of mock calls, for a runner that makes a mock with this expression. */
export const mockTest = (make) => fixture('mocks.js').replace('makeMock()', make);

/** Makes `files` the project's only files, runs `command` there, and hands the result to `check`. */
export function inProject({ folder, node }, files, command, check) {
  replaceFiles(folder, files);
  const result = run(command, folder, { node });
  try {
    check(result);
  } catch (error) {
    throw new Error(`${error.message}\n\n${command.join(' ')}, in ${folder}:\n${result.output}`);
  }
}

function firstOwnFrame(text) {
  const frames = captures(text, /([^\s()]+\.\w+:\d+):\d+/g);
  return frames.find((frame) => !/node_modules|^node:/.test(frame))?.replace(/.*[\\/]/, '');
}

/**
 * The fixture among `files` must fail its one wrong test, with our message and at the user's line, and pass the rest.
 * `alsoFails` names the tests that a runner is known to fail, so that a limit in the docs cannot go stale.
 */
export function checkSession(project, { files, command, reader, alsoFails = [], hasDiff = true, says = [] }) {
  const [file, source] = Object.entries(files).find(([, text]) => `${text}`.includes(FAILING));
  const line = source.split('\n').findIndex((text) => text.endsWith('// fails here')) + 1;
  const total = captures(Object.values(files).join('\n'), /^(test)\(/gm).length;

  inProject(project, files, command, ({ status, output }) => {
    assert.deepStrictEqual(new Set(captures(output, reader.failed)), new Set([FAILING, ...alsoFails]));
    assert.strictEqual(Number(reader.passed(output)), total - 1 - alsoFails.length, 'the wrong number of tests passed');
    assert.strictEqual(status, 1, 'the exit status is not 1');
    for (const words of [...WORDS, ...says]) assert.ok(output.includes(words), `the output lacks: ${words}`);
    const message = output.slice(output.indexOf(WORDS[0]));
    assert.match(
      output,
      /(toMatchUnordered\(expected|assertMatch\(received, expected)\)\s+1 of 2/,
      'the heading is wrong',
    );
    assert.strictEqual(DIFF.test(message), hasDiff, hasDiff ? 'there is no diff' : 'there is a diff after all');
    assert.strictEqual(firstOwnFrame(message), `${file}:${line}`);
  });
}
