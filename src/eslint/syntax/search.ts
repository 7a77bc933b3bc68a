// Reads an assertion on the result of `some`, `find` or `filter` as a claim of how many items match.
import type { MemberExpression, Node } from 'estree';
import { type Assertion, EQUALITY } from './assertion.js';
import { itemsOf, primitiveOf } from './literals.js';
import { isNamed, lengthOwner, type MethodCall, methodCall } from './nodes.js';

/** A range of counts, or an expression whose value is the count. */
export type Count = { readonly min: number; readonly max: number } | { readonly code: Node };

export interface Search {
  readonly call: MethodCall;
  /** The `.length` after `filter(...)`. */
  readonly length: MemberExpression | undefined;
  /** How many items the matcher says match, ignoring any `.not`. */
  readonly count: Count;
  /** Whether the matcher passes for `undefined`, ignoring any `.not`. */
  readonly acceptsUndefined: boolean;
}

const NONE = { min: 0, max: 0 };
const SOME = { min: 1, max: Infinity };

/** The count that each matcher claims. `'is true'` stands for `toBe(true)`, `toEqual(true)` and `toStrictEqual(true)`. */
const SOME_CLAIMS: Record<string, Count> = {
  toBeTruthy: SOME,
  toBeTrue: SOME,
  'is true': SOME,
  toBeFalsy: NONE,
  toBeFalse: NONE,
  'is false': NONE,
};
const FIND_CLAIMS: Record<string, Count> = {
  toBeTruthy: SOME,
  toBeDefined: SOME,
  toBeFalsy: NONE,
  toBeUndefined: NONE,
  'is undefined': NONE,
};
const ACCEPT_UNDEFINED = new Set(['toBeFalsy', 'toBeUndefined', 'is undefined']);

const BOUNDS: Record<string, (bound: number) => Count> = {
  toBeGreaterThan: (bound) => ({ min: bound + 1, max: Infinity }),
  toBeGreaterThanOrEqual: (bound) => ({ min: bound, max: Infinity }),
  toBeLessThan: (bound) => ({ min: 0, max: bound - 1 }),
  toBeLessThanOrEqual: (bound) => ({ min: 0, max: bound }),
};

const isEquality = (name: string): boolean => name === 'toBe' || EQUALITY.has(name);

/** The assertion's key in `SOME_CLAIMS` and `FIND_CLAIMS`. */
function claimOf({ name, args }: Assertion): string {
  if (args.length === 0) return name;
  if (args.length > 1 || !isEquality(name)) return '';
  const value = primitiveOf(args[0])?.value;
  return isNamed(args[0], 'undefined') ? 'is undefined' : typeof value === 'boolean' ? `is ${value}` : '';
}

function wholeNumberOf(node: Node): number | undefined {
  const value = primitiveOf(node)?.value;
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 ? value : undefined;
}

function exactly(node: Node): Count | undefined {
  const count = wholeNumberOf(node);
  if (count !== undefined) return { min: count, max: count };
  return primitiveOf(node) === undefined ? { code: node } : undefined;
}

/** What a matcher claims of the result of `filter`, or of its length. */
function filteredCount({ name, args }: Assertion, isLength: boolean): Count | undefined {
  if (args.length !== 1) return undefined;
  if (isLength ? isEquality(name) : name === 'toHaveLength') return exactly(args[0]);
  if (!isLength) return EQUALITY.has(name) && itemsOf(args[0])?.length === 0 ? NONE : undefined;
  const bound = wholeNumberOf(args[0]);
  return bound !== undefined && Object.hasOwn(BOUNDS, name) ? BOUNDS[name](bound) : undefined;
}

export function searchIn(assertion: Assertion): Search | undefined {
  const length = lengthOwner(assertion.received);
  const call = methodCall(length?.list ?? assertion.received);
  if (assertion.isIndirect || call?.args.length !== 1) return undefined;

  const claim = claimOf(assertion);
  const claims = length ? {} : call.name === 'some' ? SOME_CLAIMS : call.name === 'find' ? FIND_CLAIMS : {};
  const count =
    call.name === 'filter'
      ? filteredCount(assertion, length !== undefined)
      : Object.hasOwn(claims, claim)
        ? claims[claim]
        : undefined;
  return count && { call, length: length?.member, count, acceptsUndefined: ACCEPT_UNDEFINED.has(claim) };
}
