// Runs in Stryker's sandbox. Turns the library and each test file into CommonJS, which can be evaluated again and again.
import { readdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';

// A surviving mutant runs every test that reaches it, so the slow suites are left out.
const SUITES = ['matchers', 'options', 'patterns', 'equality', 'entries', 'core', 'messages'];
const NEEDS_A_RUNNER = /soft-and-poll|\.jest\./;

function bundle(input, file) {
  return build({
    input,
    external: (name) => !/^[./]/.test(name),
    platform: 'node',
    treeshake: false,
    logLevel: 'silent',
    transform: { define: { 'import.meta.url': JSON.stringify(pathToFileURL(input).href) } },
    output: { file, format: 'cjs', strict: true, keepNames: true },
  });
}

writeFileSync('entries.ts', "export * as main from './src/index.ts'; export * as assert from './src/assert.ts';");
await bundle('./entries.ts', 'bundled/library.cjs');
for (const suite of SUITES) {
  const names = readdirSync(`test/${suite}`).filter((name) => name.endsWith('.test.js') && !NEEDS_A_RUNNER.test(name));
  for (const name of names) await bundle(`./test/${suite}/${name}`, `bundled/tests/${suite}.${name}`);
}
