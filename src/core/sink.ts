import type { Difference, ItemPlace, MismatchKind, Place } from './difference.js';
import { Findings } from './findings.js';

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
