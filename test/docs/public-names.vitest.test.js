// Reads the source with the compiler, so one runner is enough.
import { join } from 'node:path';
import { matchers } from 'expect-unordered';
import ts from 'typescript';
import { PAGES, proseOf, ROOT } from './pages.js';

const entries = ['src/index.ts', 'src/assert.ts'].map((entry) => join(ROOT, entry));
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
const checker = program.getTypeChecker();

const exported = entries
  .flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))))
  .map((symbol) => [symbol.name, symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol]);

function membersOf(typeName) {
  const [, symbol] = exported.find(([name]) => name === typeName);
  return checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .map((member) => [member.name, member]);
}

const methods = membersOf('UnorderedMatchers');
const codeInProse = PAGES.filter((page) => page.startsWith('docs/'))
  .flatMap((page) => proseOf(page).match(/`[^`]+`/g) ?? [])
  .join();

test('every matcher is a method of UnorderedMatchers', () => {
  expect(methods.map(([name]) => name).sort()).toEqual(Object.keys(matchers).sort());
});

describe.each([...exported, ...methods])('%s', (name, symbol) => {
  test('is in the manual', () => {
    expect(codeInProse).toMatch(new RegExp(`[\`.]${name}[\`(]`));
  });

  test('has TSDoc with an example', () => {
    expect(ts.displayPartsToString(symbol.getDocumentationComment(checker))).not.toBe('');
    const example = symbol.getJsDocTags(checker).find((tag) => tag.name === 'example');
    expect(ts.displayPartsToString(example?.text)).not.toBe('');
  });
});

test.each(membersOf('MatchOptions'))('the option %s has a section', (name) => {
  expect(proseOf('docs/options.md')).toContain(`\n## ${name}\n`);
});
