/** The state that the walk and the patterns keep for each place, beside the options. */
export interface Modes {
  /** Arrays match in any order until the walk has entered a list. */
  readonly outermostUnordered: boolean;
  /** Under `partial`, a key listed as undefined also matches a missing key. */
  readonly undefinedMayBeMissing: boolean;
  /** Arrays of numbers keep their order here. It is set inside two instances whose texts differ. */
  readonly numbersKeepOrder: boolean;
  /** Whether the keys here belong to an object, a Map or Headers. Paths match header names in any letter case. */
  readonly keys: 'properties' | 'entries' | 'headers';
  /** The value is a property of an object. It is not an item of a list, or an entry of a Map. */
  readonly isProperty: boolean;
  /** What the list here holds: ordinary items, a mock's calls, or the arguments of one call, which keep their order. */
  readonly list: 'items' | 'calls' | 'arguments';
  /** At a missing key, this is the key in lower case, if only the received object has it in that form. */
  readonly lowerCaseKey: string | undefined;
  /** This place is under an odd number of negations. */
  readonly negated: boolean;
  /** Both sides are data: patterns and RegExps have no special meaning. */
  readonly literal: boolean;
  /** The value is somewhere inside a list, so a pattern may be tried on values that were not meant for it. */
  readonly inList: boolean;
  /**
   * It is set inside a custom tester's `this.equals`, where a RegExp matches no string, as in the runners.
   * The fourth argument of that call makes it `'strict'`.
   */
  readonly testerEquals: 'loose' | 'strict' | undefined;
}

export const INITIAL_MODES: Modes = {
  outermostUnordered: false,
  undefinedMayBeMissing: false,
  numbersKeepOrder: false,
  keys: 'properties',
  isProperty: false,
  list: 'items',
  lowerCaseKey: undefined,
  negated: false,
  literal: false,
  inList: false,
  testerEquals: undefined,
};
