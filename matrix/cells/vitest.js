import { findProgram } from '../programs.js';
import { project, versionOf } from '../projects.js';
import { checkSession, fixture, IMPORT_PATTERNS, mockTest, READERS } from '../session.js';

const IMPORT_VITEST = "import { expect, test, vi } from 'vitest';";

/** `settings` is text for the config's `test: { ... }`, and `imports` for its top. */
export function checkVitest(
  where,
  { entry = 'setup', settings = '', imports = '', globals = false, moreTests = '', moreFiles } = {},
) {
  const tests = fixture('matchers.js', globals ? '' : IMPORT_VITEST, IMPORT_PATTERNS) + fixture('soft-and-poll.js');
  const files = {
    'vitest.config.mjs': `${imports}
      export default { test: { setupFiles: ['expect-unordered/${entry}'], globals: ${globals}, ${settings} } };`,
    'rows.test.js': tests + mockTest('vi.fn()') + moreTests,
    ...moreFiles,
  };
  checkSession(where, { files, command: ['node', 'node_modules/vitest/vitest.mjs', 'run'], reader: READERS.vitest });
  return `Vitest ${versionOf(where.folder, 'vitest')}`;
}

function inChromium(major) {
  const { path, version } = findProgram('chromium');
  const launch = JSON.stringify({ executablePath: path });
  const older = {
    2: `provider: 'playwright', name: 'chromium', providerOptions: { launch: ${launch} }`,
    3: `provider: 'playwright', instances: [{ browser: 'chromium', launch: ${launch} }]`,
  }[major];
  const current = `provider: playwright({ launchOptions: ${launch} }), instances: [{ browser: 'chromium' }]`;
  const vitest = checkVitest(project(`vitest${major}`), {
    imports: older ? '' : "import { playwright } from '@vitest/browser-playwright';",
    settings: `browser: { enabled: true, headless: true, screenshotFailures: false, ${older ?? current} }`,
    moreTests: fixture('dom.js'),
  });
  return `${vitest}, Chromium ${version}`;
}

export const vitestCells = [2, 3, 4, 5].flatMap((major) => {
  const name = `vitest${major}`;
  return [
    [`${name}-imports`, () => checkVitest(project(name))],
    [`${name}-globals`, () => checkVitest(project(name), { globals: true })],
    [`${name}-vmthreads`, () => checkVitest(project(name), { settings: "pool: 'vmThreads'" })],
    [
      `${name}-jsdom`,
      () => checkVitest(project(name), { settings: "environment: 'jsdom'", moreTests: fixture('dom.js') }),
    ],
    [`${name}-typed`, () => checkVitest(project(name), { entry: 'typed' })],
    [`${name}-browser`, () => inChromium(major)],
  ];
});
