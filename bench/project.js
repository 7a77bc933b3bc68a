// A scratch project in which the built package is installed, so that the runners load it as a user's would.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';

const HOME = resolve('reports/bench');
const FIGURES = join(HOME, 'figures.jsonl');

export function createProject() {
  rmSync(HOME, { recursive: true, force: true });
  mkdirSync(HOME, { recursive: true });
  for (const part of ['dist', 'package.json'])
    cpSync(part, join(HOME, 'node_modules/expect-unordered', part), { recursive: true });
  for (const part of ['bench', 'test/support/data.js']) cpSync(part, join(HOME, part), { recursive: true });
  write('package.json', '{ "type": "module" }');
}

export function write(file, text) {
  writeFileSync(join(HOME, file), text);
}

/** Runs Node in the project, and returns the figures that it recorded. */
export function figuresOf(args) {
  writeFileSync(FIGURES, '');
  execFileSync(process.execPath, args, { cwd: HOME, env: { ...process.env, FIGURES }, stdio: 'pipe' });
  return readFileSync(FIGURES, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Each runs the files that match a glob, one after another, with these setup files in this order. */
export const RUNNERS = {
  Vitest(glob, setupFiles, flags = []) {
    const test = {
      include: [glob],
      setupFiles,
      globals: true,
      fileParallelism: false,
      sequence: { setupFiles: 'list' },
    };
    write('vitest.config.js', `export default ${JSON.stringify({ test })};`);
    return figuresOf([resolve('node_modules/vitest/vitest.mjs'), 'run', ...flags]);
  },
  Jest(glob, setupFilesAfterEnv, flags = []) {
    write('jest.config.json', JSON.stringify({ testMatch: [`<rootDir>/${glob}`], setupFilesAfterEnv, transform: {} }));
    return figuresOf(['--experimental-vm-modules', resolve('node_modules/jest/bin/jest.js'), '--runInBand', ...flags]);
  },
};

export const MACHINE = `The figures are from Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}.`;
