import type { Constraint } from '../comparison/constraint.js';
import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import type { ItemIndex, Queries } from './candidates/item-index.js';
import { constraintOf } from './constraints/constraint-of.js';

/** An expected item gets a row of verdicts once it has been compared with this share of the list. */
const SHARE_FOR_A_ROW = 1 / 8;
const [UNKNOWN, MISMATCH, MATCH] = [0, 1, 2];

/** Compares the items of two lists by their positions. */
export class Comparisons implements Queries {
  /** How many were asked for. */
  tries = 0;
  private triesOf: Int32Array | undefined;
  /** Two bits for each received item. */
  private rows: (Uint8Array | undefined)[] = [];

  constructor(
    private readonly received: List,
    private readonly expected: List,
    private readonly scope: Scope,
  ) {}

  get count(): number {
    return this.expected.length;
  }

  /** Whether a match may lie where the index does not look. A custom tester can make any two values equal. */
  mayElude(index: ItemIndex): boolean {
    return index.isSplit && (index.hasGuessed || this.scope.run.runner.testers.length > 0);
  }

  /** From now on pairs may be asked for again, so the verdicts of items that the index cannot place are kept. */
  startRemembering(): void {
    if (this.triesOf !== undefined) return;
    this.triesOf = new Int32Array(this.expected.length);
    this.rows = new Array(this.expected.length).fill(undefined);
  }

  constraintOf(wanted: number): Constraint | undefined {
    return constraintOf(this.expected[wanted], this.scope);
  }

  matches(item: number, wanted: number): boolean {
    const { received, expected, scope, triesOf } = this;
    this.tries++;
    if (triesOf === undefined || triesOf[wanted]++ < SHARE_FOR_A_ROW * received.length)
      return scope.match(received[item], expected[wanted]);
    let row = this.rows[wanted];
    if (row === undefined) {
      row = new Uint8Array((received.length + 3) >> 2);
      this.rows[wanted] = row;
    }
    const shift = 2 * (item & 3);
    const known = (row[item >> 2] >> shift) & 3;
    if (known !== UNKNOWN) {
      scope.run.steps++;
      return known === MATCH;
    }
    const matched = scope.match(received[item], expected[wanted]);
    row[item >> 2] |= (matched ? MATCH : MISMATCH) << shift;
    return matched;
  }
}
