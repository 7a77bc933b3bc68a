// Bundles the entries to ESM and CommonJS, each beside one shared chunk, and writes their declarations.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const TYPED_ENTRIES = { index: 'src/index.ts', assert: 'src/assert.ts' };
const ENTRIES = { ...TYPED_ENTRIES, setup: 'setup.ts' };

function bundleCode(format, input, define) {
  return build({
    input,
    external: ['node:assert', 'jest-matcher-utils', '@jest/globals', 'bun:test'],
    platform: 'neutral',
    transform: { define },
    output: {
      format,
      dir: `dist/${format}`,
      comments: false,
      minifyInternalExports: false,
      // The setup file loads before every test file, and one chunk loads several times faster than many.
      chunkFileNames: '[name].js',
      codeSplitting: { groups: [{ name: 'library', test: /src[\\/](core|report|patterns|matchers)[\\/]/ }] },
    },
  });
}

/** Keeps only what the entries reach, so that no internal type asks users for a recent `lib`. */
async function bundleDeclarations() {
  const bundle = await rollup({ input: TYPED_ENTRIES, external: [/^node:/], plugins: [dts()] });
  for (const dir of ['dist/esm', 'dist/cjs']) {
    await bundle.write({ dir, chunkFileNames: 'shared.d.ts', minifyInternalExports: false });
  }
}

/** Copied, since a bundler drops its `@ts-ignore` comments. It imports public types only. */
function writeAugmentations() {
  const source = readFileSync('src/matchers/runners.d.ts', 'utf8');
  writeFileSync('dist/esm/setup.d.ts', source.replaceAll(/from '\.[^']+'/g, "from './index.js'"));
  // One copy serves both formats: Vitest's types are ESM, and a runner must not be augmented twice.
  writeFileSync('dist/cjs/setup.d.ts', '/// <reference path="../esm/setup.d.ts" />\nexport {};\n');
}

rmSync('dist', { recursive: true, force: true });
await bundleCode('esm', { ...ENTRIES, 'setup-bun': 'src/setup-bun.ts' }, { 'typeof require': '"undefined"' });
await bundleCode('cjs', ENTRIES, {});
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
await bundleDeclarations();
writeAugmentations();
