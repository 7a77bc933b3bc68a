// The options that would each make an assertion pass. One is named only after the whole assertion has passed with it.
import { compileOptions, isPlainObject, ruleOf, type Scope } from '../../core/index.js';
import { type Difference, unfold } from '../differences/difference.js';
import { itemKindOf, nearest, placesOf } from '../differences/place.js';
import { recompare } from '../recompare.js';
import { gapOf, isNoise } from './noise.js';

/** An option's name and value. */
export type Setting = readonly [name: string, value: unknown];

/** The failed assertion, which can be made again. */
export interface Retry {
  readonly options: Readonly<Record<string, unknown>>;
  /** The steps that the comparison has taken so far. */
  readonly steps: number;
  /** It is also false if the matcher refuses the option, or if the budget for retries is used up. */
  passesWith(setting?: Setting): boolean;
}

/** What would remove some or all of the differences. */
export interface Remedy {
  /** An option with which the whole assertion passes. Without one, some lists differ only in their order. */
  readonly setting?: Setting;
  /** The differences that it is sure to remove, so that a message may say where they are. */
  readonly removes: readonly Difference[];
}

/** Up to this many steps, trying every option is cheaper than choosing some. */
const SMALL_COMPARISON = 2_000;
/** An item looks for a partner among this many leftovers. With more, an option may go unnamed. */
const MAX_SCREENED = 50_000;
const MAX_PATHS = 3;
const MAX_OPTIONS_NAMED = 2;
/** The tolerance that is tried for numbers that were not paired, and so have no known gap. */
const USUAL_NOISE = 1e-9;
const TAKES_PATHS = ['ignoreOrder', 'nullAsAbsent', 'numeric', 'ignoreCase'];
/** Differences of this kind are exactly what the option forgives. */
const FORGIVEN: Record<string, Difference['kind']> = { deep: 'order', ignoreOrder: 'order', partial: 'unexpectedKey' };

/** The paths at which things differ, if they are few and can be written with dots. */
function pathsOf(differences: readonly Difference[]): string[] | undefined {
  const paths = new Set<string>();
  for (const { place } of differences) {
    const keys = placesOf(place).flatMap(({ key, item }) => (item ? [] : [key]));
    if (keys.length === 0 || !keys.every((key) => typeof key === 'string' && /^[\w$ -]{1,30}$/.test(key)))
      return undefined;
    if (paths.add(keys.join('.')).size > MAX_PATHS) return undefined;
  }
  return [...paths];
}

/** Values for `within`: the power of ten that covers the rounding noise, added to the tolerances that were given. */
function tolerancesFor(differences: readonly Difference[], given: unknown): unknown[] {
  const all = unfold(differences) ?? differences;
  const gap = all.reduce((largest, each) => (isNoise(each) ? Math.max(largest, gapOf(each)) : largest), 0);
  const hasUnpaired = differences.some(({ kind }) => kind === 'missingItem' || kind === 'unexpectedItem');
  const distances = gap > 0 ? [Number(`1e${Math.ceil(Math.log10(gap))}`)] : [];
  if (hasUnpaired && gap < USUAL_NOISE) distances.push(USUAL_NOISE);
  return distances.map((distance) => {
    if (given === undefined || typeof given === 'number') return distance;
    return isPlainObject(given) ? { '**': distance, ...given } : { '**': given, '**.*': distance };
  });
}

/** The same option at just the paths where things differ, if it takes paths. */
function atPaths([name]: Setting, differences: readonly Difference[], { options }: Retry): Setting[] {
  const given = options[name] || [];
  const found = TAKES_PATHS.includes(name) && given !== true ? pathsOf(differences) : undefined;
  const paths = found ? [given, found].flat() : [];
  return paths.length === 0 ? [] : [[name, paths.length === 1 ? paths[0] : paths]];
}

/** For each option, its settings from the narrowest to the widest. An option that the test switched off is left out. */
function candidatesFor(differences: readonly Difference[], { options }: Retry): Setting[][] {
  const candidates: Setting[][] = [
    ['deep', 'ignoreOrder'].map((name) => [name, true]),
    ...['nullAsAbsent', 'partial', 'numeric', 'json', 'ignoreCase'].map((name): Setting[] => [[name, true]]),
    ['newlines', 'trim', 'squish'].map((value) => ['whitespace', value]),
    tolerancesFor(differences, options.within).map((value) => ['within', value]),
  ];
  return candidates.filter((settings) => settings.length > 0 && settings.every(([name]) => options[name] !== false));
}

