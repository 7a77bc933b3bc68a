import type { Scope } from '../core/comparison/scope.js';
import { brief, checkArgument, checkOptions } from '../core/options/arguments.js';
import { PATHS, pathsIn } from '../core/options/descriptor.js';
import { MATCH_OPTIONS, type MatchOptions } from '../core/options/options.js';
import { compileOptions } from '../core/options/patch.js';
import { type Cursor, compilePath, type Paths } from '../core/options/path.js';
import { isPlainObject } from '../core/values/containers.js';
import { startComparison } from '../core/walk/match.js';
import { Marks } from './marks.js';

/** What `stable` hides. The options that it shares with the matchers mean the same here. */
export interface StableOptions extends Pick<MatchOptions, 'ignoreOrder' | 'only' | 'except' | 'json' | 'transform'> {
  /** A value at these paths becomes its type, as `'<Date>'`. `null` and `undefined` stay. */
  mask?: Paths | undefined;
  /** For each label, the paths of its ids. An id becomes `'<label>'`, or `'<label#1>'` if it occurs again. */
  ids?: Readonly<Record<string, Paths | undefined>> | undefined;
}

const { ignoreOrder, only, except, json, transform } = MATCH_OPTIONS;
const IDS = { words: "an object of paths by label, as { user: ['users.id', 'orders.userId'] }", test: isPlainObject };
const STABLE_OPTIONS = { ignoreOrder, only, except, json, transform, mask: PATHS, ids: IDS };

function cursorsOf(option: 'mask' | 'ids', paths: Paths | undefined, label?: string): Cursor[] {
  if (paths === undefined) return [];
  const origin = { option, rules: { extent: 'here' }, setting: label, group: STABLE_OPTIONS } as const;
  return pathsIn(paths).map((path) => compilePath('stable', path, origin));
}

/** Checks the options, and returns what is in force at the root, with the paths of `only`. */
export function compileStableOptions(options: StableOptions | undefined): {
  scope: Scope;
  marks: Marks;
  selecting: Cursor[];
} {
  const { mask, ids = {}, ...shared } = checkOptions('stable', options, STABLE_OPTIONS);
  const labelled = Object.entries(ids).flatMap(([label, paths]) => {
    if (paths !== undefined) checkArgument('stable', `the label ${brief(label)} in ids`, paths, PATHS);
    return cursorsOf('ids', paths, label);
  });
  const patch = compileOptions('stable', shared, {});
  return {
    scope: startComparison({ testers: [] }).with(patch),
    marks: Marks.atRoot([...labelled, ...cursorsOf('mask', mask)]),
    selecting: patch.cursors?.filter(({ origin }) => origin.rules.selects) ?? [],
  };
}
