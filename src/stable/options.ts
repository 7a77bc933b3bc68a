import { checkOptions } from '../checks/arguments.js';
import { didYouMean } from '../checks/did-you-mean.js';
import {
  type Accepts,
  brief,
  type Cursor,
  checkArgument,
  compileOptions,
  compilePath,
  isPaths,
  isPlainObject,
  MATCH_OPTIONS,
  type MatchOptions,
  PATHS,
  type Path,
  type Scope,
  startComparison,
  usageError,
} from '../core/index.js';
import { type InText, isInText } from './in-text.js';

/** A path or an `inText`, or an array of those. */
type Selectors = string | RegExp | InText | readonly (Path | InText)[];

/** The key at which a row holds its name, or a function that gives the name of a row. */
// biome-ignore lint/suspicious/noExplicitAny: the row's type is not known, and `(user) => user.name` should compile.
export type NameBy = string | ((row: any) => string | number | bigint);

type SharedOptions = Pick<MatchOptions, 'ignoreOrder' | 'only' | 'except' | 'json' | 'transform'>;

/** What `stable` hides. The options that it shares with the matchers mean the same here. */
export interface StableOptions extends SharedOptions {
  /** A value at these paths becomes its type, as `'<Date>'`. `null` and `undefined` stay. */
  mask?: Selectors | undefined;
  /** For each label, the paths of its ids. An id becomes `'<label>'`, or `'<label#1>'` if it occurs again. */
  ids?: Readonly<Record<string, Selectors | undefined>> | undefined;
  /** For a label of `ids`, what names the rows at its first path. An id then becomes `'<user:Ada>'`. */
  nameBy?: Readonly<Record<string, NameBy | undefined>> | undefined;
  /** An instance of your own class keeps the name of that class. */
  strict?: boolean | undefined;
}

/** The setting at the end of a path of `ids`. */
export interface IdSetting {
  readonly label: string;
  /** It is set at the first path of a label that `nameBy` lists. */
  readonly nameBy: NameBy | undefined;
}

/** The paths of `mask` and `ids` travel in the scope, as other paths do. These are the settings at their ends. */
export const hidingAt = (scope: Scope): { mask?: true; ids?: IdSetting } => scope.settings as object;

/** An `inText` with the label of its ids. One from `mask` has no label. */
export interface TextRule {
  readonly selector: InText;
  readonly label: string | undefined;
}

export interface CompiledOptions {
  /** The scope at the root of the value. */
  readonly scope: Scope;
  readonly onlyPaths: readonly Cursor[];
  /** Of two rules whose matches overlap, the earlier one wins. */
  readonly textRules: readonly TextRule[];
}

const listOf = (selectors: Selectors | undefined = []): readonly (Path | InText)[] =>
  Array.isArray(selectors) ? selectors : [selectors as Path | InText];

const pathsAmong = (selectors: Selectors | undefined): Path[] =>
  [...listOf(selectors)].filter((selector): selector is Path => !isInText(selector));

const SELECTORS: Accepts = {
  words: `${PATHS.words}, where inText(…) counts as a path`,
  test: (value) => isPaths(pathsAmong(value as Selectors)),
};
const NAME_BY: Accepts = {
  words: 'a key or a function of the row',
  test: (value) => typeof value === 'string' || typeof value === 'function',
};

const { ignoreOrder, only, except, json, transform, strict } = MATCH_OPTIONS;
const STABLE_OPTIONS: Record<keyof StableOptions, Accepts> = {
  ignoreOrder,
  only,
  except,
  json,
  transform,
  strict,
  mask: SELECTORS,
  ids: { words: "an object of paths by label, as { user: ['users.id', 'orders.userId'] }", test: isPlainObject },
  nameBy: { words: "an object of keys by label, as { user: 'name' }", test: isPlainObject },
};

/** Where two paths end at one place, the first one counts. */
const keepEarlier = (earlier: unknown, later: unknown): unknown => earlier ?? later;

function compileHidingPath(option: 'mask' | 'ids', path: Path, setting: true | IdSetting): Cursor {
  const rules = { extent: 'here', isNeverDropped: true } as const;
  return compilePath('stable', path, { option, rules, setting, combine: keepEarlier, group: STABLE_OPTIONS });
}

function textRulesOf(selectors: Selectors | undefined, label?: string): TextRule[] {
  return listOf(selectors).flatMap((selector) => (isInText(selector) ? { selector, label } : []));
}

/** The entries of an option that goes by label. One that holds `undefined` is not set. */
function checkedByLabel<T>(option: string, byLabel: Record<string, T | undefined>, accepts: Accepts): Map<string, T> {
  const entries = Object.entries(byLabel).filter((entry): entry is [string, T] => entry[1] !== undefined);
  for (const [label, value] of entries)
    checkArgument('stable', `the label ${brief(label)} in ${option}`, value, accepts);
  return new Map(entries);
}

function checkNamedLabel(label: string, ids: ReadonlyMap<string, Selectors>): void {
  if (pathsAmong(ids.get(label)).length > 0) return;
  throw usageError(
    ids.has(label)
      ? `stable: nameBy has the label ${brief(label)}, but ids gives it no path to the rows that hold the names. Add one, as 'users.id'.`
      : `stable: nameBy has the label ${brief(label)}, which ids lacks.${didYouMean(label, ids.keys()) || ' Give its paths in ids.'}`,
  );
}

export function compileStableOptions(options: StableOptions | undefined): CompiledOptions {
  const { mask, ids = {}, nameBy = {}, ...shared } = checkOptions('stable', options, STABLE_OPTIONS);
  const idsByLabel = checkedByLabel('ids', ids, SELECTORS);
  const namesByLabel = checkedByLabel('nameBy', nameBy, NAME_BY);
  for (const label of namesByLabel.keys()) checkNamedLabel(label, idsByLabel);

  const idPaths = [...idsByLabel].flatMap(([label, selectors]) =>
    pathsAmong(selectors).map((path, at) =>
      compileHidingPath('ids', path, { label, nameBy: at === 0 ? namesByLabel.get(label) : undefined }),
    ),
  );
  const maskPaths = pathsAmong(mask).map((path) => compileHidingPath('mask', path, true));
  const patch = compileOptions('stable', shared, {});
  return {
    scope: startComparison({ testers: [] })
      .with(patch)
      .with({ cursors: [...idPaths, ...maskPaths] }),
    onlyPaths: patch.cursors?.filter(({ origin }) => origin.rules.selects) ?? [],
    textRules: [
      ...[...idsByLabel].flatMap(([label, selectors]) => textRulesOf(selectors, label)),
      ...textRulesOf(mask),
    ],
  };
}
