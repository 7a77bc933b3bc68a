// What the refs stand for in one run, and the values that they met there.
import { isObject, LITERAL, matchViews, type Patch, type Scope } from '../core/index.js';

/** A name is either bound to a value, or open to any value but some. */
export type Choice = { readonly value: unknown } | { readonly excluded: readonly unknown[] };
export type Choices = ReadonlyMap<string, Choice>;

/** Two values under comparison, and those that enclose them. */
export interface Step {
  readonly received: unknown;
  readonly expected: unknown;
  readonly scope: Scope;
  readonly parent: Step | undefined;
}

/** A place at which a ref accepted a value. */
export interface Sighting {
  readonly name: string;
  /** After `transform` and `json`. */
  readonly value: unknown;
  readonly scope: Scope;
  /** Known only in the runs of a search. */
  readonly step: Step | undefined;
}

const { json, transform, ...OTHER_OPTIONS_OFF } = LITERAL.settings ?? {};
const CONVERSIONS_ONLY: Patch = {
  settings: OTHER_OPTIONS_OFF,
  drops: ({ origin }) => origin.option !== 'transform',
};

/** Whether two values, which are converted already, are the same for a ref that stands in `scope`. */
export function isSameValue(a: unknown, b: unknown, scope: Scope): boolean {
  if (Object.is(a, b)) return true;
  if (scope.conversion === undefined) return scope.with(CONVERSIONS_ONLY).match(a, b);
  return isObject(a) && isObject(b) && matchViews(a, b, scope.with(CONVERSIONS_ONLY));
}

export class Bindings {
  /** Every sighting, also those inside comparisons that went on to fail. */
  readonly sightings: Sighting[] = [];
  /** Where the walk is. */
  step: Step | undefined;

  /** `negated` is whether the whole assertion stands under `.not`. */
  constructor(
    readonly negated: boolean,
    readonly choices?: Choices,
  ) {}

  accepts(name: string, value: unknown, scope: Scope): boolean {
    const choice = this.choices?.get(name);
    const isSame = (other: unknown): boolean => isSameValue(value, other, scope);
    if (choice !== undefined && ('value' in choice ? !isSame(choice.value) : choice.excluded.some(isSame)))
      return false;
    this.sightings.push({ name, value, scope, step: this.step });
    return true;
  }

  isBound(name: string): boolean {
    return 'value' in (this.choices?.get(name) ?? {});
  }
}

export const bindingsOf = (scope: Scope): Bindings | undefined => scope.run.bindings as Bindings | undefined;
