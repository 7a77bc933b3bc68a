// As much of a test runner as the bundled tests need.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { mock } from 'node:test';
import { compileFunction } from 'node:vm';
import { vi } from 'vitest';
import { expect, removeTesters } from './expect.js';

const require = createRequire(import.meta.url);

const timers = {
  useFakeTimers: ({ now = Date.now() } = {}) => mock.timers.enable({ apis: ['Date'], now }),
  useRealTimers: () => mock.timers.reset(),
  advanceTimersByTime: (milliseconds) => mock.timers.tick(milliseconds),
};

function compile(filename, edit) {
  return compileFunction(edit(readFileSync(filename, 'utf8')), ['exports', 'require', 'activeMutant'], { filename });
}

/** Stryker counts coverage and looks up the active mutant at every step, which only its first run needs. */
const withoutCounting = (code) =>
  code
    .replace(/stryCov_\w+\S*?\("[^)]+\)/g, '0')
    .replace(/stryMutAct_\w+\S*?\("(\d+)"\)/g, '(activeMutant === $1 && $&)');

/** The bundler's wrapper would add `default` to the names that the package exports. */
const withoutInterop = (code) => code.replace(/__toESM\((expect_unordered\w*), 1\)/g, '$1');

export class Suite {
  #counting = compile('bundled/library.cjs', String);
  #quick = compile('bundled/library.cjs', withoutCounting);
  #files = new Map(
    readdirSync('bundled/tests').map((name) => [name, compile(`bundled/tests/${name}`, withoutInterop)]),
  );
  #entries;

  get files() {
    return [...this.#files.keys()];
  }

  /** A fresh copy of the library, so that no mutant finds what another has cached. */
  loadLibrary(mutantId) {
    const library = {};
    (mutantId === undefined ? this.#counting : this.#quick)(library, require, Number(mutantId));
    expect.extend(library.main.matchers);
    this.#entries = { 'expect-unordered': library.main, 'expect-unordered/assert': library.assert };
  }

  /** Evaluates a test file, and returns its tests as functions. */
  testsOf(file) {
    const tests = [];
    let hooks = { before: [], after: [] };
    const test = (_title, body) => {
      const { before, after } = hooks;
      tests.push(async () => {
        for (const hook of before) hook();
        try {
          await body();
        } finally {
          for (const hook of after) hook();
        }
      });
    };
    test.each = (rows) => (title, body) => {
      for (const row of rows) test(title, () => (Array.isArray(row) ? body(...row) : body(row)));
    };
    const describe = (_title, body) => {
      const outer = hooks;
      hooks = { before: [...outer.before], after: [...outer.after] };
      body();
      hooks = outer;
    };
    const beforeEach = (hook) => hooks.before.push(hook);
    const afterEach = (hook) => hooks.after.push(hook);
    Object.assign(globalThis, { test, describe, beforeEach, afterEach, expect, vi: { fn: vi.fn, ...timers } });

    timers.useRealTimers();
    removeTesters();
    this.#files.get(file)({}, (name) => this.#entries[name] ?? require(name));
    return tests;
  }
}
