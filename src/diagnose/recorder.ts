import type { Reporter } from '../core/comparison/reporter.js';
import { MISSING } from '../core/values/keys.js';
import type { Difference, Fault } from './differences/difference.js';
import { DifferenceLog } from './differences/difference-log.js';
import type { ItemPlace, Place } from './differences/place.js';
import { explainAnyOrder } from './leftovers/any-order.js';
import { explainInOrder } from './leftovers/in-order.js';

/** About a second of guessing at the most. */
const EXPLANATION_STEPS = 1_000_000;

/** Work of up to this much for each item is linear, and costs the budget nothing. */
const FREE_STEPS_PER_ITEM = 200;

/** The steps that an explanation may still spend on guesses. When they run out, it gets less specific. */
interface Budget {
  steps: number;
  /** For preparing guesses, which is cheap for flat rows and dear where items link to each other. */
  surplus: number;
}

/** The reporter that keeps each difference, with its place. */
export class Recorder implements Reporter {
  constructor(
    readonly place: Place,
    readonly log: DifferenceLog,
    readonly budget: Budget,
  ) {}

  static root(
    received: unknown,
    expected: unknown,
    budget: Budget = { steps: EXPLANATION_STEPS, surplus: EXPLANATION_STEPS },
  ): Recorder {
    const place = { parent: undefined, key: undefined, received, expected, item: undefined };
    return new Recorder(place, new DifferenceLog(), budget);
  }

  get explanation(): object {
    return this.budget;
  }

  get count(): number {
    return this.log.count;
  }

  get explainInOrder(): Reporter['explainInOrder'] {
    return explainInOrder;
  }

  get explainAnyOrder(): Reporter['explainAnyOrder'] {
    return explainAnyOrder;
  }

  pass(): void {
    this.log.agreed++;
  }

  /** The reporter for what lies under a key or, with `item`, a position. */
  at(key: unknown, received: unknown, expected: unknown, item?: ItemPlace, log = this.log): Recorder {
    return new Recorder({ parent: this.place, key, received, expected, item }, log, this.budget);
  }

  /** The same place with a log of its own, which may be absorbed or dropped. */
  trial(): Recorder {
    return new Recorder(this.place, new DifferenceLog(), this.budget);
  }

  /** Does work on some items for the sake of a better guess, unless such work has proved too dear. */
  afford<T>(run: { readonly steps: number }, items: number, work: () => T): T | undefined {
    if (this.budget.surplus <= 0) return undefined;
    const stepsBefore = run.steps;
    const result = work();
    this.budget.surplus -= Math.max(run.steps - stepsBefore - FREE_STEPS_PER_ITEM * items, 0);
    return result;
  }

  fail(fault: Fault, received: unknown, expected: unknown, repeats = 0): false {
    this.log.add({ place: this.place, received, expected, repeats, ...fault } as Difference);
    return false;
  }

  failUnexpectedKey(key: unknown, value: unknown): false {
    return this.at(key, value, MISSING).fail({ kind: 'unexpectedKey' }, value, MISSING);
  }

  /** A pattern's complaint about the value at this place. */
  complain(message: string, patternName?: string): false {
    return this.fail({ kind: 'complaint', message, patternName }, this.place.received, this.place.expected);
  }
}