/**
 * A cheap test for a large list, which rules out most options without comparing the whole list again. Under the
 * option, the item of this difference must match one of the leftovers. Only those leftovers are tried that it matches
 * under all the options at once.
 */
function screenFor(difference: Difference, widest: Setting[]): ((setting: Setting) => boolean) | undefined {
  const item = placesOf(difference.place).find((place) => place.item !== undefined);
  const list = item ? item.item?.list : difference.kind === 'missingItem' ? difference.list : undefined;
  if (list?.scope === undefined || list.unmatched === undefined) return undefined;
  const { scope, unmatched } = list;
  const under = (settings: Setting[]): Scope => scope.with(compileOptions('', Object.fromEntries(settings), {}));
  const isUnexpected = item === difference.place && difference.kind === 'unexpectedItem';
  const own = isUnexpected ? item.received : (item ?? difference).expected;
  const matcherUnder = (settings: Setting[]): ((other: unknown) => boolean) => {
    const inner = under(settings);
    return (other) => (isUnexpected ? inner.match(own, other) : inner.match(other, own));
  };
  const side = isUnexpected ? 'expected' : 'received';
  const leftovers = unmatched[side].slice(0, MAX_SCREENED).map((at) => list[side][at]);
  const others = recompare(scope, () => leftovers.filter(matcherUnder(widest)));
  if (others === undefined) return undefined;
  if (item && !isUnexpected) others.unshift(item.received);
  return (setting) => recompare(scope, () => others.some(matcherUnder([setting]))) !== false;
}

function passingSettings(differences: readonly Difference[], retry: Retry): Setting[] {
  const candidates = candidatesFor(differences, retry);
  const widest = candidates.map((settings) => settings.at(-1) as Setting);
  const mayPass = retry.steps > SMALL_COMPARISON ? screenFor(differences[0], widest) : undefined;
  const passing: Setting[] = [];
  for (const [at, settings] of candidates.entries()) {
    if (passing.length === MAX_OPTIONS_NAMED || mayPass?.(widest[at]) === false) continue;
    if (!retry.passesWith(widest[at])) continue;
    const narrower = [...settings.slice(0, -1), ...atPaths(widest[at], differences, retry)];
    passing.push(narrower.find((setting) => retry.passesWith(setting)) ?? widest[at]);
  }
  // A predicate that gives another answer each time may pass with any option, and with none.
  return passing.length > 0 && retry.passesWith() ? [] : passing;
}

/** Whether `strict` is what made the assertion fail. An option that got around it would undo what the test asked for. */
function failsByStrict(differences: readonly Difference[], retry: Retry): boolean {
  if (retry.options.strict === true) return retry.passesWith(['strict', false]);
  // Here a pattern has switched it on, which a retry cannot change. It adds classes and undefined keys to what counts.
  return differences.some(
    (each) =>
      (each.kind === 'unexpectedKey' && each.received === undefined) ||
      (each.kind === 'missingKey' && each.expected === undefined && each.scope?.settings.strict) ||
      (each.kind === 'type' && each.scope.settings.strict && typeof each.received === 'object'),
  );
}

/** Whether a list is in the wrong order, and the test did not ask for that order by `ordered`, `exact` or an option. */
function mayBeInAnyOrder({ kind, place }: Difference, retry: Retry | undefined): boolean {
  if (kind !== 'order' || !Array.isArray(place.expected) || itemKindOf(place) === 'argument') return false;
  const isExact = nearest(place, ({ expected }) => ruleOf(expected)?.name === 'exact') !== undefined;
  return !isExact && retry?.options.ignoreOrder !== false && retry?.options.deep !== false;
}

export function findRemedies(differences: readonly Difference[], retry: Retry | undefined): Remedy[] {
  const settings = retry ? passingSettings(differences, retry) : [];
  if (retry && settings.length > 0) {
    if (failsByStrict(differences, retry)) return [];
    return settings.map((setting) => {
      const [name, value] = setting;
      const isAtPaths = name !== 'whitespace' && (typeof value === 'string' || Array.isArray(value));
      const isSure = isAtPaths || differences.every(({ kind }) => kind === FORGIVEN[name]);
      return { setting, removes: isSure ? differences : [] };
    });
  }
  const reordered = differences.filter((difference) => mayBeInAnyOrder(difference, retry));
  return reordered.length > 0 ? [{ removes: reordered }] : [];
}
