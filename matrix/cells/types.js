// Compiles a user's code with `skipLibCheck` off, in projects that have one runner or none.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, cachedProject, project, versionOf } from '../projects.js';
import { inProject } from '../session.js';

const USAGE = readFileSync(join(CHECKOUT, 'test/types/usage.ts'), 'utf8');
const CHECKED = readFileSync(join(CHECKOUT, 'test/types/checked.ts'), 'utf8');
const WIDER = readFileSync(join(CHECKOUT, 'test/types/wider.ts'), 'utf8');
const SETUP = 'expect-unordered/setup';
const TYPED = 'expect-unordered/typed';

const RESOLUTIONS = {
  'nodenext-esm': { type: 'module', module: 'nodenext' },
  'nodenext-commonjs': { type: 'commonjs', module: 'nodenext' },
  bundler: { type: 'module', module: 'esnext', moduleResolution: 'bundler' },
  node10: { type: 'commonjs', module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true },
};

/** The ways in which a user gets `expect`: by one `types` entry or by one import of the setup. */
export const CONSUMERS = {
  vitestGlobals: { types: ['vitest/globals', SETUP] },
  vitestImports: { imports: `import '${SETUP}'; import { expect } from 'vitest';` },
  vitestEntry: { types: [SETUP], imports: "import { expect } from 'vitest';" },
  typesJest: { types: ['jest', SETUP] },
  jestGlobals: { types: ['node'], imports: `import '${SETUP}'; import { expect } from '@jest/globals';` },
};

export function compile(where, consumer, compiler, resolution, moreOptions) {
  const { imports = '', types = [], resolved = 'Promise<void>', source = USAGE, checked = [], options } = consumer;
  const { type, ...moduleOptions } = RESOLUTIONS[resolution];
  const compilerOptions = { target: 'es2022', lib: ['esnext', 'dom'], strict: true, skipLibCheck: false, noEmit: true };
  const files = {
    'package.json': { type },
    'tsconfig.json': {
      compilerOptions: { ...compilerOptions, types, ...moduleOptions, ...options, ...moreOptions },
      include: ['*.ts'],
    },
    'usage.ts': `${imports} export type Resolved = ${resolved}; ${source}`,
    ...Object.fromEntries(checked.map((code, at) => [`checked${at}.ts`, `${imports} ${code}`])),
  };
  const compilers = cachedProject('compilers').folder;
  inProject(where, files, ['node', join(compilers, 'node_modules', compiler, 'bin/tsc')], ({ status }) =>
    assert.strictEqual(status, 0, `it does not compile with ${compiler} and ${resolution}`),
  );
  return `${versionOf(compilers, compiler)} ${resolution}${moreOptions?.skipLibCheck ? ' (skipLibCheck)' : ''}`;
}

const WITHOUT_RUNNER = {
  types: [SETUP],
  options: { target: 'es2015', lib: ['es2015'] },
  source: `
    import { unordered } from 'expect-unordered';
    import { assertMatch } from 'expect-unordered/assert';
    export const ids: number[] = assertMatch([1], unordered([1]));
    // @ts-expect-error
    assertMatch(1, 1, { partial: 'yes' });`,
};

const BUN = { types: ['bun', SETUP], imports: "import { expect } from 'bun:test';", resolved: 'void' };

const PLAYWRIGHT = {
  types: ['node'],
  source: `
    import { expect as base } from '@playwright/test';
    import { matchers } from 'expect-unordered';
    const expect = base.extend(matchers);
    expect([1]).toMatchUnordered([1], { deep: true });
    // @ts-expect-error
    expect([1]).toMatchUnordered([1], { depth: true });`,
};

const EXTENDED = {
  types: ['jest', 'jest-extended', SETUP],
  source: `
    expect([1]).toIncludeSameMembers([1]);
    expect([1]).toMatchUnordered([expect.toBeOdd()], { deep: true });
    // @ts-expect-error
    expect([1]).toMatchUnordered([1], { depth: true });`,
};

const EXTENDED_IN_VITEST = {
  types: ['vitest/globals', SETUP],
  source: `${EXTENDED.source}
    import type CustomMatchers from 'jest-extended';
    declare module 'vitest' {
      interface Assertion<T = any> extends CustomMatchers<T> {}
      interface AsymmetricMatchersContaining extends CustomMatchers<any> {}
    }`,
};

/** Each pair is a compiler and a resolution. TypeScript 7 has no node10. */
const LATEST = [
  ['ts7', 'nodenext-esm'],
  ['ts7', 'bundler'],
];
const ESM = [['ts5', 'nodenext-esm'], ['ts5', 'bundler'], ...LATEST];
const ALL = [['ts5', 'node10'], ['ts5', 'nodenext-commonjs'], ['ts7', 'nodenext-commonjs'], ...ESM];
const OLDEST = ['node10', 'nodenext-commonjs', 'nodenext-esm', 'bundler'].map((resolution) => ['ts5.0', resolution]);

