// Runs the manual's command for migrating, and compiles a config that is written in TypeScript.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, versionOf } from '../projects.js';
import { inProject } from '../session.js';
import { compile } from './types.js';

const CONFIG =
  "[{ files: ['**/*.ts'], languageOptions: { parser, parserOptions: { projectService: true } } }, unordered.configs.recommended, unordered.configs.migrate]";
const IMPORTS = "import parser from '@typescript-eslint/parser'; import unordered from 'expect-unordered/eslint';";
const CONFIGS = {
  'eslint.config.mjs': `${IMPORTS} export default ${CONFIG};`,
  'eslint.config.cjs': `const parser = require('@typescript-eslint/parser');
    const unordered = require('expect-unordered/eslint');
    module.exports = ${CONFIG};`,
};

const NEGATED = 'expect(ids).not.toContainAll([1, 2]);';
// Type information must keep the fix away from the table's own `find`.
const UNCHANGED = `declare const ids: number[] | undefined, rows: { id: number }[], table: { find(test: unknown): unknown };
  expect(table.find((row) => row.id === 7)).toBeUndefined();`;
const BEFORE = `${UNCHANGED} expect([...ids!].sort()).toEqual([1, 2]); expect(rows.find((row) => row.id === 7)).toBeUndefined(); ${NEGATED}`;
const AFTER = `${UNCHANGED} expect([...ids!]).toMatchUnordered([1, 2]); expect(rows).toContainNone([{ id: 7 }]); ${NEGATED}`;

const TYPED_CONFIG = {
  source: `
    import type { Linter } from 'eslint';
    import unordered from 'expect-unordered/eslint';
    export const configs: Linter.Config[] = [unordered.configs.migrate, { plugins: { unordered } }];
    // @ts-expect-error
    unordered.configs.recommended.rule;`,
};

function checkEslint(name) {
  const where = project(name);
  for (const [file, config] of Object.entries(CONFIGS)) {
    const command = ['node', 'node_modules/eslint/bin/eslint.js', '--no-inline-config', '--fix', 'rows.test.ts'];
    inProject(where, { [file]: config, 'tsconfig.json': {}, 'rows.test.ts': BEFORE }, command, ({ status, output }) => {
      assert.strictEqual(readFileSync(join(where.folder, 'rows.test.ts'), 'utf8'), AFTER);
      assert.match(output, /expect-unordered\/no-negated-contain-all\s+\S+ 1 problem/);
      assert.strictEqual(status, 1, 'the exit status is not 1');
    });
  }
  for (const resolution of ['nodenext-esm', 'nodenext-commonjs']) compile(where, TYPED_CONFIG, 'ts7', resolution);
  return `ESLint ${versionOf(where.folder, 'eslint')}`;
}

export const eslintCells = ['eslint9', 'eslint10'].map((name) => [name, () => checkEslint(name)]);
