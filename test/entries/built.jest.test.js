// The entries of the built package, each in a Node process of its own that has no runner.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../..', import.meta.url);
const LOADERS = { module: (name) => `(await import('${name}'))`, commonjs: (name) => `require('${name}')` };

function run(type, source) {
  const options = { cwd: fileURLToPath(root), encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } };
  return execFileSync(process.execPath, [`--input-type=${type}`, '--eval', source], options).trim();
}

for (const [type, load] of Object.entries(LOADERS)) {
  describe(type, () => {
    test('the main and assert entries work, and touch neither expect nor any global', () => {
      const output = run(
        type,
        `
        globalThis.expect = { extend() { throw new Error('extended'); } };
        const before = Reflect.ownKeys(globalThis);
        const { unordered, mismatches } = ${load('expect-unordered')};
        const added = Reflect.ownKeys(globalThis).filter((key) => !before.includes(key));
        const { assertMatch } = ${load('expect-unordered/assert')};
        console.log(JSON.stringify([added.length, mismatches(1, 2).length, assertMatch([1, 2], unordered([2, 1]))]));
      `,
      );
      expect(output).toBe('[0,1,[1,2]]');
    });

    test('setup extends the expect that it finds', () => {
      const output = run(
        type,
        `globalThis.expect = { extend: (added) => console.log(Object.keys(added).length) }; ${load('expect-unordered/setup')};`,
      );
      expect(output).toBe('6');
    });

    test('setup says what to do where there is none', () => {
      const output = run(
        type,
        `try { ${load('expect-unordered/setup')}; } catch (error) { console.log(error.message); }`,
      );
      expect(output).toMatch(/setupFilesAfterEnv.*expect\.extend\(matchers\).*assertMatch/s);
    });
  });
}

test('the main entry imports no package and no Node module', () => {
  const files = new Set([new URL('dist/esm/index.js', root).href]);
  for (const file of files) {
    for (const [, name] of readFileSync(new URL(file), 'utf8').matchAll(/^(?:import|.* from) "(.+)";$/gm)) {
      expect(name).toMatch(/^\.\//);
      files.add(new URL(name, file).href);
    }
  }
  expect(files.size).toBeGreaterThan(1);
});
