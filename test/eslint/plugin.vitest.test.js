import { Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import plugin from '../../src/eslint/index.ts';

test('a rule can be switched off where the plugin is registered under another name', () => {
  const rulesThatReport = (rules) => {
    const config = defineConfig({ plugins: { mine: plugin }, extends: ['mine/recommended'], rules });
    return new Linter().verify('expect(a).not.toContainAll([1, 2])', config).map(({ ruleId }) => ruleId);
  };
  expect(rulesThatReport({})).toEqual(['mine/no-negated-contain-all']);
  expect(rulesThatReport({ 'mine/no-negated-contain-all': 'off' })).toEqual([]);
});
