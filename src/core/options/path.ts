import { usageError } from '../errors/errors.js';
import { escapeText } from '../errors/escape.js';
import { isRegExp } from '../values/containers.js';
import { brief } from './arguments.js';

/**
 * A path has one of three forms:
 * - A string joins keys with dots, and leaves out the positions in lists.
 * - An array gives the keys literally. A RegExp in it stands for one key.
 * - A RegExp alone selects every key in which it finds a match, at any depth.
 *
 * @example
 * const paths: Path[] = ['author.name', 'items[].id', '**.id', ['a.b', 'c'], /At$/];
 */
export type Path = string | RegExp | readonly (string | symbol | RegExp)[];

/** One path, or an array of them. */
export type Paths = string | RegExp | readonly Path[];

/** `item` is `[]`, `any` is `*`, `deep` is `**`. */
type Step =
  | { readonly type: 'key'; readonly key: string | symbol }
  | { readonly type: 'regexp'; readonly regexp: RegExp }
  | { readonly type: 'item' | 'any' | 'deep' };

/** What the paths of one option mean. */
export interface PathRules {
  /** Whether the setting holds just at the end of the path, or below it too. */
  readonly extent: 'here' | 'below';
  /** The option is about keys, so a path cannot end at the items of a list or at the value itself. */
  readonly endsInKey?: true;
  /** Whatever the paths do not lead to is left out. They may not hold `**`, so that a misspelt key can be reported. */
  readonly selects?: true;
  /** No patch drops these paths. `mask` and `ids` need that, to hide values inside instances where options stop. */
  readonly isNeverDropped?: true;
}

/** The option that gave a path, and what it sets at its end. */
export interface PathOrigin {
  readonly option: string;
  readonly rules: PathRules;
  readonly setting: unknown;
  /** Merges the setting with the one that holds at the end of the path already. Without it, this setting wins. */
  combine?(earlier: unknown, later: unknown): unknown;
  /** It is the same object for paths that were given together, which tells one `only` from another. */
  readonly group: object;
  readonly path: Path | undefined;
}

/** A position in a path, with the step that comes next. A path is compiled once, to a linked list of cursors. */
export type Cursor =
  | { readonly origin: PathOrigin; readonly step: undefined; readonly next: undefined }
  | { readonly origin: PathOrigin; readonly step: Step; readonly next: Cursor };

/** The key that stands for any position in a list. */
export const POSITION: unique symbol = Symbol.for('expect-unordered.position');

/** Names a path for an error message, as in `path "a.b" in only`. */
export function describePath({ path, option }: PathOrigin): string {
  return `path ${Array.isArray(path) ? escapeText(`[${path.map(brief).join(', ')}]`) : brief(path)} in ${option}`;
}

function parseSegment(segment: string, refuse: (advice: string) => never): Step[] {
  const bracket = segment.search(/[[\]]/);
  const name = bracket < 0 ? segment : segment.slice(0, bracket);
  const positions = segment.slice(name.length).replaceAll('[*]', '[]');
  if (segment === '') refuse('has an empty step. Join keys with single dots');
  if (/\[\d+\]/.test(positions))
    refuse('has a numbered position. Write [] for every item, or assert on that item alone');
  if (positions.replaceAll('[]', '') !== '')
    refuse("is malformed. Give keys with brackets literally, as [['a[b]', 'c']]");
  const steps = Array.from({ length: positions.length / 2 }, (): Step => ({ type: 'item' }));
  if (name === '') return steps;
  return [name === '*' ? { type: 'any' } : name === '**' ? { type: 'deep' } : { type: 'key', key: name }, ...steps];
}

// A RegExp is copied, so that testing a key leaves the user's lastIndex alone.
const stepOf = (key: string | symbol | RegExp): Step =>
  isRegExp(key) ? { type: 'regexp', regexp: new RegExp(key) } : { type: 'key', key };

