/** What the walk and the patterns keep track of at a place, beside the options. */
export interface Modes {
  /** Arrays match in any order until the walk has entered a list. */
  readonly outermostUnordered: boolean;
  /** Under `partial`, a key listed as undefined also matches a missing key. */
  readonly undefinedMayBeMissing: boolean;
  /** Inside two instances whose texts differ, where arrays of numbers keep their order. */
  readonly numbersKeepOrder: boolean;
  /** The keys here are those of an object, of a Map, or header names, which paths match in any letter case. */
  readonly keys: 'properties' | 'entries' | 'headers';
  /** The value is that of an object's key, and no item or entry of a Map. */
  readonly isProperty: boolean;
  /** The list here holds a mock's calls, or the arguments of one call, which keep their order. */
  readonly list: 'items' | 'calls' | 'arguments';
  /** Set at a missing key: the key in lower case, if the received object has that and the expected one does not. */
  readonly lowerCaseKey: string | undefined;
  /** Under an odd number of negations. */
  readonly negated: boolean;
  /** Both sides are data: patterns and RegExps have no special meaning. */
  readonly literal: boolean;
  /** The value is an item of a list or lies in one, so a pattern may be tried on values not meant for it. */
  readonly inList: boolean;
  /** Set inside a custom tester's `this.equals`, where a RegExp is a value, as in the runners. Its fourth argument asks for `'strict'`. */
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
