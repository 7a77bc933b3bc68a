// The built package in a project that has nothing else: no runner, and not even its own dependency.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** Writes `files` into such a project, and runs Node there with `args`. */
export function runInProject(files, args) {
  const cwd = mkdtempSync(join(tmpdir(), 'expect-unordered-'));
  try {
    for (const name of ['package.json', 'dist']) {
      cpSync(join(CHECKOUT, name), join(cwd, 'node_modules/expect-unordered', name), { recursive: true });
    }
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    return { status, output: stripVTControlCharacters(stdout + stderr) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
