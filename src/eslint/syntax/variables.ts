import type { Scope, SourceCode } from 'eslint';
import type { Node } from 'estree';
import { unwrap } from './nodes.js';

/** The variable that `name` would refer to if it were written at `node`. */
export function variableNamed(source: SourceCode, node: Node, name: string): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = source.getScope(node); scope !== null; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable !== undefined) return variable;
  }
  return undefined;
}

export function variableOf(source: SourceCode, node: Node): Scope.Variable | undefined {
  return node.type === 'Identifier' ? variableNamed(source, node, node.name) : undefined;
}

/** The initial value of a variable that is never reassigned. Any other node is returned as it is. */
export function definitionOf(source: SourceCode, wrapped: Node): Node {
  const node = unwrap(wrapped);
  const variable = variableOf(source, node);
  if (variable?.defs.length !== 1 || variable.references.some((use) => use.isWrite() && !use.init)) return node;
  const [definition] = variable.defs;
  if (definition.type === 'FunctionName') return definition.node;
  if (definition.type !== 'Variable' || definition.node.id.type !== 'Identifier') return node;
  return definition.node.init ? unwrap(definition.node.init) : node;
}
