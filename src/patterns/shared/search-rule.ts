// What `anywhere` and `nowhere` share: the scopes in which they search a value.

import { checkOptions } from '../../checks/arguments.js';
import {
  holdsBelow,
  isMock,
  isObject,
  MATCH_OPTIONS,
  type MatchOptions,
  type Patch,
  type Scope,
  transformed,
  transformFor,
  usageError,
} from '../../core/index.js';
import type { PatternRule } from '../../diagnose/pattern-rule.js';
import type { Recorder } from '../../diagnose/recorder.js';
import { sameRule } from '../with-options.js';
import { underOptions } from './under-options.js';
import { failWrongKind, notA } from './wrong-kind.js';

/** The options in force at the pattern reach in. Paths that have not ended there go no further. */
const SEARCHING: Patch = {
  settings: { partial: true, inList: true, isProperty: false, list: 'items' },
  drops: (cursor) => !holdsBelow(cursor),
};
const PATHS_END: Patch = { drops: SEARCHING.drops };

interface SearchScopes {
  /** The scope in which each value is tried. */
  readonly trial: Scope;
  /** The scope on the way to those values. The pattern's own paths start at each value, so it has none of them. */
  readonly way: Scope;
}

export function searchRule(
  name: string,
  expected: unknown,
  options: MatchOptions | undefined,
  decide: (received: unknown, scopes: SearchScopes, reporter: Recorder | undefined) => boolean,
): PatternRule {
  if (expected === undefined) throw usageError(`${name} needs the value to look for, as ${name}({ id: 7 }).`);
  const checked = checkOptions(name, options, MATCH_OPTIONS);
  const rule: PatternRule = {
    ...sameRule(name, expected, options),
    match(received, trial, reporter) {
      const way = trial.with(PATHS_END);
      const root = way.convert(received);
      if (isObject(root) || (name === 'nowhere' && isMock(root))) return decide(received, { trial, way }, reporter);
      const advice = typeof root === 'string' ? '. To search a text, put it in an array' : '';
      return reporter !== undefined && failWrongKind(notA('an object or a list', root) + advice, root, reporter);
    },
    constraint: undefined,
  };
  const searching = underOptions(rule, checked, SEARCHING);
  return {
    name,
    args: rule.args,
    match(received, outer, reporter) {
      // A path of `transform` that ends at the pattern says what to look into.
      const transform = transformFor(received, outer.settings.transform);
      const root = transform === undefined || transform.Class ? received : transformed(received, [transform]);
      return searching.match(root, outer, reporter);
    },
  };
}
