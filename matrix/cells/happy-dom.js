import { project, versionOf } from '../projects.js';
import { fixture } from '../session.js';
import { checkJest, commonJs } from './jest.js';
import { checkVitest } from './vitest.js';

const CHECKS = {
  vitest: (where) => checkVitest(where, { settings: "environment: 'happy-dom'", moreTests: fixture('dom.js') }),
  jest: (where) =>
    checkJest(where, {
      config: { testEnvironment: '@happy-dom/jest-environment' },
      files: { 'rows.test.js': commonJs() + fixture('dom.js') },
    }),
};

export const happyDomCells = Object.entries(CHECKS).map(([runner, check]) => [
  `happy-dom-${runner}`,
  () => {
    const where = project(`happy-${runner}`);
    return `${check(where)}, happy-dom ${versionOf(where.folder, 'happy-dom')}`;
  },
]);