function parse(caller: string, path: Path, origin: PathOrigin): Step[] {
  const { selects, endsInKey } = origin.rules;
  const refuse = (advice: string): never => {
    throw usageError(`${caller}: the ${describePath(origin)} ${advice}.`);
  };
  if (isRegExp(path)) {
    if (selects) refuse(`would reach any depth. For the keys of one object, write [[${brief(path)}]]`);
    return [{ type: 'deep' }, stepOf(path)];
  }
  if (typeof path !== 'string') {
    const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'symbol' || isRegExp(key);
    if (path.length === 0 || ![...path].every(isKey))
      refuse('must list one or more string or symbol keys or RegExps, and no positions');
    return path.map(stepOf);
  }
  const steps = path
    .split('.')
    .flatMap((segment) => parseSegment(segment, refuse))
    .filter(({ type }, at, all) => type !== 'deep' || all[at - 1]?.type !== 'deep');
  if (selects && steps.some(({ type }) => type === 'deep')) refuse('has **. Spell out each path to compare');
  if (endsInKey && steps.every(({ type }) => type === 'deep'))
    refuse("would ignore everything. End it in a key, as '**.id'");
  if (endsInKey && steps.at(-1)?.type === 'item') {
    refuse("ends in []. End it in a key, as 'items' or 'items[].id'");
  }
  return steps;
}

/** Without a path, the cursor is at its end already: it selects the whole value. */
export function compilePath(caller: string, path: Path | undefined, given: Omit<PathOrigin, 'path'>): Cursor {
  const origin = { ...given, path };
  const steps = path === undefined ? [] : parse(caller, path, origin);
  return steps.reduceRight<Cursor>((next, step) => ({ origin, step, next }), {
    origin,
    step: undefined,
    next: undefined,
  });
}

/** A `**` may stand for no step at all, so this adds the cursor after each one. Of two equal cursors, the last stays. */
export function expandDeep(cursors: readonly Cursor[]): Cursor[] {
  if (cursors.length === 0) return [];
  const all = cursors.flatMap((cursor) => (cursor.step?.type === 'deep' ? [cursor, cursor.next as Cursor] : [cursor]));
  return [...new Set(all.reverse())].reverse();
}

/** Whether a cursor is at its end, and stays there however deep the walk goes. */
export function holdsBelow({ step, origin }: Cursor): boolean {
  return step === undefined && (origin.rules.extent === 'below' || origin.path === undefined);
}

const lowerCase = (key: unknown): unknown => (typeof key === 'string' ? key.toLowerCase() : key);

function follow(cursor: Cursor, key: unknown, ignoresCase: boolean): Cursor | undefined {
  if (cursor.step === undefined) return holdsBelow(cursor) ? cursor : undefined;
  const { step, next } = cursor;
  switch (step.type) {
    case 'deep':
      return cursor;
    case 'any':
      return next;
    case 'item':
      return key === POSITION ? next : undefined;
    case 'regexp': {
      if (typeof key !== 'string') return key === POSITION ? cursor : undefined;
      const { regexp } = step;
      return key.search(ignoresCase && !regexp.ignoreCase ? new RegExp(regexp, `${regexp.flags}i`) : regexp) >= 0
        ? next
        : undefined;
    }
    case 'key':
      if (key === POSITION) return cursor;
      return key === step.key || (ignoresCase && lowerCase(key) === lowerCase(step.key)) ? next : undefined;
  }
}

/** Moves the cursors past a key or a POSITION, and drops those whose paths do not lead there. */
export function advance(cursors: readonly Cursor[], key: unknown, ignoresCase = false): Cursor[] {
  return expandDeep(cursors.flatMap((cursor) => follow(cursor, key, ignoresCase) ?? []));
}

/** The keys that these paths name next. */
export function namedKeys(cursors: readonly Cursor[]): PropertyKey[] {
  return [...new Set(cursors.flatMap(({ step }) => (step?.type === 'key' ? [step.key] : [])))];
}
