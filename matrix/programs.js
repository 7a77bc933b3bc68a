// Finds and runs the programs that cells need.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const PROGRAMS = {
  node22: { setting: 'MATRIX_NODE22', names: ['node', 'node22'], words: 'Node 22', version: /^v22\./ },
  'bun1.3': { setting: 'MATRIX_BUN13', names: ['bun'], words: 'Bun 1.3', version: /^1\.3\./ },
  'bun1.5': { setting: 'MATRIX_BUN15', names: ['bun'], words: 'Bun 1.5', version: /^1\.5\./ },
  pnpm: { setting: 'MATRIX_PNPM', names: ['pnpm'], words: 'pnpm', version: /^\d/ },
  chromium: {
    setting: 'MATRIX_CHROMIUM',
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    words: 'Chromium',
    version: /^(Chromium|Google Chrome)/,
  },
};

export class MissingProgram extends Error {}

/** Returns `{ path, version }`. A setting that is given is the only place looked at. */
export function findProgram(name) {
  const { setting, names, words, version: wanted } = PROGRAMS[name];
  const given = process.env[setting];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((file) => join(folder, file)));
  for (const path of (given ? [given] : onPath).filter(existsSync)) {
    const version = spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout?.trim() ?? '';
    if (wanted.test(version)) return { path, version: /\d[\d.]+/.exec(version)[0] };
  }
  throw new MissingProgram(
    given
      ? `${setting} is ${given}, which is not ${words}`
      : `needs ${words}: put it on PATH, or set ${setting} to its path`,
  );
}

/** Returns the exit status and the output without colours. The program's children find `node` first on PATH. */
export function run([program, ...args], cwd, { node = process.execPath, env = {} } = {}) {
  // `npm run` passes its own settings down, and runners change their output under GitHub Actions.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache)$)|GITHUB_ACTIONS$)/.test(name),
  );
  const { status, stdout, stderr, error } = spawnSync(program === 'node' ? node : program, args, {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      CI: 'true',
      PATH: `${dirname(node)}${delimiter}${process.env.PATH}`,
      ...env,
    },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    timeout: 600_000,
  });
  const output = stripVTControlCharacters(`${stdout ?? ''}${stderr ?? ''}`);
  if (error) throw new Error(`${program} did not finish: ${error.message}\n${output}`);
  return { status, output };
}

export function mustRun(command, cwd, options) {
  const { status, output } = run(command, cwd, options);
  if (status !== 0) throw new Error(`${command.join(' ')} ended with status ${status}:\n${output}`);
  return output;
}
