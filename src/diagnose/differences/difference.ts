import type { List, Scope, WalkFault } from '../../core/index.js';
import type { Recorder } from '../recorder.js';
import { isItem, type ListPairing, type Place } from './place.js';

/** What is wrong at a place. A `message` holds a pattern's own words. */
export type Fault =
  | WalkFault
  /** Its place is that of the list, and `scope` is that of the items. */
  | { readonly kind: 'missingItem'; readonly list: ListPairing; readonly expectedAt: number; readonly scope: Scope }
  | { readonly kind: 'unexpectedItem' }
  | { readonly kind: 'forbiddenItem'; readonly message: string }
  /** A list holds the right items in the wrong order. `partners` has the received position of each expected item. */
  | { readonly kind: 'order'; readonly firstAt: number; readonly partners: ArrayLike<number> }
  /** `patternName` is the description of a user's pattern. */
  | { readonly kind: 'complaint'; readonly message: string; readonly patternName?: string | undefined }
  /** A pattern for lists or keys met some other kind of value. */
  | { readonly kind: 'wrongKind'; readonly message: string }
  /** A list in a cyclic value does not match, and `explain` will say why once all that is nearer has been reported. */
  | { readonly kind: 'postponed'; readonly scope: Scope; readonly lists: List[]; explain(reporter: Recorder): void };

/** One way in which the received value falls short, as data. */
export type Difference = Fault & {
  readonly place: Place;
  /** MISSING where that side has nothing. */
  readonly received: unknown;
  readonly expected: unknown;
  /** How many more differences of the same column this one stands for. */
  foldedCount: number;
  /** Those differences, unless there were too many to keep. */
  folded?: Difference[];
};

/** These differences and all that they stand for. Undefined if some of those were only counted. */
export function unfold(differences: readonly Difference[]): Difference[] | undefined {
  if (differences.some(({ foldedCount, folded }) => foldedCount !== (folded?.length ?? 0))) return undefined;
  return differences.concat(...differences.flatMap(({ folded }) => (folded ? [folded] : [])));
}

/** How many differences these are, with those that they stand for. */
export function totalOf(differences: readonly Difference[]): number {
  return differences.reduce((sum, { foldedCount }) => sum + 1 + foldedCount, 0);
}

export const messageOf = (difference: Difference): string | undefined =>
  'message' in difference ? difference.message : undefined;

const GROUPS: Partial<Record<Difference['kind'], string>> = {
  missingKey: 'missing',
  missingItem: 'missing item',
  unexpectedKey: 'unexpected',
  unexpectedItem: 'unexpected',
  forbiddenItem: 'unexpected',
};

/** The same text for differences that may have one cause: they are of a like kind, at one path apart from positions. */
export function groupKeyOf({ kind, place }: Difference): string {
  let text = GROUPS[kind] ?? 'differs';
  for (let at = place; at.parent !== undefined; at = at.parent) {
    text += isItem(at) ? '\n' : typeof at.key === 'object' ? '\0' : `\0${String(at.key)}`;
  }
  return text;
}

/** Whether one value stands where another was expected. */
export function isWrongValue({ kind }: Difference): boolean {
  return kind === 'value' || kind === 'type';
}

/** Whether it is about a whole item that only one of the two lists has. */
export function isUnpaired({ kind }: Difference): boolean {
  return kind === 'missingItem' || kind === 'unexpectedItem' || kind === 'forbiddenItem';
}

/** The place that a difference is about. For an item without a partner, that is the place of its list. */
export function subjectOf(difference: Difference): Place {
  return isUnpaired(difference) && difference.kind !== 'missingItem'
    ? (difference.place.parent as Place)
    : difference.place;
}
