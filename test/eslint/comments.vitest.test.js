// Puts a comment into each gap of an assertion in turn. The fix must keep it, and give the same code as without it.
import { Linter } from 'eslint';
import plugin from '../../src/eslint/index.ts';

/** The tokens and the comments of the code after its fixes. */
function fixed(code) {
  const linter = new Linter();
  const { messages } = linter.verifyAndFix(code, plugin.configs.migrate);
  const { tokens, comments } = linter.getSourceCode().ast;
  return { messages, tokens: tokens.map(({ value }) => value), comments: comments.map(({ value }) => value.trim()) };
}

test.each([
  'expect((a.map(f)).sort((x, y) => x - y),).toStrictEqual(([1].sort()),);',
  'expect(a).not.toEqual(expect.arrayContaining(([b]),),);',
  'expect(a).toHaveLength(1); expect(a).toEqual(expect.arrayContaining([1]));',
  'expect(a).toContainEqual(expect.objectContaining(({ n: 1 }),),);',
  'expect(a).toContainEqual((expect.objectContaining(b)),);',
  'expect(a).toIncludeSameMembers([expect.toIncludeSameMembers(b)]);',
  'expect((a.filter((x) => x.n === -1)).length, why).not.toBe(0);',
])('%s', (code) => {
  const plain = fixed(code);
  expect(plain).toMatchPartial({
    messages: [],
    tokens: expect.arrayContaining([expect.stringMatching(/^to(Contain|Match)/)]),
  });
  const linter = new Linter();
  linter.verify(code, {});
  for (const { value, start } of linter.getSourceCode().ast.tokens) {
    // No line may end before an arrow.
    for (const comment of value === '=>' ? ['/* note */'] : ['/* note */', '// note\n']) {
      const commented = code.slice(0, start) + comment + code.slice(start);
      expect(fixed(commented), commented).toEqual({ ...plain, comments: ['note'] });
    }
  }
});
