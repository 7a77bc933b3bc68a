// A runner does not tell a pattern why it is being printed, or beside which value. So a pattern remembers what it was
// last compared with. Nothing here affects a verdict, and in any doubt a pattern prints as itself.
import type { Judgement } from '../diagnose/judge.js';
import { currentMoment, type Moment } from './state.js';

/** A value that a pattern was compared with, and the verdict. */
interface Compared {
  readonly received: unknown;
  readonly judgement: Judgement;
}

let tick: object | undefined;

/** A token for this stretch of synchronous code. A promise ends it, because fake timers leave promises alone. */
function currentTick(): object {
  if (tick === undefined) {
    tick = {};
    Promise.resolve().then(() => {
      tick = undefined;
    });
  }
  return tick;
}

/** Jest counts an assertion before it builds the message, so a count that is one higher may be the same assertion. */
const isSameAssertion = (then: Moment, now: Moment): boolean =>
  then.test === now.test && (now.assertions === then.assertions || now.assertions === then.assertions + 1);

/** What one pattern was compared with in one tick. It is kept after the tick, since Vitest builds its diff later. */
export class LastComparison {
  private sole: Compared | undefined;
  private hasFailed = false;
  private hasJustMatched = false;
  private moment: Moment | undefined;
  private tick: object | undefined;

  /** There is no judgement when the runner compares the pattern with itself, after putting it in place of a match. */
  add(received: unknown, judgement: Judgement | undefined): void {
    const now = currentMoment();
    const matched = judgement?.matched ?? true;
    const continues = this.moment !== undefined && this.tick === currentTick() && isSameAssertion(this.moment, now);
    const isSole = !continues || (this.sole !== undefined && Object.is(this.sole.received, received));
    this.sole = isSole && judgement !== undefined ? { received, judgement } : undefined;
    this.hasFailed = !matched || (continues && this.hasFailed);
    this.hasJustMatched = matched;
    this.moment = now;
    this.tick = currentTick();
  }

  /** The one value that the pattern met, unless it met several, or another assertion has begun since. */
  get only(): Compared | undefined {
    return this.moment !== undefined && isSameAssertion(this.moment, currentMoment()) ? this.sole : undefined;
  }

  get allMatched(): boolean {
    return !this.hasFailed;
  }

  /** A snapshot asks for a pattern's text right after a match. A message usually asks after a mismatch. */
  get mayBeRecorded(): boolean {
    return this.hasJustMatched && this.moment?.test === currentMoment().test;
  }
}
