// With type information, a fix removes only the methods of arrays.
import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import plugin from '../../src/eslint/index.ts';

const FILE = join(process.cwd(), 'typed.test.ts');
const MODEL = `
  interface Row { n: number }
  interface Table { toSorted(): Row[]; find(test: (row: Row) => boolean): Row | undefined }
  declare class Rows extends Array<Row> {}
  declare class OwnRows extends Array<Row> { toSorted(): Row[]; find(test: any): Row | undefined }`;
const ASSERTIONS = 'expect(list?.toSorted()).toEqual([b]); expect(list?.find((row) => row.n === 1)).toBeDefined();';

const OPTIONS = { strict: true, lib: ['lib.es2023.d.ts'], types: [] };
const host = ts.createCompilerHost(OPTIONS);
const libraries = new Map();

/** What the plugin offers for each assertion when `list` has this type. */
function remediesFor(type) {
  const code = `${MODEL} function check<T extends Row[]>(list: ${type}) { ${ASSERTIONS} }`;
  const getSourceFile = (name, version) => {
    if (name.endsWith('typed.test.ts')) return ts.createSourceFile(name, code, version, true);
    if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, version));
    return libraries.get(name);
  };
  const programs = [ts.createProgram([FILE], OPTIONS, { ...host, getSourceFile })];
  const config = [{ files: ['**/*.ts'], languageOptions: { parser, parserOptions: { programs } } }];
  return new Linter()
    .verify(code, [...config, plugin.configs.migrate], FILE)
    .map(({ fix, suggestions, message }) => (fix ? 'fix' : suggestions ? 'suggestion' : message));
}

test.each(['Row[]', 'readonly Row[] | undefined', '[Row, Row]', 'Row[] | { n: 1; m: 2 }[]', 'Rows', 'T'])(
  'the methods of %s are fixed',
  (type) => expect(remediesFor(type)).toEqual(['fix', 'fix']),
);

test.each(['Table', 'OwnRows', 'Row[] | Table'])('the methods of %s are left alone', (type) =>
  expect(remediesFor(type)).toEqual([]),
);

test('the methods of any get a suggestion', () => expect(remediesFor('any')).toEqual(['suggestion', 'suggestion']));
