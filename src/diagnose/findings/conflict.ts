// Why an item has no partner although it is not wrong: it is there too often or too seldom, or at another place.
import { isAsymmetric, isObject, isRegExp, LITERAL, positionsUpTo, type Scope } from '../../core/index.js';
import type { ListPairing, Side } from '../differences/place.js';
import { recompare } from '../recompare.js';

export interface Conflict {
  /**
   * - `count`: its own list has more equal items than the other list has matches for them.
   * - `repeat`: a received item matches one expected item, which another received item matches too.
   * - `contested`: each item that it matches is needed by another.
   * - `position`: it has a match elsewhere in a list whose order counts.
   * - `nested`: a received item is an array of items that are missing, as when a list was not flattened.
   */
  readonly kind: 'count' | 'repeat' | 'contested' | 'position' | 'nested';
  readonly side: Side;
  readonly at: number;
  /** The items on the other side that it matches. */
  readonly matches: number[];
  /** The other items on its own side that compete with it. For `count`, those are the equal ones. */
  readonly rivals: number[];
}

export const otherSide = (side: Side): Side => (side === 'expected' ? 'received' : 'expected');

function matchesOf(list: ListPairing, side: Side, at: number, scope: Scope): number[] {
  const { received, expected } = list;
  return positionsUpTo(list[otherSide(side)].length).filter((each) =>
    side === 'expected' ? scope.match(received[each], expected[at]) : scope.match(received[at], expected[each]),
  );
}

/** The items that have taken the matches of this one. */
function rivalsOf(list: ListPairing, side: Side, at: number, matches: number[], scope: Scope): number[] {
  const partners = list.partners?.[otherSide(side)];
  if (partners !== undefined) return matches.map((each) => partners[each]).filter((each) => each >= 0);
  return matches.length === 1 ? matchesOf(list, otherSide(side), matches[0], scope).filter((each) => each !== at) : [];
}

/** Each item of an inner array is compared with each missing item, so there must be few of both. */
const MAX_NESTED = 100;

function holdsMissingItems(item: unknown, { expected, unpaired }: ListPairing, scope: Scope): boolean {
  if (!Array.isArray(item) || item.length === 0 || item.length > MAX_NESTED) return false;
  const missing = scope.settings.list === 'arguments' ? [] : (unpaired?.expected.slice(0, MAX_NESTED) ?? []);
  return item.every((inner) => missing.some((at) => scope.match(inner, expected[at])));
}

/** It scans both lists, so it is asked only about items that are printed. */
export function findConflict(list: ListPairing, side: Side, at: number, needsMatch = false): Conflict | undefined {
  const { scope } = list;
  if (scope === undefined || !list.isExact) return undefined;
  return recompare(scope, (): Conflict | undefined => {
    const matches = matchesOf(list, side, at, scope);
    if (needsMatch && matches.length === 0) return undefined;
    const [own, literal] = [list[side], scope.with(LITERAL)];
    const equals = positionsUpTo(own.length).filter((each) => each !== at && literal.match(own[each], own[at]));
    if (equals.length > 0 && equals.length >= matches.length)
      return { kind: 'count', side, at, matches, rivals: equals };
    if (matches.length === 0) {
      const isNested = side === 'received' && holdsMissingItems(own[at], list, scope);
      return isNested ? { kind: 'nested', side, at, matches, rivals: [] } : undefined;
    }
    const rivals = rivalsOf(list, side, at, matches, scope);
    // Two values that one pattern accepts are no repeats of each other.
    const match = list.expected[matches[0]];
    const isSpeltOut = isObject(match) && !isAsymmetric(match) && !isRegExp(match);
    if (side === 'received' && matches.length === 1 && rivals.length > 0 && isSpeltOut)
      return { kind: 'repeat', side, at, matches, rivals };
    if (rivals.length > 0) return { kind: 'contested', side, at, matches, rivals };
    return list.partners === undefined ? { kind: 'position', side, at, matches, rivals } : undefined;
  });
}
