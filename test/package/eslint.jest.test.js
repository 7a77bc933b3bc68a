import { runInProject } from './installed.js';

const REPORT = `
  const { recommended, migrate } = plugin.configs;
  const isShared = [recommended, migrate].every(({ plugins }) => plugins['expect-unordered'] === plugin);
  console.log(JSON.stringify({ isShared, recommended: recommended.rules, migrate: migrate.rules }));`;

const FAULTS = { 'expect-unordered/no-negated-contain-all': 'error', 'expect-unordered/await-change-value': 'error' };
const OLD_FORMS = { 'expect-unordered/prefer-unordered': 'error', 'expect-unordered/prefer-contain': 'error' };

test.each([
  ['import.mjs', "import plugin from 'expect-unordered/eslint';"],
  ['require.cjs', "const plugin = require('expect-unordered/eslint');"],
  ['default.cjs', "const plugin = require('expect-unordered/eslint').default;"],
])('the plugin loads with no other package (%s), and has its two configs', (name, loading) => {
  const { output } = runInProject({ [name]: loading + REPORT }, [name]);
  expect(JSON.parse(output)).toEqual({ isShared: true, recommended: FAULTS, migrate: { ...FAULTS, ...OLD_FORMS } });
});
