// Bundles the entries to ESM and CommonJS, each beside one shared chunk, and writes their declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
execFileSync(
  process.execPath,
  [tsc, '--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/esm'],
  { stdio: 'inherit' },
);
cpSync('dist/esm', 'dist/cjs', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

for (const format of ['esm', 'cjs']) {
  await build({
    input: { index: 'src/index.ts', setup: 'setup.ts', assert: 'src/assert.ts' },
    external: ['node:assert', 'jest-matcher-utils', '@jest/globals'],
    platform: 'neutral',
    output: {
      format,
      dir: `dist/${format}`,
      comments: false,
      polyfillRequire: false,
      minifyInternalExports: false,
      // The setup file loads before every test file, and one chunk loads several times faster than many.
      chunkFileNames: 'library.js',
      codeSplitting: { groups: [{ name: 'library', test: /src[\\/](core|report|patterns|matchers)[\\/]/ }] },
    },
  });
}
