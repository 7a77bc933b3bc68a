// Recognises `arrayContaining` as a whole expected value, and a check of the list's length beside it.
import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { type Assertion, assertionOf, asymmetricMatcherOf, EQUALITY, type Matcher } from './assertion.js';
import { codeOf, isRepeatable } from './lists.js';
import { itemsOf, primitiveOf } from './literals.js';
import { lengthOwner, parentOf } from './nodes.js';

export interface ArrayContaining {
  readonly call: Matcher;
  readonly items: Node;
  /** Exactly one of the assertion and the `arrayContaining` has a `.not`. */
  readonly isNegated: boolean;
}

export function arrayContainingIn(source: SourceCode, assertion: Assertion): ArrayContaining | undefined {
  const isWhole = EQUALITY.has(assertion.name) || assertion.name === 'toMatchObject';
  const call = isWhole && assertion.args.length === 1 ? asymmetricMatcherOf(source, assertion.args[0]) : undefined;
  if (call?.name !== 'arrayContaining' || call.args.length !== 1) return undefined;
  return { call, items: call.args[0], isNegated: (assertion.not === undefined) !== (call.not === undefined) };
}

/** The list whose length is asserted, by `toHaveLength(n)` or as `list.length`. */
function measuredBy({ name, received }: Assertion): Node | undefined {
  if (name === 'toHaveLength') return received;
  return name === 'toBe' || EQUALITY.has(name) ? lengthOwner(received)?.list : undefined;
}

/** The assertions next to a statement, up to the first line that could change what they look at. */
function neighboursOf(source: SourceCode, statement: Node): Assertion[] {
  const block = parentOf(statement);
  if (block.type !== 'BlockStatement' && block.type !== 'Program') return [];
  const body: Node[] = block.body;
  const at = body.indexOf(statement);
  return [body.slice(0, at).reverse(), body.slice(at + 1)].flatMap((statements) => {
    const run: Assertion[] = [];
    for (const next of statements) {
      const assertion = next.type === 'ExpressionStatement' ? assertionOf(source, next.expression) : undefined;
      // These two call the function that they are handed.
      if (!assertion || /^to(Throw|ChangeValue)/.test(assertion.name) || !isRepeatable(assertion.received)) break;
      run.push(assertion);
    }
    return run;
  });
}

/** A nearby assertion that the list has exactly as many items as `arrayContaining` lists. */
export function lengthCheckBeside(
  source: SourceCode,
  assertion: Assertion,
  { items, isNegated }: ArrayContaining,
): Assertion | undefined {
  const count = itemsOf(items)?.length;
  const statement = parentOf(assertion.node);
  if (count === undefined || isNegated || assertion.isIndirect || !isRepeatable(assertion.received)) return undefined;
  if (statement.type !== 'ExpressionStatement') return undefined;
  return neighboursOf(source, statement).find((other) => {
    const list = measuredBy(other);
    if (list === undefined || other.not || other.isIndirect || other.args.length !== 1) return false;
    return primitiveOf(other.args[0])?.value === count && codeOf(source, list) === codeOf(source, assertion.received);
  });
}
