// Installs the zoo's libraries if they are missing or outdated, builds the package, and runs the zoo in both runners.
// Arguments go to the runners: `npm run zoo -- -t Effect` tries the specimens with that word in their names.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function succeeds(program, args, cwd = path('.')) {
  return spawnSync(program, args, { cwd, stdio: 'inherit' }).status === 0;
}

const installed = path('node_modules/.package-lock.json');
const isCurrent = existsSync(installed) && statSync(installed).mtimeMs >= statSync(path('package-lock.json')).mtimeMs;
const isInstalled = isCurrent || succeeds('npm', ['ci', '--ignore-scripts', '--legacy-peer-deps', '--no-audit']);
if (!isInstalled || !succeeds('npm', ['run', 'build'], path('..'))) process.exit(1);

const runners = [
  [path('../node_modules/vitest/vitest.mjs'), 'run'],
  ['--experimental-vm-modules', path('../node_modules/jest/bin/jest.js')],
];
const verdicts = runners.map((args) => succeeds(process.execPath, [...args, ...process.argv.slice(2)]));
process.exit(verdicts.every(Boolean) ? 0 : 1);
