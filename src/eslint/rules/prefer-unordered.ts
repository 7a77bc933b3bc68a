import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { arrayContainingIn, lengthCheckBeside } from '../syntax/array-containing.js';
import { ownerOf } from '../syntax/array-method.js';
import { asymmetricMatcherOf, EQUALITY, type Matcher } from '../syntax/assertion.js';
import {
  addOptions,
  dropCall,
  dropNot,
  dropStatement,
  dropTypeArguments,
  keepArgument,
  rename,
  replaceArguments,
} from '../syntax/edits.js';
import { codeOf, haveSameOrigin, isPrivateList } from '../syntax/lists.js';
import { itemsOf, primitiveOf } from '../syntax/literals.js';
import {
  isFunction,
  isNamed,
  isOptional,
  type MethodCall,
  methodCall,
  nodesIn,
  parentOf,
  unwrap,
} from '../syntax/nodes.js';
import { doubtOfItems } from './item-doubts.js';
import { rewriteNested } from './nested.js';
import { type Doubt, type Rewriter, rewritingRule } from './rewrite.js';

const matcher = 'toMatchUnordered';

const isData = (node: Node): boolean =>
  primitiveOf(node) !== undefined || /^(Object|Array)Expression|TemplateLiteral/.test(unwrap(node).type);

/** A call of `sort` or `toSorted` with a comparator or no argument. That leaves out a query's `sort({ name: 1 })`. */
function sortOf(node: Node): MethodCall | undefined {
  const call = methodCall(node);
  return (call?.name === 'sort' || call?.name === 'toSorted') && call.args.length <= 1 && !call.args.some(isData)
    ? call
    : undefined;
}

/** Whether the sort runs none of the code under test: its comparator is inline, and calls `localeCompare` at most. */
function isPlainSort({ args }: MethodCall): boolean {
  const isOtherCall = (node: Node) =>
    /^(Call|New|TaggedTemplate)Expression$/.test(node.type) && methodCall(node)?.name !== 'localeCompare';
  return args.map(unwrap).every((comparator) => isFunction(comparator) && ![...nodesIn(comparator)].some(isOtherCall));
}

/** Whether the node lists primitive literals in an order that a `sort()` without a comparator never gives. */
function isMisordered(list: Node): boolean {
  const texts = (itemsOf(list) ?? []).flatMap((item) => primitiveOf(item) ?? []).map(({ value }) => String(value));
  return texts.some((text, at) => at > 0 && texts[at - 1] > text);
}

/** The doubt about an expected list that is written without a sort. */
function doubtOfUnsorted(sort: MethodCall, expected: Node): Doubt | undefined {
  if (!itemsOf(expected)) return 'unsorted';
  return sort.args.length === 0 && isMisordered(expected) ? 'misordered' : undefined;
}

function doubtOfSorts(source: SourceCode, sorts: MethodCall[]): Doubt | undefined {
  if (sorts.some((sort) => ownerOf(source, sort) === 'untyped')) return 'untyped';
  const comparators = new Set(sorts.map(({ args }) => args.map((comparator) => codeOf(source, comparator)).join()));
  const isShared = sorts.length === 2 && comparators.size === 1;
  if (!isShared && !sorts.every(isPlainSort)) return 'comparator';
  return sorts.some(({ name, object }) => name === 'sort' && !isPrivateList(source, object)) ? 'inPlace' : undefined;
}

const sortedLists: Rewriter = (source, assertion) => {
  const sort = sortOf(assertion.received);
  if (!sort || !EQUALITY.has(assertion.name) || assertion.args.length !== 1 || assertion.isIndirect) return undefined;
  const [expected] = assertion.args;
  const isNoList = isData(expected) ? unwrap(expected).type !== 'ArrayExpression' : isNamed(expected, 'undefined');
  if (isNoList || asymmetricMatcherOf(source, expected)) return undefined;
  const otherSort = sortOf(expected);
  // A list against a sorted copy of itself checks its order.
  if (haveSameOrigin(source, sort.object, otherSort?.object ?? expected)) return undefined;

  const sorts = otherSort ? [sort, otherSort] : [sort];
  if (sorts.some((call) => ownerOf(source, call) === 'other')) return undefined;
  const doubt = otherSort ? undefined : doubtOfUnsorted(sort, expected);
  return {
    matcher,
    edits: [
      ...sorts.map((call) => dropCall(source, call)),
      rename(assertion, matcher),
      ...addOptions(source, assertion, assertion.name === 'toStrictEqual' ? ['strict: true'] : []),
    ],
    doubt: assertion.not ? 'negated' : isOptional(expected) ? 'optional' : (doubt ?? doubtOfSorts(source, sorts)),
  };
};

const sameMembers: Rewriter = (source, assertion) => {
  const [items, ...more] = assertion.args;
  if (assertion.name !== 'toIncludeSameMembers' || items === undefined) return undefined;
  if (more.length === 0)
    return { matcher, edits: [rename(assertion, matcher), ...dropTypeArguments(source, assertion)] };
  const edits = [rename(assertion, matcher), replaceArguments(source, assertion, source.getText(items), [items])];
  return { matcher, edits, doubt: 'argument' };
};

const nestedSameMembers: Rewriter<Matcher> = (source, call) =>
  call.name === 'toIncludeSameMembers' && call.args.length === 1
    ? rewriteNested(source, call, 'unordered', matcher)
    : undefined;

const containingAll: Rewriter = (source, assertion) => {
  const containing = arrayContainingIn(source, assertion);
  const lengthCheck = containing && lengthCheckBeside(source, assertion, containing);
  if (!containing || !lengthCheck) return undefined;
  // The length check would fail first, with a worse message, so it is removed unless either is soft or has a message.
  const isRedundant = !lengthCheck.isCustomized && !assertion.isCustomized;
  return {
    matcher,
    edits: [
      ...(isRedundant ? [dropStatement(source, parentOf(lengthCheck.node))] : []),
      ...dropNot(source, assertion),
      rename(assertion, matcher),
      ...keepArgument(source, containing.call),
    ],
    doubt: doubtOfItems(source, assertion, containing.items),
  };
};

export const preferUnordered = rewritingRule('Prefer toMatchUnordered to other ways of ignoring order', {
  assertions: [sortedLists, sameMembers, containingAll],
  asymmetricMatchers: [nestedSameMembers],
});
