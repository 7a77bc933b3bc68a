// Tells an array's `sort` or `find` from a method of that name that the code under test defines.
import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { isNamed, type MethodCall, unwrap } from './nodes.js';
import { variableOf } from './variables.js';

/** The part of typescript-eslint's parser services that is used here. `program` is set if it has type information. */
interface TypeServices {
  readonly program?: object | null;
  getSymbolAtLocation(node: Node): { declarations?: { parent: { name?: { text?: string } } }[] } | undefined;
}

/** Whose method is called. It is `untyped` if there is type information, but the object's type is `any`. */
export type MethodOwner = 'array' | 'other' | 'untyped';

function ownerByType(services: TypeServices, { member }: MethodCall): MethodOwner {
  const declarations = services.getSymbolAtLocation(member.property)?.declarations;
  if (declarations === undefined) return 'untyped';
  return declarations.every(({ parent }) => /^(Readonly)?Array$/.test(parent.name?.text ?? '')) ? 'array' : 'other';
}

function createsOtherObject(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  return node.type === 'ObjectExpression' || (node.type === 'NewExpression' && !isNamed(node.callee, 'Array'));
}

/** Without types, an object is taken for an array unless the file creates it with `new` or as an object literal. */
function ownerBySyntax(source: SourceCode, { object }: MethodCall): MethodOwner {
  const assigned = variableOf(source, unwrap(object))?.references.flatMap(({ writeExpr }) => writeExpr ?? []) ?? [];
  return [object, ...assigned].some(createsOtherObject) ? 'other' : 'array';
}

export function ownerOf(source: SourceCode, call: MethodCall): MethodOwner {
  const services: TypeServices | undefined = source.parserServices;
  return services?.program ? ownerByType(services, call) : ownerBySyntax(source, call);
}
