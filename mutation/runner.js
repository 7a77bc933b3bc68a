// A Stryker test runner that stays in one process. Its Vitest runner starts a worker and reloads
// every module for each test file of each mutant, which takes seconds a mutant.
import { basename } from 'node:path';

/** Coverage is kept for this many tests together, since that of each would not fit in memory. */
const GROUP = 6;
/** Stands for all tests of a file, in place of a group's number: what its top level runs, any of them may use. */
const WHOLE = 'whole';

async function runAll(tests) {
  for (const test of tests) await test();
}

class Runner {
  #suite;
  /** What the instrumented code reads and writes. */
  #stryker = {};
  /** The files that killed last come first, since neighbouring mutants tend to fall to the same tests. */
  #order;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    process.env.NO_COLOR = '1';
    globalThis.__stryker__ = this.#stryker;
    const { Suite } = await import('./suite.js');
    this.#suite = new Suite();
    this.#order = this.#suite.files.reverse();
    // A mutant may drop a promise that then rejects, which must not end the process.
    process.on('unhandledRejection', () => {});
  }

  async dryRun() {
    const results = [];
    const cover = (id) => {
      this.#stryker.currentTestId = id;
      results.push({ id, name: id, status: 0, timeSpentMs: 1 });
    };
    for (const file of this.#suite.files) {
      this.#stryker.currentTestId = undefined;
      this.#suite.loadLibrary();
      cover(`${file}#${WHOLE}`);
      const tests = this.#suite.testsOf(file);
      for (let at = 0; at < tests.length; at += GROUP) {
        cover(`${file}#${at / GROUP}`);
        await runAll(tests.slice(at, at + GROUP));
      }
    }
    return { status: 'complete', tests: results, mutantCoverage: this.#stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    // Cached results make a count of hits depend on the order of the tests, so small limits get a margin.
    Object.assign(this.#stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit: hitLimit && hitLimit + 1e5 });
    const ids = new Set(testFilter ?? this.#order.map((file) => `${file}#${WHOLE}`));
    const covering = new Set([...ids].map((id) => id.split('#')[0]));
    const namesake = this.#order.filter((file) => file.includes(`.${basename(activeMutant.fileName, '.ts')}.`));
    let file;
    try {
      this.#suite.loadLibrary(activeMutant.id);
      for (file of new Set([...namesake, ...this.#order].filter((each) => covering.has(each)))) {
        const isChosen = (_, at) => ids.has(`${file}#${WHOLE}`) || ids.has(`${file}#${Math.floor(at / GROUP)}`);
        await runAll(this.#suite.testsOf(file).filter(isChosen));
      }
      return { status: 'survived', nrOfTests: ids.size };
    } catch (error) {
      if (this.#stryker.hitCount > this.#stryker.hitLimit) return { status: 'timeout', reason: 'Hit limit reached' };
      if (file !== undefined) this.#order = [...new Set([file, ...this.#order])];
      return {
        status: 'killed',
        killedBy: [],
        failureMessage: `${file}: ${error?.message}`.slice(0, 500),
        nrOfTests: ids.size,
      };
    }
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory: () => new Runner() }];
