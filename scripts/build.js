// Bundles the entries to ESM and CommonJS, each beside one shared chunk, and writes their declarations.
// Nothing is minified, so that a stack trace has the names of the source.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const TYPED_ENTRIES = { index: 'src/index.ts', assert: 'src/assert.ts' };
const ENTRIES = { ...TYPED_ENTRIES, setup: 'setup.ts' };
const FORMATS = ['esm', 'cjs'];

/**
 * The shared chunk holds the matchers and all that they import. The setup file loads it before every test file, and
 * one chunk loads several times faster than many. The other patterns and `stable` stay in the main entry.
 */
const USED_BY_MATCHERS = /src[\\/]matchers[\\/]/;

/** Opens the CommonJS setup file. It has to run before the chunk is required, where no source code can stand. */
const UNMOCK = `// Under Jest's automock, the matchers and patterns would be replaced by mocks that return undefined.
try {
	const { jest } = require("@jest/globals");
	for (const file of ["./library.js", "./index.js", "./assert.js"]) jest.deepUnmock(file);
} catch {
	// Not under Jest.
}`;

/**
 * Opens every file that holds library code. A spy that a test puts on a global, or on a function of JSON, Math or
 * Reflect, then never reaches that code. Reading a global is also very slow in Jest's sandbox.
 */
const BIND_GLOBALS = `const {
	Array, ArrayBuffer, BigInt, Boolean, DataView, Date, Error, Float64Array, Function, Int32Array, Map, Number, Object,
	Promise, RangeError, RegExp, Set, String, Symbol, TypeError, Uint8Array, WeakMap, WeakSet,
} = globalThis;
const [JSON, Math, Reflect] = [globalThis.JSON, globalThis.Math, globalThis.Reflect].map((namespace) =>
	Object.fromEntries(Object.getOwnPropertyNames(namespace).map((key) => [key, namespace[key]])));`;

const INTROS = {
  esm: { library: BIND_GLOBALS, index: BIND_GLOBALS, assert: BIND_GLOBALS },
  cjs: { library: BIND_GLOBALS, index: BIND_GLOBALS, assert: BIND_GLOBALS, setup: UNMOCK },
};

const TRANSFORMS = {
  esm: { define: { 'typeof require': '"undefined"' } },
  // Jest's jsdom environment has no global TextDecoder.
  cjs: { inject: { TextDecoder: ['node:util', 'TextDecoder'] } },
};

const EXPORT_AS_GETTER =
  /^Object\.defineProperty\(exports, "(\w+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

/**
 * Jest compiles the chunk anew for every test file. V8 is quicker at that if the source is all ASCII, and if an export is
 * no function of its own. No export is ever reassigned, so none needs a getter.
 */
const QUICK_TO_COMPILE = {
  name: 'quick-to-compile',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      chunk.code = chunk.code
        .replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .replace(EXPORT_AS_GETTER, 'exports.$1 = $2;');
    }
  },
};

const reference = (path) => `/// <reference path="${path}" />\n`;

function bundleCode(format, input) {
  return build({
    input,
    external: [/^node:/, 'jest-matcher-utils', '@jest/globals', 'bun:test'],
    platform: 'neutral',
    transform: TRANSFORMS[format],
    plugins: [QUICK_TO_COMPILE],
    output: {
      format,
      dir: `dist/${format}`,
      comments: false,
      minifyInternalExports: false,
      intro: ({ name }) => INTROS[format][name] ?? '',
      chunkFileNames: '[name].js',
      codeSplitting: { groups: [{ name: 'library', test: USED_BY_MATCHERS }] },
    },
  });
}

/**
 * Keeps only the types that an entry exports or refers to, so that no internal type makes users need a recent `lib`.
 * Each entry gets a file of its own, since a type in a shared chunk could not be named in a user's declarations.
 */
async function bundleDeclarations(name, input) {
  const bundle = await rollup({ input, external: [/^node:/, 'eslint'], plugins: [dts()] });
  for (const format of FORMATS) await bundle.write({ file: `dist/${format}/${name}.d.ts` });
}

/** These files are copied, since a bundler would drop their `@ts-ignore` comments. They import only public types. */
function writeAugmentations() {
  const runners = readFileSync('src/matchers/runners.d.ts', 'utf8');
  writeFileSync('dist/esm/setup.d.ts', runners.replaceAll(/from '\.[^']+'/g, "from './index.js'"));
  // One copy serves both formats: Vitest's types are ESM, and a runner must not be augmented twice.
  writeFileSync('dist/cjs/setup.d.ts', `${reference('../esm/setup.d.ts')}export {};\n`);

  // Each copy augments its own format's patterns. `types` may resolve one format and the tests the other.
  const typed = readFileSync('src/types/typed.d.ts', 'utf8')
    .replace("'../index.js'", "'./index.js'")
    // TypeScript 5.0 takes these overloads for exported and the bundled ones for not, and objects to the mix.
    .replaceAll(/^ {2}function /gm, '  // @ts-ignore\n$&');
  writeFileSync('dist/esm/typed.d.ts', reference('./setup.d.ts') + reference('../cjs/typed.d.ts') + typed);
  writeFileSync('dist/cjs/typed.d.ts', reference('../esm/typed.d.ts') + typed);
}

/** The ESLint plugin shares no code with the other entries. As CommonJS, it is `module.exports` and its `default`. */
async function bundlePlugin() {
  const input = 'src/eslint/index.ts';
  const footers = { cjs: "Object.defineProperty(module.exports, 'default', { value: module.exports });" };
  for (const format of FORMATS) {
    await build({
      input,
      output: { format, file: `dist/${format}/eslint.js`, comments: false, footer: footers[format] },
    });
  }
  await bundleDeclarations('eslint', input);
  const path = 'dist/cjs/eslint.d.ts';
  writeFileSync(path, readFileSync(path, 'utf8').replace(/export \{ (\w+) as default \}/, 'export = $1'));
}

rmSync('dist', { recursive: true, force: true });
await bundleCode('esm', { ...ENTRIES, 'setup-bun': 'src/setup-bun.ts' });
await bundleCode('cjs', ENTRIES);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
for (const [name, input] of Object.entries(TYPED_ENTRIES)) await bundleDeclarations(name, input);
writeAugmentations();
await bundlePlugin();
