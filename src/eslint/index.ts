import type { ESLint, Linter } from 'eslint';
import manifest from '../../package.json' with { type: 'json' };
import { awaitChangeValue } from './rules/await-change-value.js';
import { noNegatedContainAll } from './rules/no-negated-contain-all.js';
import { preferContain } from './rules/prefer-contain.js';
import { preferUnordered } from './rules/prefer-unordered.js';

const NAME = 'expect-unordered';
const RECOMMENDED = { 'no-negated-contain-all': noNegatedContainAll, 'await-change-value': awaitChangeValue };
const RULES = { ...RECOMMENDED, 'prefer-unordered': preferUnordered, 'prefer-contain': preferContain };

const base = { meta: { name: NAME, namespace: NAME, version: manifest.version }, rules: RULES };

function config(name: string, rules: object): Linter.Config {
  return {
    name: `${NAME}/${name}`,
    plugins: { [NAME]: base },
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`${NAME}/${rule}`, 'error'])),
  };
}

/**
 * The ESLint plugin. `configs.recommended` reports two mistakes that let a test pass by accident, and
 * `configs.migrate` also rewrites older assertions to this package's matchers.
 *
 * @example
 * // eslint.config.mjs
 * import unordered from 'expect-unordered/eslint';
 * export default [unordered.configs.recommended];
 */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config; migrate: Linter.Config } } =
  // ESLint refuses two objects under one name, so the configs must hold the same object that is exported.
  Object.assign(base, {
    configs: { recommended: config('recommended', RECOMMENDED), migrate: config('migrate', RULES) },
  });

export default plugin;
