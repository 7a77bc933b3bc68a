// A near miss is a received item that a forbidden one would match, but for a slip in how the test describes it.
// The list is surveyed once, each forbidden item is corrected to fit it, and the index then searches as it always does.
import { candidatePositions, Finder, type List, type Scope, type Slip } from '../core/index.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { show } from '../report/show.js';
import { Corrector } from './correct.js';
import { describeLevelOff, innerValuesOf, type Kind, kindOf, kindOfForbidden } from './level-off.js';
import { remembered, Survey } from './survey.js';

/** The lists inside the rows of a table are of few shapes, and each shape needs its corrections only once. */
const MAX_SHAPES = 16;
/** A message has room for this many sentences on slips. */
const MAX_SLIPS = 4;

export interface NearMiss extends Slip {
  /** The position of the received item. */
  readonly at: number;
}

/** The corrected forbidden items for lists of one shape, each beside the item as it was written. */
interface Corrections {
  readonly survey: Survey;
  readonly corrected: unknown[];
  readonly written: unknown[];
}

/** A received item, and the forbidden item that it matches once that is corrected. */
interface Find {
  readonly at: number;
  readonly forbidden: unknown;
}

function findFirst(list: List, items: List, scope: Scope): { at: number; expectedAt: number } | undefined {
  if (items.length === 0) return undefined;
  const finder = new Finder(list, items, scope);
  for (const expectedAt of candidatePositions(list, items, scope)) {
    const [at] = finder.find(expectedAt, 1);
    if (at !== undefined) return { at, expectedAt };
  }
  return undefined;
}

/** Searches lists for the near misses of some forbidden items. `scope` is that of the items. */
export class NearMissSearch {
  private readonly shapes: Corrections[] = [];
  private byKind: Map<Kind | undefined, unknown[]> | undefined;
  private readonly searchesByKind = new Map<Kind, NearMissSearch>();

  constructor(
    private readonly forbidden: List,
    private readonly scope: Scope,
  ) {}

  /** Call it on a list that holds no real match. */
  find(list: List): NearMiss | undefined {
    if (list.length === 0 || this.scope.settings.strict) return undefined;
    const survey = new Survey(list, this.scope);
    const found = this.findCorrected(survey);
    if (found === undefined) return this.findLevelOff(survey);
    const { at, forbidden } = found;
    return nearMissAt(at, list, forbidden, () => this.slipsBetween(list[at], forbidden));
  }

  private findCorrected(survey: Survey): Find | undefined {
    const { corrected, written } = this.correctionsFor(survey);
    const found = findFirst(survey.values, corrected, this.scope);
    return found && { at: found.at, forbidden: written[found.expectedAt] };
  }

  private correctionsFor(survey: Survey): Corrections {
    const known = this.shapes.find((shape) => shape.survey.agreesWith(survey));
    if (known !== undefined) return known;
    const corrections: Corrections = { survey, corrected: [], written: [] };
    const corrector = new Corrector();
    for (let at = 0; at < this.forbidden.length; at++) {
      const correction = corrector.correct(this.forbidden[at], survey);
      if (correction === undefined) continue;
      corrections.corrected.push(correction.expected);
      corrections.written.push(this.forbidden[at]);
    }
    if (this.shapes.length < MAX_SHAPES) this.shapes.push(corrections);
    return corrections;
  }

  /** Looks among the values that the items hold, for the forbidden items that are of another kind than every item. */
  private findLevelOff({ values: list, views }: Survey): NearMiss | undefined {
    const { scope } = this;
    const kinds = new Set(views.map(({ value }) => kindOf(value)));
    for (const [kind, forbidden] of this.forbiddenByKind()) {
      if (kind === undefined || kinds.has(kind)) continue;
      const search = remembered(this.searchesByKind, kind, () => new NearMissSearch(forbidden, scope));
      for (const group of innerValuesOf(list, scope)) {
        const values = group.map(({ value }) => value);
        const exact = findFirst(values, forbidden, scope);
        const found = exact
          ? { at: exact.at, forbidden: forbidden[exact.expectedAt] }
          : search.findCorrected(new Survey(values, scope));
        if (found === undefined) continue;
        const held = group[found.at];
        const slips = (): string[] => [
          describeLevelOff(found.forbidden, held),
          ...this.slipsBetween(held.value, found.forbidden),
        ];
        return nearMissAt(held.at, list, found.forbidden, slips);
      }
    }
    return undefined;
  }

  private forbiddenByKind(): Map<Kind | undefined, unknown[]> {
    if (this.byKind !== undefined) return this.byKind;
    this.byKind = new Map();
    for (const item of Array.from(this.forbidden))
      remembered(this.byKind, kindOfForbidden(item, this.scope), () => []).push(item);
    return this.byKind;
  }

  /** Corrects the forbidden item again, to fit this one item, and notes what that took. */
  private slipsBetween(received: unknown, forbidden: unknown): string[] {
    const slips = new Set<string>();
    const corrector = new Corrector((sentence) => sentence !== undefined && slips.add(sentence));
    orNothing(() => corrector.correct(forbidden, new Survey([received], this.scope)));
    return [...slips].slice(0, MAX_SLIPS);
  }
}

function nearMissAt(at: number, list: List, forbidden: unknown, describeCorrections: () => string[]): NearMiss {
  const describeSlip = (): string =>
    `${show(list[at], 200, forbidden)} is almost the forbidden ${show(forbidden, 200)}, which counts against the test`;
  return { at, describeSlip, describeCorrections };
}
