import type { List } from './values/items.js';

/** A list that did not match: how its items were paired. */
export interface Tally {
  readonly received: List;
  readonly expected: List;
  /** Whose items each need a partner. */
  readonly needs: 'both' | 'expected' | 'received';
  matched: number;
  /** False where the search for pairs ran out of budget, so that more items may match. */
  readonly isExact: boolean;
  /** Set where there were too many leftovers to look at each. */
  isCutShort?: boolean;
  /** The items that compete with an unpaired one. It scans both lists, so only a printed item asks. */
  readonly rivalsOf?: (side: 'received' | 'expected', at: number) => Rivals;
}

export interface Rivals {
  /** The items on the same side that equal this one, itself included. */
  readonly twins: number[];
  /** The items on the other side that it matches. */
  readonly partners: number[];
  /** The items on the same side that those are paired with. */
  readonly holders: number[];
}

/** Where the walk is, and the two values that meet there. */
export interface Place {
  readonly parent: Place | undefined;
  /** A key, or a position in the received list. */
  readonly key: unknown;
  readonly received: unknown;
  readonly expected: unknown;
  /** Set where the key is a position. */
  readonly item: ItemPlace | undefined;
}

export interface ItemPlace {
  readonly list?: Tally;
  readonly expectedAt?: number;
  /** The two items were paired for being alike, not for their positions. */
  readonly isClosest?: boolean;
}

export type MismatchKind = 'value' | 'type' | 'missing' | 'unexpected' | 'pattern';

/** What was allowed at a place, which a message tells beside the values. */
interface Allowance {
  readonly distance: number | undefined;
  readonly duration: number | undefined;
}

/** One way in which the received value falls short, as data. */
export interface Difference {
  readonly kind: MismatchKind;
  readonly place: Place;
  /** MISSING where that side has nothing. */
  readonly received: unknown;
  readonly expected: unknown;
  readonly allowed?: Allowance;
  /** A pattern's own words. */
  readonly says?: string;
  /** The description of the user's pattern that says them. */
  readonly speaker?: string | undefined;
  /** The list holds the right items in the wrong order. */
  readonly isReordered?: boolean;
  /** The two values were met before by another path, and how they differ was told there. */
  readonly isEcho?: boolean;
  /** Set for an item that the list at `place` lacks. */
  readonly lacks?: ItemPlace;
  /** How many more with the same cause this one stands for. */
  repeats?: number;
}

/** The steps down to a place, from the root or from a place above it. */
export function placesOf(place: Place, from?: Place): Place[] {
  const places: Place[] = [];
  for (let at = place; at !== from && at.parent !== undefined; at = at.parent) places.push(at);
  return places.reverse();
}

/** What differences with one cause have in common: their kind, and their path without its positions. */
export function causeOf({ kind, place, lacks }: Difference): string {
  let cause = lacks ? 'lacks' : kind === 'missing' || kind === 'unexpected' ? kind : 'differs';
  for (let at = place; at.parent !== undefined; at = at.parent) {
    const { key, item } = at;
    cause += item ? '\n' : typeof key === 'string' ? `\0${key}` : typeof key === 'object' ? '\0' : `\0${String(key)}`;
  }
  return cause;
}

const KEPT_IN_FULL = 1_000;
const MOST_CAUSES = 2_000;
const KEPT_PER_CAUSE = 20;

/** The differences found. Past a thousand it keeps a few of each cause and counts the others, so a rare one is not lost. */
export class Findings {
  readonly differences: Difference[] = [];
  /** Remarks on the assertion as a whole, worked out only if they are printed. */
  notes: (() => string[])[] | undefined;
  /** All differences, kept or not. */
  count = 0;
  /** The parts that matched beside them. */
  agreed = 0;
  private overflow: Map<string, Difference[]> | undefined;

  add(difference: Difference): void {
    const weight = 1 + (difference.repeats ?? 0);
    this.count += weight;
    if (this.differences.length >= KEPT_IN_FULL) {
      this.overflow ??= new Map();
      const cause = causeOf(difference);
      const kept = this.overflow.get(cause);
      if (kept === undefined) {
        if (this.overflow.size >= MOST_CAUSES) return;
        this.overflow.set(cause, [difference]);
      } else {
        const isFull = kept.length >= KEPT_PER_CAUSE;
        const standIn = kept.findLast(
          ({ kind, received }) => kind === difference.kind && (isFull || received === difference.received),
        );
        if (standIn) {
          standIn.repeats = (standIn.repeats ?? 0) + weight;
          return;
        }
        kept.push(difference);
      }
    }
    this.differences.push(difference);
  }

  absorb(other: Findings): void {
    const count = this.count + other.count;
    for (const difference of other.differences) this.add(difference);
    this.count = count;
    this.agreed += other.agreed;
    for (const note of other.notes ?? []) this.note(note);
  }

  note(note: () => string[]): void {
    this.notes ??= [];
    if (this.notes.length < 20) this.notes.push(note);
  }
}

/** The steps that an explanation may still spend on guesses. When they run out, it gets less specific. */
interface Budget {
  steps: number;
}

/** Handed down the walk when a failure is to be explained. Without one, the walk stops at the first difference. */
export class Sink {
  constructor(
    readonly place: Place,
    readonly findings: Findings,
    readonly budget: Budget,
  ) {}

  static root(received: unknown, expected: unknown, budget: Budget = { steps: 1_000_000 }): Sink {
    const place = { parent: undefined, key: undefined, received, expected, item: undefined };
    return new Sink(place, new Findings(), budget);
  }

  /** The sink for what lies under a key or, with `item`, a position. */
  at(key: unknown, received: unknown, expected: unknown, item?: ItemPlace, findings = this.findings): Sink {
    return new Sink({ parent: this.place, key, received, expected, item }, findings, this.budget);
  }

  /** The same place with findings of its own, which may be absorbed or dropped. */
  trial(): Sink {
    return new Sink(this.place, new Findings(), this.budget);
  }

  fail(kind: MismatchKind, received: unknown, expected: unknown, details?: Partial<Difference>): false {
    this.findings.add({ kind, place: this.place, received, expected, ...details });
    return false;
  }

  /** A pattern's complaint about the value at this place. */
  say(says: string, speaker?: string): false {
    return this.fail('pattern', this.place.received, this.place.expected, { says, speaker });
  }
}
