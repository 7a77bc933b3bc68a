import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext, SourceTextModule } from 'node:vm';
import { CHECKOUT, runInProject } from './installed.js';

const built = (format, file) => readFileSync(join(CHECKOUT, 'dist', format, file), 'utf8');

/** Runs a CommonJS file with none of Node's globals, and returns what it and its own chunks require. */
function requiredBy(entry) {
  const required = [];
  const load = (file) => {
    const exports = {};
    const require = (name) => {
      required.push(name);
      return name.startsWith('./') ? load(name) : {};
    };
    runInNewContext(built('cjs', file), { exports, require, expect: { extend() {} } });
    return exports;
  };
  load(entry);
  return required;
}

function importedBy(entry) {
  const names = new SourceTextModule(built('esm', entry)).dependencySpecifiers;
  return names.flatMap((name) => [name, ...(name.startsWith('./') ? importedBy(name) : [])]);
}

describe.each(['index.js', 'setup.js'])('%s', (entry) => {
  test('loads the shared chunk and nothing else', () => {
    // The runtime has these two in memory already.
    expect(requiredBy(entry).filter((name) => !['@jest/globals', 'node:util'].includes(name))).toEqual([
      './library.js',
    ]);
    expect(importedBy(entry)).toEqual(['./library.js']);
  });
});

describe.each(['esm', 'cjs'])('as %s', (format) => {
  test('the setup entry is tiny', () => expect(built(format, 'setup.js').length).toBeLessThan(2500));

  test.each(['<cycle>', 'anyUuid'])('what no matcher uses, such as %s, is not loaded with it', (text) => {
    expect(built(format, 'index.js')).toContain(text);
    expect(built(format, 'library.js')).not.toContain(text);
  });
});

test('the ES module setup gives a bundler no package to look for', () => {
  expect(built('esm', 'setup.js')).not.toContain('@jest/globals');
});

test('the main entry leaves expect alone, and has the same names in both formats', () => {
  const script = `
    globalThis.expect = { extend: () => console.log('extended') };
    import('expect-unordered').then((esm) => {
      require('node:assert').deepEqual(Object.keys(require('expect-unordered')).sort(), Object.keys(esm));
      console.log(typeof esm.unordered);
    });`;
  expect(runInProject({ 'main.cjs': script }, ['main.cjs'])).toEqual({ status: 0, output: 'function\n' });
});

test.each([
  ['main.cjs', "const { mismatches } = require('expect-unordered');"],
  ['main.mjs', "import { mismatches } from 'expect-unordered';"],
])('a stack trace has the names of the source (%s)', (name, loading) => {
  const script = `${loading} mismatches({ get a() { throw new Error('from a getter'); } }, { a: 1 });`;
  expect(runInProject({ [name]: script }, [name]).output).toMatch(/at Scope\.match .*library\.js/);
});

test('the build holds the entries, one chunk and their declarations', () => {
  const both = [
    'index.js',
    'setup.js',
    'assert.js',
    'eslint.js',
    'eslint.d.ts',
    'library.js',
    'index.d.ts',
    'setup.d.ts',
    'assert.d.ts',
    'typed.d.ts',
  ];
  expect(readdirSync(join(CHECKOUT, 'dist/esm'))).toMatchUnordered([...both, 'setup-bun.js']);
  expect(readdirSync(join(CHECKOUT, 'dist/cjs'))).toMatchUnordered([...both, 'package.json']);
});

test('the declarations keep an example on every public value', async () => {
  const declarations = built('esm', 'index.d.ts');
  const lacksExample = (name) =>
    !new RegExp(`@example(?:(?!\\*/)[^])*\\*/\\ndeclare (function|const) ${name}\\b`).test(declarations);
  expect(Object.keys(await import('expect-unordered')).filter(lacksExample)).toEqual([]);
});
