// Installs the product into a new project as a user would, and runs its main job there.
import assert from 'node:assert';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findProgram, mustRun } from '../programs.js';
import { CACHE, CHECKOUT, emptyFolder, NPM_INSTALL, project, tarball, versionOf, writeFiles } from '../projects.js';
import { checkJest } from './jest.js';
import { checkNodeTest } from './other-runners.js';
import { CONSUMERS, compile } from './types.js';
import { checkVitest } from './vitest.js';

const SOURCES = {
  tarball,
  /** The last commit, which the installer clones and builds. */
  git: () =>
    `git+${pathToFileURL(CHECKOUT).href.replace(/\/$/, '')}#${mustRun(['git', 'rev-parse', 'HEAD'], CHECKOUT).trim()}`,
};

const INSTALLERS = {
  npm: () => NPM_INSTALL,
  pnpm: () => [findProgram('pnpm').path, 'add'],
};

function checkInstall(installer, source) {
  const install = INSTALLERS[installer]();
  const where = { folder: emptyFolder(join(CACHE, 'install')), node: process.execPath };
  const product = SOURCES[source]();
  // pnpm builds a package from git only if the project allows it, by the first setting in version 10 and the second later.
  const allowed = `expect-unordered@${product}`;
  const settings = source === 'git' ? { onlyBuiltDependencies: [allowed], allowBuilds: { [allowed]: true } } : {};
  writeFiles(where.folder, {
    'package.json': { private: true },
    'pnpm-workspace.yaml': { strictDepBuilds: false, ...settings },
  });
  const said = mustRun(
    [...install, '--save-dev', product, '@types/node@22', 'vitest@4', 'jest@30', '@jest/globals@30'],
    where.folder,
  );
  assert.doesNotMatch(said, /install-scripts +expect-unordered/, 'npm warns of an install script');

  const shipped = readdirSync(join(where.folder, 'node_modules/expect-unordered'));
  assert.deepStrictEqual(
    shipped.filter((name) => !/^(dist|docs|LICENSE|(README|CHANGELOG)\.md|package\.json|node_modules)$/.test(name)),
    [],
  );
  const ran = [checkVitest(where), checkJest(where), checkNodeTest(where)];
  compile(where, CONSUMERS.jestGlobals, 'ts7', 'nodenext-esm');
  compile(where, CONSUMERS.vitestImports, 'ts7', 'nodenext-esm');
  return [`${installer} ${mustRun([install[0], '--version'], where.folder).trim()}`, ...ran].join(', ');
}

/** npm refuses a package whose optional peer is installed in a version that it does not list. */
function checkBesideEslint8() {
  const where = { folder: emptyFolder(join(CACHE, 'install')), node: process.execPath };
  writeFiles(where.folder, { 'package.json': { private: true } });
  mustRun([...NPM_INSTALL, '--save-dev', 'eslint@8', 'jest@30'], where.folder);
  mustRun([...NPM_INSTALL, '--save-dev', tarball()], where.folder);
  assert.match(versionOf(where.folder, 'eslint'), /^8\./, 'the install replaced ESLint');
  return `ESLint ${versionOf(where.folder, 'eslint')}, ${checkJest(where)}`;
}

const checkAutomock = (name) => checkJest(project(name), { config: { automock: true } });

export const installCells = [
  ...Object.keys(INSTALLERS).flatMap((installer) =>
    Object.keys(SOURCES).map((source) => [`install-${installer}-${source}`, () => checkInstall(installer, source)]),
  ),
  ['install-beside-eslint8', checkBesideEslint8],
  ...['jest29', 'jest30'].map((name) => [`install-${name}-automock`, () => checkAutomock(name)]),
];
