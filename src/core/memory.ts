import { DEPTH_LIMIT, tooDeep } from './errors.js';

const { is } = Object;

/** A comparison that took fewer steps is cheaper to do again than to remember. */
export const WORTH_REMEMBERING = 200;
/** Lists that only predicates tell apart would otherwise fill the memory with their n × n failures. */
const MOST_REMEMBERED = 500_000;
const NEGATIVE_ZERO = {};

interface Entry {
  readonly scope: object;
  matched: boolean | undefined;
  /** The explanation that has told this failure in full, and need not again. */
  explanation: object | undefined;
  readonly other: Entry | undefined;
}

interface Frame {
  received: unknown;
  expected: unknown;
  scope: object;
  stepsBefore: number;
  matchesBefore: number;
  wasAssumed: boolean;
}

/**
 * Makes cycles end and keeps shared sub-objects from being compared again and again.
 * A pair that is met while under comparison is assumed to match. If it then fails,
 * the matches found in the meantime are forgotten.
 */
export class Memory {
  /** The work done so far, in values visited. Budgets count this and not time, so that messages are repeatable. */
  steps = 0;
  depth = 0;
  private readonly frames: Frame[] = [];
  private readonly matches: Entry[] = [];
  private entries: Map<unknown, Map<unknown, Entry>> | undefined;
  private size = 0;

  /** Returns the verdict if it is known. If not, the pair is under comparison until `leave`. */
  enter(received: unknown, expected: unknown, scope: object, explanation: object | undefined): boolean | undefined {
    const { frames, depth } = this;
    for (let at = 0; at < depth; at++) {
      const frame = frames[at];
      if (frame.expected === expected && frame.scope === scope && is(frame.received, received)) {
        frame.wasAssumed = true;
        return true;
      }
    }
    if (this.entries !== undefined) {
      const entry = this.find(received, expected, scope);
      if (entry?.matched) return true;
      if (entry?.matched === false && (explanation === undefined || explanation === entry.explanation)) return false;
    }
    if (depth === DEPTH_LIMIT) throw tooDeep();
    frames[depth] ??= { received, expected, scope, stepsBefore: 0, matchesBefore: 0, wasAssumed: false };
    const frame = frames[depth];
    frame.received = received;
    frame.expected = expected;
    frame.scope = scope;
    frame.stepsBefore = this.steps;
    frame.matchesBefore = this.matches.length;
    frame.wasAssumed = false;
    this.depth++;
    return undefined;
  }

  leave(matched: boolean, explanation: object | undefined): void {
    const frame = this.frames[--this.depth];
    if (!matched && frame.wasAssumed) this.forgetSince(frame);
    if (this.steps - frame.stepsBefore < WORTH_REMEMBERING) return;
    const entry = this.find(frame.received, frame.expected, frame.scope) ?? this.add(frame);
    entry.matched = matched;
    entry.explanation = explanation;
    if (matched) this.matches.push(entry);
  }

  /** Drops the comparisons that an error cut short. */
  unwindTo(depth: number): void {
    if (this.depth > depth) this.forgetSince(this.frames[depth]);
    this.depth = depth;
  }

  private forgetSince(frame: Frame): void {
    for (const entry of this.matches.splice(frame.matchesBefore)) entry.matched = undefined;
  }

  private find(received: unknown, expected: unknown, scope: object): Entry | undefined {
    let entry = this.entries?.get(expected)?.get(is(received, -0) ? NEGATIVE_ZERO : received);
    while (entry !== undefined && entry.scope !== scope) entry = entry.other;
    return entry;
  }

  private add({ received, expected, scope }: Frame): Entry {
    if (this.entries === undefined || this.size++ % MOST_REMEMBERED === MOST_REMEMBERED - 1) this.entries = new Map();
    const byReceived = this.entries.get(expected) ?? new Map<unknown, Entry>();
    const key = is(received, -0) ? NEGATIVE_ZERO : received;
    const entry: Entry = { scope, matched: undefined, explanation: undefined, other: byReceived.get(key) };
    this.entries.set(expected, byReceived.set(key, entry));
    return entry;
  }
}
