import parser from '@typescript-eslint/parser';
import { RuleTester } from 'eslint';
import plugin from '../../src/eslint/index.ts';

/** Code that is valid by itself; a rule must not report it. */
export const leaves = (code) => ({ code });

/** Code with one report, which is fixed. */
export const fixes = (code, output) => ({ code, output, errors: 1 });

/** Code with one report of that id, no fix, and one suggestion if `output` is given. */
export const suggests = (messageId, code, output) => ({ code, messageId, suggested: output });

/** Runs the cases through ESLint's RuleTester, as TypeScript. `suggestion` is the id of the rule's suggestion. */
export function testRule(name, cases, suggestion = 'rewrite') {
  const withErrors = ({ code, messageId, suggested }) => ({
    code,
    errors: [{ messageId, suggestions: suggested === undefined ? [] : [{ messageId: suggestion, output: suggested }] }],
  });
  new RuleTester({ languageOptions: { parser } }).run(name, plugin.rules[name], {
    valid: cases.filter((one) => !one.output && !one.messageId),
    invalid: [...cases.filter((one) => one.output), ...cases.filter((one) => one.messageId).map(withErrors)],
  });
}
