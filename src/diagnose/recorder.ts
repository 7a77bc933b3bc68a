import { MISSING, type Reporter } from '../core/index.js';
import type { Difference, Fault } from './differences/difference.js';
import { DifferenceLog } from './differences/difference-log.js';
import type { ItemPlace, Place } from './differences/place.js';
import { explainAnyOrder } from './leftovers/any-order.js';
import { explainInOrder } from './leftovers/in-order.js';

/** About a second of work. */
const EXPLANATION_STEPS = 1_000_000;

/** Up to this much work for each item is linear, and is not charged to the budget. */
const FREE_STEPS_PER_ITEM = 200;

/** The work that an explanation may still spend on guesses. When that runs out, the message gets less specific. */
interface Budget {
  /** For comparing a leftover with more than one other. */
  steps: number;
  /** For preparing guesses, which is cheap for flat rows and costly where items link to each other. */
  preparationSteps: number;
}

/** The reporter that keeps each difference, with its place. */
export class Recorder implements Reporter {
  constructor(
    readonly place: Place,
    readonly log: DifferenceLog,
    readonly budget: Budget,
    readonly explanation: object = budget,
    /** Whether it was made to explain the postponed list at its place. */
    readonly isResumed = false,
  ) {}

  static root(
    received: unknown,
    expected: unknown,
    budget: Budget = { steps: EXPLANATION_STEPS, preparationSteps: EXPLANATION_STEPS },
  ): Recorder {
    const place = { parent: undefined, key: undefined, received, expected, item: undefined };
    return new Recorder(place, new DifferenceLog(), budget);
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

  /** The reporter for the values under a key or, with `item`, at a position. */
  at(key: unknown, received: unknown, expected: unknown, item?: ItemPlace, log = this.log): Recorder {
    return new Recorder({ parent: this.place, key, received, expected, item }, log, this.budget, this.explanation);
  }

  /** A reporter for the same place with a log of its own, which the caller may absorb or drop. */
  trial(): Recorder {
    return new Recorder(this.place, new DifferenceLog(), this.budget, this.explanation);
  }

  /** Does work on some items for the sake of a better guess, unless such work has used up its budget. */
  afford<T>(run: { readonly steps: number }, items: number, work: () => T): T | undefined {
    if (this.budget.preparationSteps <= 0) return undefined;
    const stepsBefore = run.steps;
    const result = work();
    this.budget.preparationSteps -= Math.max(run.steps - stepsBefore - FREE_STEPS_PER_ITEM * items, 0);
    return result;
  }

  fail(fault: Fault, received: unknown, expected: unknown, foldedCount = 0): false {
    this.log.add({ place: this.place, received, expected, foldedCount, ...fault } as Difference);
    return false;
  }

  failUnexpectedKey(key: unknown, value: unknown): false {
    return this.at(key, value, MISSING).fail({ kind: 'unexpectedKey' }, value, MISSING);
  }

  /** Records a pattern's complaint about the value at this place. */
  complain(message: string, patternName?: string): false {
    return this.fail({ kind: 'complaint', message, patternName }, this.place.received, this.place.expected);
  }
}
