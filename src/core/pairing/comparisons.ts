import type { Constraint } from '../comparison/constraint.js';
import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import type { ExpectedItems, ReceivedIndex } from './candidates/received-index.js';
import { constraintOf } from './constraints/constraint-of.js';

/** An expected item's verdicts are cached once it has been compared with this share of the received list. */
const SHARE_BEFORE_CACHING = 1 / 8;
const [UNKNOWN, MISMATCH, MATCH] = [0, 1, 2];

/** Compares the items of two lists by their positions. */
export class Comparisons implements ExpectedItems {
  /** How many comparisons have been asked for, including those that the cache answered. */
  count = 0;
  /** The same count for each expected item, from the time when caching starts. */
  private countByExpected: Int32Array | undefined;
  /** For each expected item that is cached, two bits for each received item. */
  private cachedVerdicts: (Uint8Array | undefined)[] = [];

  constructor(
    private readonly received: List,
    private readonly expected: List,
    private readonly scope: Scope,
  ) {}

  get length(): number {
    return this.expected.length;
  }

  /** Whether the index may fail to offer an item that matches. A custom tester can make any two values equal. */
  mayBeMissedBy(index: ReceivedIndex): boolean {
    return index.isSplit && (index.restsOnGuess || this.scope.run.runner.testers.length > 0);
  }

  /** Call this once pairs may be asked for more than once. */
  startCaching(): void {
    if (this.countByExpected !== undefined) return;
    this.countByExpected = new Int32Array(this.expected.length);
    this.cachedVerdicts = new Array(this.expected.length).fill(undefined);
  }

  constraintAt(expectedAt: number): Constraint | undefined {
    return constraintOf(this.expected[expectedAt], this.scope);
  }

  matches(receivedAt: number, expectedAt: number): boolean {
    const { received, expected, scope, countByExpected } = this;
    this.count++;
    if (countByExpected === undefined || countByExpected[expectedAt]++ < SHARE_BEFORE_CACHING * received.length)
      return scope.match(received[receivedAt], expected[expectedAt]);
    this.cachedVerdicts[expectedAt] ??= new Uint8Array((received.length + 3) >> 2);
    const verdicts = this.cachedVerdicts[expectedAt];
    const byte = receivedAt >> 2;
    const shift = 2 * (receivedAt & 3);
    const cached = (verdicts[byte] >> shift) & 3;
    if (cached !== UNKNOWN) {
      scope.run.steps++;
      return cached === MATCH;
    }
    const matched = scope.match(received[receivedAt], expected[expectedAt]);
    verdicts[byte] |= (matched ? MATCH : MISMATCH) << shift;
    return matched;
  }
}