const LIBRARIES_UNCHECKED = { skipLibCheck: true };
/** TypeScript 7 finds an error in Vitest 3's own declarations. */
const VITEST3 = ESM.map(([compiler, resolution]) => [
  compiler,
  resolution,
  compiler === 'ts7' ? LIBRARIES_UNCHECKED : {},
]);
const VITEST = { vitest2: ESM, vitest3: VITEST3, vitest4: ESM, vitest5: ESM };

/** The ways in which users and other plugins declare a matcher, which must fit beside ours. */
const OWN_MATCHER = {
  vitest2: 'interface Assertion<T = any> { toBeMine(): T }',
  vitest3: 'interface Assertion<T = any> { toBeMine(): T }',
  vitest4: 'interface Matchers<T = any> { toBeMine(): T }',
  vitest5: 'interface Matchers<R, T> { toBeMine(): R }',
};

const withOwnMatcher = (name) => ({
  ...CONSUMERS.vitestImports,
  source: `${USAGE}
    declare module 'vitest' { ${OWN_MATCHER[name]} }
    expect(1).toBeMine();
    expect(1).toMatchSnapshot();
    typeOf(expect.soft(users).toContainAll([])).is<void>(true);
    typeOf(expect.poll(() => users).toContainAll([])).is<Promise<void>>(true);`,
});

/** The same user with the typed entry in place of the setup. */
function typed({ types = [], imports = '', ...consumer }, checked = [CHECKED, WIDER]) {
  return {
    ...consumer,
    types: [...types.filter((name) => name !== SETUP), TYPED],
    imports: imports.replace(`import '${SETUP}';`, ''),
    checked,
  };
}

const CHECKED_WITHOUT_RUNNER = `
  import { each } from 'expect-unordered';
  import { assertMatch } from 'expect-unordered/assert';
  assertMatch({ rows: [{ at: new Date() }] }, { rows: each({ at: '2031' }) }, { json: true, only: 'rows.at' });
  // @ts-expect-error
  assertMatch({ rows: [{ id: 1 }] }, { rows: each({ key: 1 }) });
  declare const state: 'open' | 'sent';
  assertMatch({ state }, { state: String(state) });
  // @ts-expect-error
  assertMatch({ state }, { state: 'lost' });
  // @ts-expect-error
  assertMatch({ rows: [{ id: 1 }] }, {}, { except: 'rows.key' });`;

function cell(name, projectName, consumer, pairs) {
  return [
    `types-${name}`,
    () => `TypeScript ${pairs.map((pair) => compile(project(projectName), consumer, ...pair)).join(', ')}`,
  ];
}

export const typeCells = [
  ...Object.entries(VITEST).flatMap(([name, pairs]) => [
    cell(`${name}-globals`, name, CONSUMERS.vitestGlobals, pairs),
    cell(`${name}-imports`, name, withOwnMatcher(name), pairs),
    cell(`${name}-typed`, name, typed(CONSUMERS.vitestEntry), [
      ...pairs,
      ['ts5', 'nodenext-commonjs', LIBRARIES_UNCHECKED],
    ]),
    cell(`${name}-entry`, name, CONSUMERS.vitestEntry, [
      ['ts5', 'bundler'],
      ['ts5', 'nodenext-commonjs', LIBRARIES_UNCHECKED],
    ]),
  ]),
  ...['jest29', 'jest30'].flatMap((name) => [
    cell(`${name}-globals`, name, CONSUMERS.typesJest, ALL),
    cell(`${name}-imports`, name, CONSUMERS.jestGlobals, ALL),
    cell(`${name}-globals-typed`, name, typed(CONSUMERS.typesJest), ALL),
    cell(`${name}-imports-typed`, name, typed(CONSUMERS.jestGlobals), ALL),
  ]),
  cell('no-runner', 'alone', WITHOUT_RUNNER, [...OLDEST, ...ALL]),
  cell('no-runner-typed', 'alone', typed(WITHOUT_RUNNER, [CHECKED_WITHOUT_RUNNER]), [...OLDEST, ...ALL]),
  cell('expect', 'expect', { imports: `import '${SETUP}'; import { expect } from 'expect';` }, LATEST),
  cell('playwright', 'playwright', PLAYWRIGHT, LATEST),
  cell('bun', 'bun', BUN, LATEST),
  cell('bun-typed', 'bun', typed(BUN), LATEST),
  cell('extended-jest', 'extended-jest', EXTENDED, ESM),
  cell(
    'extended-vitest',
    'extended-vitest',
    EXTENDED_IN_VITEST,
    LATEST.map((pair) => [...pair, LIBRARIES_UNCHECKED]),
  ),
];
