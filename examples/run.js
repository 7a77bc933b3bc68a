// Runs the examples on the built package under both runners, and then the one test that fails on purpose.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const RUNNERS = {
  Vitest: ['node_modules/vitest/vitest.mjs', 'run', '--config', 'examples/vitest.config.js'],
  Jest: [
    '--experimental-vm-modules',
    '--no-warnings',
    'node_modules/jest/bin/jest.js',
    '--config',
    'examples/jest.config.js',
  ],
};
const INTENDED_FAILURE = /\.shipTo\.city: expected "Lille", received "Lyon"/;

function run(title, args) {
  console.log(`\n━━━ ${title} ━━━\n`);
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...(process.stdout.isTTY && process.stdout.hasColors() && { FORCE_COLOR: '1' }), ...process.env },
    encoding: 'utf8',
  });
  if (error) throw error;
  console.log(`${stdout}${stderr}`.trim());
  return { passed: status === 0, output: stripVTControlCharacters(stdout + stderr) };
}

const problems = [];
for (const [name, args] of Object.entries(RUNNERS)) {
  if (!run(`${name}: the examples`, [...args, '.test.js']).passed) problems.push(`The examples fail under ${name}.`);
}
for (const [name, args] of Object.entries(RUNNERS)) {
  const { passed, output } = run(`${name}: one test that FAILS ON PURPOSE, to show its message`, [
    ...args,
    '.fails.js',
  ]);
  if (passed || !INTENDED_FAILURE.test(output)) problems.push(`Under ${name}, the failure is not the intended one.`);
}

const success = 'All is well: the examples pass under both runners, and the failure above is the intended one.';
console.log(`\n${problems.join('\n') || success}`);
process.exitCode = problems.length > 0 ? 1 : 0;
