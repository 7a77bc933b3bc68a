// Users' projects, kept in a temporary folder between runs, and the packed product that goes into them.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProgram, mustRun } from './programs.js';

export const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));
export const CACHE = process.env.MATRIX_CACHE ?? join(tmpdir(), 'expect-unordered-matrix');

const withVitest = (major, browser) => [
  `vitest@${major}`,
  `${browser}@${major}`,
  'playwright@1',
  'jsdom@26',
  '@types/node@22',
];
const withJest = (major) => [
  `jest@${major}`,
  `jest-environment-jsdom@${major}`,
  `@types/jest@${major}`,
  'ts-jest@29',
  'typescript@5',
];

const PROJECTS = {
  vitest2: { packages: withVitest(2, '@vitest/browser') },
  vitest3: { packages: withVitest(3, '@vitest/browser') },
  vitest4: { packages: withVitest(4, '@vitest/browser-playwright') },
  vitest5: { packages: withVitest(5, '@vitest/browser-playwright'), node: 'node22' },
  jest29: { packages: withJest(29) },
  jest30: { packages: withJest(30) },
  // Apart from the others, since Vitest loads happy-dom's types if it can, and they need `skipLibCheck`.
  'happy-vitest': { packages: ['vitest@4', 'happy-dom@21'] },
  'happy-jest': { packages: ['jest@30', '@happy-dom/jest-environment@21'] },
  'extended-jest': { packages: ['jest@30', '@types/jest@30', 'jest-extended@7'] },
  'extended-vitest': { packages: ['vitest@4', '@types/node@22', 'jest-extended@7'] },
  expect: { packages: ['expect@30'] },
  playwright: { packages: ['@playwright/test@1', '@types/node@22'] },
  bun: { packages: ['@types/bun@1'] },
  eslint9: { packages: ['eslint@9', '@typescript-eslint/parser@8', 'typescript@6'] },
  eslint10: { packages: ['eslint@10', '@typescript-eslint/parser@8', 'typescript@6'] },
  alone: { packages: [] },
  compilers: { packages: ['ts5.0@npm:typescript@5.0', 'ts5@npm:typescript@5', 'ts7@npm:typescript@7'] },
};

export const NPM_INSTALL = ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'];

export function emptyFolder(path) {
  rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { recursive: true });
  return path;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** Removes what the last cell left. Of the package.json among `files`, only `type` is taken. */
export function replaceFiles(folder, files) {
  const left = readdirSync(folder).filter((name) => !/^(node_modules$|installed$|package|pnpm-)/.test(name));
  // Vite's cache would go on serving the product of an earlier run.
  for (const name of [...left, 'node_modules/.vite']) rmSync(join(folder, name), { recursive: true, force: true });
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  writeFiles(folder, { ...files, 'package.json': { ...manifest, type: files['package.json']?.type } });
}

export function versionOf(folder, name) {
  return JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version;
}

let packed;

export function tarball() {
  if (packed === undefined) {
    const folder = emptyFolder(join(CACHE, 'tarball'));
    mustRun(['npm', 'pack', '--pack-destination', folder], CHECKOUT);
    packed = join(folder, readdirSync(folder)[0]);
  }
  return packed;
}

/** Installs a project's packages unless an earlier run did. Returns its folder, and the Node that it runs on. */
export function cachedProject(name) {
  const { packages, node: wanted } = PROJECTS[name];
  const node = wanted ? findProgram(wanted).path : process.execPath;
  const folder = join(CACHE, `${name}-${createHash('sha256').update(`${packages}`).digest('hex').slice(0, 8)}`);
  if (!existsSync(join(folder, 'installed'))) {
    writeFiles(emptyFolder(folder), { 'package.json': { private: true } });
    mustRun([...NPM_INSTALL, ...packages], folder, { node });
    writeFiles(folder, { installed: packages.join('\n') });
  }
  return { folder, node };
}

const withProduct = new Map();

/** The same, with this run's tarball in it. */
export function project(name) {
  if (!withProduct.has(name)) {
    const { folder, node } = cachedProject(name);
    rmSync(join(folder, 'node_modules/expect-unordered'), { recursive: true, force: true });
    mustRun([...NPM_INSTALL, '--no-save', tarball()], folder, { node });
    withProduct.set(name, { folder, node });
  }
  return withProduct.get(name);
}
