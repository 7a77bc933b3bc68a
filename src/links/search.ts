// Looks for values of the refs under which a comparison passes. The walk knows nothing of this.
//
// An open name accepts any value that has not been excluded, and a ref never stands under a negation. So if a run
// fails, it fails for every choice of the open names. If it passes and each name has accepted one value, those values
// are a solution. Otherwise a name has accepted two, and there are three cases to try: it is the first, it is the
// second, or it is neither.
import { limitError, Run, type Scope, type Walk } from '../core/index.js';
import { Bindings, type Choice, type Choices, type Sighting } from './bindings.js';
import { type Conflict, conflictsAmong, mostConstrained } from './conflicts.js';

const STEP_LIMIT = 5_000_000;
/** Setting up a run takes about as long as this many steps. */
const STEPS_PER_RUN = 100;

/** Compares the two values of an assertion, from this root. */
export type Comparison = (root: Scope) => boolean;

export class LinkSearch {
  /** The conflict on which the search came furthest. */
  private deepest: { choices: Choices; conflict: Conflict; sightings: readonly Sighting[] } | undefined;
  private steps = 0;

  constructor(
    private readonly compare: Comparison,
    private readonly root: Scope,
  ) {}

  hasSolution(choices: Choices = new Map()): boolean {
    if (this.steps > STEP_LIMIT) throw tooManyChoices();
    const bindings = new Bindings(this.root.settings.negated, choices);
    const used = this.run(bindings);
    if (used === undefined) return false;
    const conflicts = conflictsAmong(bindings.sightings, bindings);
    if (conflicts.size === 0) return true;

    // Values that were accepted on the way to a mismatch are most often beside the point.
    const usedConflicts = conflictsAmong(used, bindings);
    if (usedConflicts.size === 0 && this.holdsWith(used, bindings)) return true;
    const sightings = usedConflicts.size > 0 ? used : bindings.sightings;
    const conflict = mostConstrained(usedConflicts.size > 0 ? usedConflicts : conflicts, sightings, bindings);

    const [{ name }] = conflict;
    if (choices.size > (this.deepest?.choices.size ?? -1)) this.deepest = { choices, conflict, sightings };
    const values = conflict.map(({ value }) => value);
    const cases: Choice[] = [...values.map((value) => ({ value })), excluding(values, choices.get(name))];
    return cases.some((choice) => this.hasSolution(new Map(choices).set(name, choice)));
  }

  /** After a failure: the sightings of the name on which the search got stuck. */
  deadEnd(): readonly Sighting[] {
    const { choices, conflict, sightings } = this.deepest as NonNullable<typeof this.deepest>;
    const [{ name }] = conflict;
    const ofName = (all: readonly Sighting[]): Sighting[] => all.filter((sighting) => sighting.name === name);
    // A value that an any-order list offered on its way to a pairing may be one that the name can do without.
    for (const { value } of conflict) {
      const bindings = new Bindings(
        this.root.settings.negated,
        new Map(choices).set(name, excluding([value], choices.get(name))),
      );
      const others = ofName(this.run(bindings) ?? []);
      if (conflictsAmong(others, bindings).size > 0) return others;
    }
    return ofName(sightings);
  }

  /** Tries all the open names at once, each with the one value that it was seen to need. */
  private holdsWith(used: readonly Sighting[], bindings: Bindings): boolean {
    const open = used.filter(({ name }) => !bindings.isBound(name));
    const guesses = open.map(({ name, value }) => [name, { value }] as const);
    return guesses.length > 0 && this.hasSolution(new Map([...(bindings.choices ?? []), ...guesses]));
  }

  /** Compares once. If that passes, it returns the sightings that lay in no failed comparison. */
  private run(bindings: Bindings): Sighting[] | undefined {
    const { walk, runner } = this.root.run;
    const used: Sighting[] = [];
    const tracing: Walk = function (received, expected, reporter) {
      const [parent, usedBefore, seenBefore] = [bindings.step, used.length, bindings.sightings.length];
      const step = { received, expected, scope: this, parent };
      bindings.step = step;
      const matched = walk.call(this, received, expected, reporter);
      bindings.step = parent;
      const last = bindings.sightings.length > seenBefore ? bindings.sightings.at(-1) : undefined;
      if (!matched) used.length = usedBefore;
      else if (last?.step === step) used.push(last);
      return matched;
    };
    const run = new Run(tracing, runner);
    run.bindings = bindings;
    const matched = this.compare(run.root(bindings.negated));
    this.steps += STEPS_PER_RUN + run.steps + (bindings.choices?.size ?? 0);
    return matched ? used : undefined;
  }
}

function excluding(values: readonly unknown[], earlier: Choice | undefined): Choice {
  return { excluded: earlier !== undefined && 'excluded' in earlier ? [...earlier.excluded, ...values] : values };
}

function tooManyChoices(): RangeError {
  return limitError(
    'The search for the values of the refs passed the limit of 5,000,000 steps. ' +
      'Give more of the expected rows a literal field that tells them apart, or link fewer rows in one assertion.',
  );
}
