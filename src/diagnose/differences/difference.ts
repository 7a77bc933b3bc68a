import type { WalkFault } from '../../core/comparison/reporter.js';
import type { Scope } from '../../core/comparison/scope.js';
import type { ListPairing, Place } from './place.js';

/** What is wrong at a place. A `message` is a pattern's own words. */
export type Fault =
  | WalkFault
  /** Its place is that of the list, and `scope` that of the items. */
  | { readonly kind: 'missingItem'; readonly list: ListPairing; readonly expectedAt: number; readonly scope: Scope }
  | { readonly kind: 'unexpectedItem' }
  | { readonly kind: 'forbiddenItem'; readonly message: string }
  /** A list holds the right items in the wrong order, from this position on. */
  | { readonly kind: 'order'; readonly firstAt: number }
  /** `patternName` is the description of a user's pattern. */
  | { readonly kind: 'complaint'; readonly message: string; readonly patternName?: string | undefined }
  /** A pattern for lists or keys met some other kind of value. */
  | { readonly kind: 'wrongKind'; readonly message: string };

/** One way in which the received value falls short, as data. */
export type Difference = Fault & {
  readonly place: Place;
  /** MISSING where that side has nothing. */
  readonly received: unknown;
  readonly expected: unknown;
  /** How many more with the same cause this one stands for. */
  repeats: number;
  /** Those themselves, unless there were too many to hold. */
  folded?: Difference[];
};

/** These differences and all that they stand for. Where some were only counted, nothing can be said of them all. */
export function unfold(differences: readonly Difference[]): Difference[] | undefined {
  if (differences.some(({ repeats, folded }) => repeats !== (folded?.length ?? 0))) return undefined;
  return differences.concat(...differences.flatMap(({ folded }) => (folded ? [folded] : [])));
}

export const messageOf = (difference: Difference): string | undefined =>
  'message' in difference ? difference.message : undefined;

const CAUSES: Partial<Record<Difference['kind'], string>> = {
  missingKey: 'missing',
  missingItem: 'missing item',
  unexpectedKey: 'unexpected',
  unexpectedItem: 'unexpected',
  forbiddenItem: 'unexpected',
};

/** What differences with one cause have in common: what is wrong, and their path without its positions. */
export function causeOf({ kind, place }: Difference): string {
  let cause = CAUSES[kind] ?? 'differs';
  for (let at = place; at.parent !== undefined; at = at.parent) {
    const { key, item } = at;
    cause += item ? '\n' : typeof key === 'string' ? `\0${key}` : typeof key === 'object' ? '\0' : `\0${String(key)}`;
  }
  return cause;
}

export function weightOf(differences: readonly Difference[]): number {
  return differences.reduce((sum, { repeats }) => sum + 1 + repeats, 0);
}

/** Whether a value stands where another was expected. */
export function isWrongValue({ kind }: Difference): boolean {
  return kind === 'value' || kind === 'type';
}

/** Whether it is about a whole item that one list has and the other has not. */
export function isUnpaired({ kind }: Difference): boolean {
  return kind === 'missingItem' || kind === 'unexpectedItem' || kind === 'forbiddenItem';
}
