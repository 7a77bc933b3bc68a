// jest-extended's asymmetric matchers, and the import that their fix needs.
import { fixes, leaves, suggests, testRule } from './tester.js';

const OLD = 'f(expect.toIncludeSameMembers(a));';
const NEW = 'f(unordered(a));';
const IMPORT = "import { unordered } from 'expect-unordered';";
const REQUIRE = "const { unordered } = require('expect-unordered');";

const withHead = (before, after) => fixes(before + OLD, after + NEW);
const keepsMatcherForm = (code) => fixes(code, code.replace('toIncludeSameMembers', 'toMatchUnordered'));

testRule('prefer-unordered', [
  withHead('', `${IMPORT}\n`),
  withHead(IMPORT, IMPORT),
  withHead(REQUIRE, REQUIRE),
  withHead("import { each, } from 'expect-unordered';", "import { each, unordered, } from 'expect-unordered';"),
  withHead("import b from 'b'; // why\n\n", `import b from 'b'; // why\n${IMPORT}\n\n`),
  withHead("import b from 'b'\r\n", `import b from 'b'\r\n${IMPORT}\r\n`),
  ...["import type { Path } from 'expect-unordered';", "import * as all from 'expect-unordered';"].map((head) =>
    withHead(head, `${head}\n${IMPORT}`),
  ),
  withHead('/** @jest-environment jsdom */\n', `/** @jest-environment jsdom */\n${IMPORT}\n`),
  withHead("'use strict';\nconst b = require('b');", `'use strict';\n${REQUIRE}\nconst b = require('b');`),
  fixes('f(expect.toIncludeSameMembers<B>(a));', `${IMPORT}\n${NEW}`),
  fixes(
    `${IMPORT} expect(b).toMatchUnordered(unordered([expect.toIncludeSameMembers(a)]))`,
    `${IMPORT} expect(b).toMatchUnordered(unordered([unordered(a)]))`,
  ),

  // Where the pattern cannot stand
  keepsMatcherForm('f(expect.not.toIncludeSameMembers(a))'),
  keepsMatcherForm(`import unordered from 'expect-unordered/eslint'; ${OLD}`),
  keepsMatcherForm(`import type { unordered } from 'expect-unordered'; ${OLD}`),
  keepsMatcherForm(`${IMPORT} function t(unordered) { ${OLD} }`),
  keepsMatcherForm('expect(b).toMatchPartial({ c: expect.toIncludeSameMembers(a) })'),
  keepsMatcherForm('expect(b).toMatchPattern({ c: expect.toIncludeSameMembers(a) }, options)'),
  keepsMatcherForm("import { partial as p } from 'expect-unordered'; p({ c: expect.toIncludeSameMembers(a) })"),
  leaves('f(other.toIncludeSameMembers(a))'),
]);

testRule('prefer-contain', [
  fixes(
    'f(expect.toIncludeAllMembers([1, 2]))',
    "import { containing } from 'expect-unordered';\nf(containing([1, 2]))",
  ),
  suggests('sharing', 'f(expect.not.toIncludeAllMembers(a))', 'f(expect.not.toContainAll(a))'),
]);
