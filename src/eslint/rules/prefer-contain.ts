import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { arrayContainingIn, lengthCheckBeside } from '../syntax/array-containing.js';
import { ownerOf } from '../syntax/array-method.js';
import { type Assertion, asymmetricMatcherOf, type Matcher } from '../syntax/assertion.js';
import {
  addOptions,
  dropCall,
  dropCasts,
  dropMember,
  dropNot,
  dropTypeArguments,
  type Edit,
  insertAfter,
  insertBefore,
  keepArgument,
  rename,
  replaceArguments,
} from '../syntax/edits.js';
import { itemsOf, primitiveOf } from '../syntax/literals.js';
import { isOptional, unwrap } from '../syntax/nodes.js';
import { isSameAsPartial } from '../syntax/object-containing.js';
import { itemSoughtBy } from '../syntax/predicate.js';
import { type Count, searchIn } from '../syntax/search.js';
import { doubtOfItems } from './item-doubts.js';
import { rewriteNested } from './nested.js';
import { namesSeveral } from './no-negated-contain-all.js';
import { type Rewriter, rewritingRule } from './rewrite.js';

const ALL = 'toContainAll';
const NONE = 'toContainNone';

/** Makes the assertion a `toContainNone`. That is partial by default, while the old matcher compared whole objects. */
function toNone(source: SourceCode, assertion: Assertion, items: Node): Edit[] {
  const ignoresPartial = (item: Node) =>
    primitiveOf(item) || /Literal$/.test(unwrap(item).type) || asymmetricMatcherOf(source, item);
  const options = itemsOf(items)?.every(ignoresPartial) ? [] : ['partial: false'];
  return [...dropNot(source, assertion), rename(assertion, NONE), ...addOptions(source, assertion, options)];
}

const arrayContaining: Rewriter = (source, assertion) => {
  const containing = arrayContainingIn(source, assertion);
  // prefer-unordered reports it beside a length check, and no-negated-contain-all when it denies several items.
  if (!containing || lengthCheckBeside(source, assertion, containing)) return undefined;
  const { call, items, isNegated } = containing;
  if (isNegated && namesSeveral(source, items)) return undefined;

  const doubt = doubtOfItems(source, assertion, items);
  const unwrapped = keepArgument(source, call);
  return isNegated
    ? {
        matcher: NONE,
        edits: [...unwrapped, ...toNone(source, assertion, items)],
        doubt: doubt === 'sharing' ? 'meaning' : doubt,
      }
    : { matcher: ALL, edits: [...unwrapped, ...dropNot(source, assertion), rename(assertion, ALL)], doubt };
};

/** A `.not` stays: with one item it means "none" already, and `toContainNone` would also fail on a near miss. */
const containEqual: Rewriter = (source, assertion) => {
  if (assertion.name !== 'toContainEqual' || assertion.args.length !== 1) return undefined;
  const [item] = assertion.args;
  const call = asymmetricMatcherOf(source, item);
  if (call?.name !== 'objectContaining') return undefined;
  const asPartial = call.node === item && isSameAsPartial(source, item);
  const edits = [
    rename(assertion, ALL),
    ...dropTypeArguments(source, assertion),
    insertBefore(item, '['),
    ...(asPartial ? keepArgument(source, call) : []),
    insertAfter(item, ']'),
    ...addOptions(source, assertion, asPartial ? ['partial: true'] : []),
  ];
  return { matcher: ALL, edits };
};

const members: Rewriter = (source, assertion) => {
  if (assertion.args.length !== 1) return undefined;
  const [items] = assertion.args;
  const edits = dropTypeArguments(source, assertion);
  if (assertion.name === 'toIncludeAllMembers') {
    return { matcher: ALL, edits: [...edits, rename(assertion, ALL)], doubt: doubtOfItems(source, assertion, items) };
  }
  const isNone = assertion.name === 'toIncludeAnyMembers' && assertion.not !== undefined;
  return isNone ? { matcher: NONE, edits: [...edits, ...toNone(source, assertion, items)] } : undefined;
};

const nestedMembers: Rewriter<Matcher> = (source, call) =>
  call.name === 'toIncludeAllMembers' && call.args.length === 1
    ? { ...rewriteNested(source, call, 'containing', ALL), doubt: doubtOfItems(source, call, call.args[0]) }
    : undefined;

/** The counts that a `.not` allows, if they form one range. */
function complementOf(count: Count): Count | undefined {
  if ('code' in count) return undefined;
  if (count.min === 0) return { min: count.max + 1, max: Infinity };
  return count.max === Infinity ? { min: 0, max: count.min - 1 } : undefined;
}

/** The matcher and the options that ask for this many matches. Undefined if the count always or never holds. */
function matcherForCount(source: SourceCode, count: Count): { matcher: string; options: string[] } | undefined {
  const times = (code?: string) => ({ matcher: ALL, options: ['partial: true', ...(code ? [`times: ${code}`] : [])] });
  if ('code' in count) return times(source.getText(count.code));
  const { min, max } = count;
  if (min === Infinity || max < 0 || (min === 0 && max === Infinity)) return undefined;
  if (max === 0) return { matcher: NONE, options: [] };
  if (max === Infinity) return times(min === 1 ? undefined : `{ min: ${min} }`);
  return times(min === max ? `${min}` : `{ min: ${min}, max: ${max} }`);
}

const searches: Rewriter = (source, assertion) => {
  const search = searchIn(assertion);
  const item = search && itemSoughtBy(source, search.call.args[0]);
  if (!search || !item) return undefined;
  const { call, length, count, acceptsUndefined } = search;
  const owner = ownerOf(source, call);
  const complement = assertion.not && complementOf(count);
  const asked = matcherForCount(source, complement ?? count);
  if (asked === undefined || owner === 'other') return undefined;

  const { matcher, options } = asked;
  const args = `[${item.code}]${options.length > 0 ? `, { ${options.join(', ')} }` : ''}`;
  const passesWithoutList = isOptional(assertion.received) && acceptsUndefined !== (assertion.not !== undefined);
  const doubt = !item.isExact ? 'identity' : 'code' in count ? 'count' : passesWithoutList ? 'optional' : undefined;
  return {
    matcher,
    edits: [
      dropCall(source, call, item.values),
      // A cast was meant for the result of the search, and not for the list.
      ...(length ? [...dropCasts(source, length.object), dropMember(source, length)] : []),
      ...dropCasts(source, assertion.received),
      ...(complement ? dropNot(source, assertion) : []),
      rename(assertion, matcher),
      replaceArguments(source, assertion, args, 'code' in count ? [count.code] : []),
    ],
    doubt: owner === 'untyped' ? 'untyped' : doubt,
  };
};

export const preferContain = rewritingRule('Prefer toContainAll and toContainNone to other ways of looking for items', {
  assertions: [arrayContaining, containEqual, members, searches],
  asymmetricMatchers: [nestedMembers],
});
