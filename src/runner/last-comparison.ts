// A runner does not tell a pattern what it prints it for, nor beside which value. All that a pattern has to go by is
// what it was asked lately. Nothing here bears on a verdict, and in any doubt a pattern prints as itself.
import type { Judgement } from '../diagnose/judge.js';
import { currentMoment, type Moment } from './state.js';

/** A value that a pattern was asked about, with its verdict. */
interface Question {
  readonly received: unknown;
  readonly judgement: Judgement;
}

let tick: object | undefined;

/** Stands for this run of synchronous code. It ends through a promise, which fake timers leave alone. */
function currentTick(): object {
  if (tick === undefined) {
    tick = {};
    Promise.resolve().then(() => {
      tick = undefined;
    });
  }
  return tick;
}

/** Jest counts an assertion before it builds the message, so the one after a question may still be its own. */
const isRecent = (then: Moment, now: Moment): boolean =>
  then.test === now.test && (now.assertions === then.assertions || now.assertions === then.assertions + 1);

/** What one pattern was asked in one tick. It outlasts the tick, since Vitest builds its diff after the test. */
export class Questions {
  private sole: Question | undefined;
  private hasFailed = false;
  private hasJustMatched = false;
  private moment: Moment | undefined;
  private tick: object | undefined;

  /** Without a judgement, the runner met the pattern on both sides, where it had put it in place of a match. */
  add(received: unknown, judgement: Judgement | undefined): void {
    const now = currentMoment();
    const matched = judgement?.matched ?? true;
    const goesOn = this.moment !== undefined && this.tick === currentTick() && isRecent(this.moment, now);
    const isSole = !goesOn || (this.sole !== undefined && Object.is(this.sole.received, received));
    this.sole = isSole && judgement !== undefined ? { received, judgement } : undefined;
    this.hasFailed = !matched || (goesOn && this.hasFailed);
    this.hasJustMatched = matched;
    this.moment = now;
    this.tick = currentTick();
  }

  /** The question, if there was only one value, and the assertion that asked it may be the one that now prints. */
  get only(): Question | undefined {
    return this.moment !== undefined && isRecent(this.moment, currentMoment()) ? this.sole : undefined;
  }

  get allMatched(): boolean {
    return !this.hasFailed;
  }

  /** A snapshot asks for a pattern's text right after a match, and a message mostly after a mismatch. */
  get mayBeRecorded(): boolean {
    return this.hasJustMatched && this.moment?.test === currentMoment().test;
  }
}
