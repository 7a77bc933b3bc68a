// Finds and adds imports of this package's patterns, in ES modules and in CommonJS.
import type { Scope, SourceCode } from 'eslint';
import type { Identifier, Node } from 'estree';
import { type Edit, insertAfter, insertBefore } from './edits.js';
import { primitiveOf } from './literals.js';
import { isNamed, keyOf, parentOf } from './nodes.js';
import { variableNamed } from './variables.js';

const PACKAGE = 'expect-unordered';

function requiresPackage(node: Node | null | undefined): boolean {
  if (node?.type !== 'CallExpression' || !isNamed(node.callee, 'require')) return false;
  return node.arguments.some((name) => primitiveOf(name)?.value === PACKAGE);
}

const isTypeOnly = (node: Node): boolean => (node as { importKind?: string }).importKind === 'type';

/** The name under which this package exports the variable's value, if the variable is imported from it. */
export function exportedNameOf(variable: Scope.Variable | undefined): string | undefined {
  const definition = variable?.defs[0];
  if (definition?.type === 'ImportBinding' && definition.node.type === 'ImportSpecifier') {
    const isValue = !isTypeOnly(definition.node) && !isTypeOnly(definition.parent);
    const isOurs = definition.parent.source?.value === PACKAGE;
    return isValue && isOurs ? (definition.node.imported as Identifier).name : undefined;
  }
  if (definition?.type !== 'Variable' || !requiresPackage(definition.node.init)) return undefined;
  const property = parentOf(definition.name);
  return property.type === 'Property' ? keyOf(property) : undefined;
}

function isCommonJs(source: SourceCode): boolean {
  const { body, sourceType } = source.ast;
  if (body.some(({ type }) => /^(Import|Export)/.test(type))) return false;
  const callsRequire = source.ast.tokens.some(({ type, value }) => type === 'Identifier' && value === 'require');
  return sourceType !== 'module' || callsRequire;
}

function addImport(source: SourceCode, name: string): Edit {
  const { body } = source.ast;
  const imports = body.filter((statement) => statement.type === 'ImportDeclaration');
  const sibling = imports
    .filter((declaration) => declaration.source.value === PACKAGE && !isTypeOnly(declaration))
    .flatMap(({ specifiers }) => specifiers)
    .findLast(({ type }) => type === 'ImportSpecifier');
  if (sibling) return insertAfter(sibling, `, ${name}`);

  const line = isCommonJs(source)
    ? `const { ${name} } = require('${PACKAGE}');`
    : `import { ${name} } from '${PACKAGE}';`;
  const lineBreak = source.text.includes('\r\n') ? '\r\n' : '\n';
  const last = imports.at(-1);
  // 'use strict' and a comment such as `@jest-environment` only work at the top of the file.
  if (!last)
    return insertBefore(
      body.find((statement) => !('directive' in statement && statement.directive)) as Node,
      line + lineBreak,
    );
  const trailingComment = source.getCommentsAfter(last).findLast(({ loc }) => loc?.start.line === last.loc?.end.line);
  return insertAfter(trailingComment ?? last, lineBreak + line);
}

/** The edits, if any, after which `name` is this package's pattern at `node`. Undefined if the name is taken. */
export function importPattern(source: SourceCode, node: Node, name: string): Edit[] | undefined {
  const variable = variableNamed(source, node, name);
  if (variable === undefined) return [addImport(source, name)];
  return exportedNameOf(variable) === name ? [] : undefined;
}
