// One test file in a user's project, as an editor holds it. The package's types are read from the source.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const FILE = join(ROOT, 'test/types/in-editor.ts');

const SETUP = 'src/matchers/runners.d.ts';
const ENTRIES = { setup: [SETUP], typed: [SETUP, 'src/types/typed.d.ts'] };
const SETTINGS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  paths: { 'expect-unordered': [join(ROOT, 'src/index.ts')] },
};

let text = '';
let entry = 'setup';
let version = 0;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => SETTINGS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE, ...ENTRIES[entry].map((name) => join(ROOT, name))],
  getScriptVersion: (name) => (name === FILE ? `${version}` : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
});

/** Makes `code` the file's text, and returns the language service. */
export function open(code, withEntry) {
  [text, entry] = [`${code}\nimport { expect } from 'expect';`, withEntry];
  version++;
  return service;
}

/** The errors in `code`, each with the text that it underlines. */
export function errorsIn(code, withEntry) {
  return open(code, withEntry)
    .getSemanticDiagnostics(FILE)
    .map(({ start, length, messageText }) => ({
      at: code.slice(start, start + length),
      says: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}
