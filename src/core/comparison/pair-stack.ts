import { DEPTH_LIMIT, tooDeep } from '../errors/errors.js';

const { is } = Object;

/** A pair of values under comparison. */
export interface Frame {
  received: unknown;
  expected: unknown;
  scope: object;
  /** The run's steps, and the cache's mark, when the comparison began. */
  stepsBefore: number;
  mark: number;
  /** The run's last error of a predicate at that time. */
  doubtBefore: unknown;
  /** Whether the pair was met again inside itself, and taken to match there. */
  wasAssumed: boolean;
  /** What counts toward the limit on depth. */
  level: number;
}

/** The pairs that the walk is inside. It is how a cycle is noticed, and how depth is limited. */
export class PairStack {
  depth = 0;
  /** Frames are reused, since every object of every row passes through here. */
  private readonly frames: Frame[] = [];

  find(received: unknown, expected: unknown, scope: object): Frame | undefined {
    const { frames, depth } = this;
    for (let at = 0; at < depth; at++) {
      const frame = frames[at];
      if (frame.expected === expected && frame.scope === scope && is(frame.received, received)) return frame;
    }
    return undefined;
  }

  push(
    received: unknown,
    expected: unknown,
    scope: object,
    stepsBefore: number,
    mark: number,
    doubtBefore: unknown,
  ): void {
    const level = this.depth === 0 ? 1 : this.frames[this.depth - 1].level + 1;
    if (level > DEPTH_LIMIT) throw tooDeep();
    const frame = this.frames[this.depth++];
    if (frame === undefined) {
      this.frames.push({ received, expected, scope, stepsBefore, mark, doubtBefore, wasAssumed: false, level });
      return;
    }
    frame.received = received;
    frame.expected = expected;
    frame.scope = scope;
    frame.stepsBefore = stepsBefore;
    frame.mark = mark;
    frame.doubtBefore = doubtBefore;
    frame.wasAssumed = false;
    frame.level = level;
  }

  /** For a pattern or an any-order list, which takes more of the call stack than a plain level does. */
  countTwice(): void {
    if (this.depth > 0) this.frames[this.depth - 1].level++;
  }

  pop(): Frame {
    return this.frames[--this.depth];
  }
}
