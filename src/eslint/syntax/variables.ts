import type { Scope, SourceCode } from 'eslint';
import type { Node } from 'estree';
import { unwrap } from './nodes.js';

export function variableOf(source: SourceCode, node: Node): Scope.Variable | undefined {
  if (node.type !== 'Identifier') return undefined;
  for (let scope: Scope.Scope | null = source.getScope(node); scope !== null; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable !== undefined) return variable;
  }
  return undefined;
}

/** For a variable that is set once, by its declaration, what it is set to. For any other node, that node. */
export function definitionOf(source: SourceCode, wrapped: Node): Node {
  const node = unwrap(wrapped);
  const variable = variableOf(source, node);
  if (variable?.defs.length !== 1 || variable.references.some((use) => use.isWrite() && !use.init)) return node;
  const [definition] = variable.defs;
  if (definition.type === 'FunctionName') return definition.node;
  if (definition.type !== 'Variable' || definition.node.id.type !== 'Identifier') return node;
  return definition.node.init ? unwrap(definition.node.init) : node;
}
