import type { Difference } from '../differences/difference.js';
import type { Place, Side } from '../differences/place.js';
import { type ColumnPath, columnsOf } from '../leftovers/columns.js';
import { faultsAmong } from '../leftovers/likeness.js';
import { type Conflict, findConflict } from './conflict.js';
import { findCopies } from './copies.js';
import { type Contents, contentsInstead, findMoved, topOf } from './missing-key.js';

/** One difference, as a line of a message. */
export interface WrongField {
  readonly difference: Difference;
  /** The same difference at other paths of one instance, which keeps that value under several keys. */
  readonly copies: Difference[];
  /** For a missing key: where its value is found instead, as a path from `topOf(difference)`. */
  readonly movedTo?: ColumnPath | undefined;
  /** For the last missing key of an object: what that object holds instead. */
  readonly contents?: Contents | undefined;
}

/** The differences inside one item that was paired with its closest counterpart, or those outside any such item. */
export interface WrongFields {
  readonly kind: 'wrongFields';
  readonly item: Place | undefined;
  readonly differences: Difference[];
  /** The first few of them. */
  readonly listed: WrongField[];
  /** Why either of the two items has no partner, although it has a match. */
  readonly conflicts: Conflict[];
  /** The expected item differs from its closest in as much as it agrees, so it may simply be missing. */
  readonly mayBeMissing: boolean;
}

/** An item gets more lines where it is one of at most two wrong ones. */
const MAX_LINES = { few: 12, many: 5 };

function wrongFieldOf(difference: Difference, copies: Difference[], listed: Difference[]): WrongField {
  const holder = difference.place.parent;
  if (difference.kind !== 'missingKey' || holder === undefined) return { difference, copies };
  const beside = listed.filter(({ place }) => place.parent === holder);
  const isLast = beside.findLast(({ kind }) => kind === 'missingKey') === difference;
  const areOthersListed = beside.some(({ kind }) => kind === 'unexpectedKey');
  return {
    difference,
    copies,
    movedTo: findMoved(difference, topOf(difference)),
    contents: isLast && !areOthersListed ? contentsInstead(difference) : undefined,
  };
}

function conflictsAt({ item, key }: Place): Conflict[] {
  const positions: Record<Side, number> = { expected: item?.expectedAt as number, received: key as number };
  return (['expected', 'received'] as const).flatMap(
    (side) => (item?.list?.partners && findConflict(item.list, side, positions[side], true)) ?? [],
  );
}

function mayBeMissing({ item, expected }: Place, differences: Difference[]): boolean {
  const list = item?.list;
  if (list?.required !== 'expected' || list.matched !== list.expected.length - 1) return false;
  return columnsOf(expected, list.scope).length <= 2 * faultsAmong(differences).length;
}

export function findWrongFields(differences: Difference[], item: Place | undefined, wrongItems: number): WrongFields {
  const maxLines = wrongItems > 2 ? MAX_LINES.many : MAX_LINES.few;
  const copies = findCopies(differences);
  const originals = [...copies.keys()];
  // Where some are left out, the last line counts them.
  const listed = originals.slice(0, originals.length > maxLines ? maxLines - 1 : maxLines);
  return {
    kind: 'wrongFields',
    item,
    differences,
    listed: listed.map((difference) => wrongFieldOf(difference, copies.get(difference) ?? [], listed)),
    conflicts: item ? conflictsAt(item) : [],
    mayBeMissing: item !== undefined && mayBeMissing(item, differences),
  };
}
