// Turns `(user) => user.role === 'admin' && user.team.id === 7` into `{ role: 'admin', team: { id: 7 } }`.
import type { Scope, SourceCode } from 'eslint';
import type { Node } from 'estree';
import { primitiveOf } from './literals.js';
import { isFieldName, isFunction, keyOf, nodesIn, unwrap } from './nodes.js';
import { variableOf } from './variables.js';

type Path = readonly string[];
/** The path in the item that each of the predicate's variables stands for. */
type Bindings = Map<Scope.Variable | undefined, Path>;
type Shape = Map<string, Shape | Node>;

export interface Item {
  readonly code: string;
  /** The values that the predicate compares with, whose code is copied into `code`. */
  readonly values: readonly Node[];
  /** Whether matching the values is the same as `===`. It is for primitive literals other than 0, since `0 === -0`. */
  readonly isExact: boolean;
}

/** Records the variables that a parameter declares. Returns false for a default value, a rest or an array pattern. */
function bind(source: SourceCode, pattern: Node, path: Path, bindings: Bindings): boolean {
  if (pattern.type === 'Identifier') return Boolean(bindings.set(variableOf(source, pattern), path));
  if (pattern.type !== 'ObjectPattern') return false;
  return pattern.properties.every((property) => {
    const key = property.type === 'Property' ? keyOf(property) : undefined;
    return property.type === 'Property' && key !== undefined && bind(source, property.value, [...path, key], bindings);
  });
}

function pathOf(source: SourceCode, wrapped: Node, bindings: Bindings): Path | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'MemberExpression') return bindings.get(variableOf(source, node));
  const [start, key] = [pathOf(source, node.object, bindings), keyOf(node)];
  return start && key !== undefined ? [...start, key] : undefined;
}

function resultOf(body: Node): Node | undefined {
  if (body.type !== 'BlockStatement') return body;
  const [first, ...more] = body.body;
  return first?.type === 'ReturnStatement' && more.length === 0 ? (first.argument ?? undefined) : undefined;
}

/** The operands of `a && b && c`. */
function conjunctsOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  const isAnd = node.type === 'LogicalExpression' && node.operator === '&&';
  return isAnd ? [...conjunctsOf(node.left), ...conjunctsOf(node.right)] : [node];
}

/** Sets the value at a path. Returns false if that would overwrite another value. */
function put(shape: Shape, [key, ...rest]: Path, value: Node): boolean {
  if (rest.length === 0) return !shape.has(key) && Boolean(shape.set(key, value));
  const inner = shape.get(key) ?? new Map();
  shape.set(key, inner);
  return inner instanceof Map && put(inner, rest, value);
}

function print(source: SourceCode, part: Shape | Node): string {
  if (!(part instanceof Map))
    return part.type === 'SequenceExpression' ? `(${source.getText(part)})` : source.getText(part);
  const fields = [...part].map(([key, value]) => {
    const [name, code] = [
      /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key),
      print(source, value),
    ];
    return !(value instanceof Map) && value.type === 'Identifier' && code === key ? key : `${name}: ${code}`;
  });
  return `{ ${fields.join(', ')} }`;
}

/** The partial item that a predicate looks for, if all it does is compare the item's keys by `===`. */
export function itemSoughtBy(source: SourceCode, wrapped: Node): Item | undefined {
  const predicate = unwrap(wrapped);
  if (!isFunction(predicate) || predicate.async || predicate.generator || predicate.params.length !== 1)
    return undefined;
  const bindings: Bindings = new Map();
  const result = resultOf(predicate.body);
  if (result === undefined || !bind(source, predicate.params[0], [], bindings)) return undefined;

  const uses = new Set<Node>(
    [...bindings.keys()].flatMap((variable) => variable?.references ?? []).map((use) => use.identifier),
  );
  const readsItem = (node: Node): boolean => [...nodesIn(node)].some((inner) => uses.has(inner));
  const shape: Shape = new Map();
  const values: Node[] = [];
  for (const test of conjunctsOf(result)) {
    if (test.type !== 'BinaryExpression' || test.operator !== '===') return undefined;
    const [read, value] = readsItem(test.left) ? [test.left, test.right] : [test.right, test.left];
    const path = pathOf(source, read, bindings);
    if (!path?.length || !path.every(isFieldName) || readsItem(value) || !put(shape, path, value)) return undefined;
    values.push(value);
  }
  const isExact = values.map(primitiveOf).every((primitive) => primitive !== undefined && primitive.value !== 0);
  return { code: print(source, shape), values, isExact };
}
