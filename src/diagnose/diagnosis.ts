// From the differences of a failure to the findings that its message prints.
import { type Difference, groupKeyOf, isUnpaired, subjectOf, totalOf } from './differences/difference.js';
import { differsByIdentityAlone } from './differences/identity-only.js';
import { isItem, type ListPairing, nearest, type Place, placesOf } from './differences/place.js';
import { type Cause, findCause, isExplainedBy } from './findings/cause.js';
import { findRemedies, type Remedy, type Retry } from './findings/option.js';
import { findScattered, type Scattered } from './findings/scattered.js';
import { findUnpairedItems, type UnpairedItems } from './findings/unpaired-items.js';
import { findWrongFields, type WrongFields } from './findings/wrong-fields.js';
import { groupBy } from './group-by.js';
import type { Explanation } from './judge.js';
import { orNothing } from './or-nothing.js';

/** What one paragraph of a message says. */
export type Finding = Cause | Scattered | WrongFields | UnpairedItems;

/** The differences that a message and an editor show. */
export interface RelevantDifferences {
  readonly differences: Difference[];
  /** How many they are, with those that were folded or only counted. */
  readonly total: number;
  /** How many were left out, because they are parts that match only themselves. */
  readonly identityOnly: number;
}

export interface Diagnosis extends RelevantDifferences, Pick<Explanation, 'doubt' | 'interruption' | 'isComplete'> {
  /** The outermost list, if every difference lies in the same one. */
  readonly commonList: { readonly list: ListPairing; readonly place: Place } | undefined;
  /** The most useful come first. Each is worked out when it is asked for, since a message has room for few. */
  readonly findings: Iterable<Finding>;
  readonly remedies: Remedy[];
  /** What patterns had to say about the assertion as a whole. */
  readonly notes: string[];
}

/** After this many wrong columns come the single rows, so that a row that is wrong in another way is not crowded out. */
const CAUSES_FIRST = 6;
/** After this many wrong items come the missing and the unexpected ones. */
const ITEMS_FIRST = 5;

export function relevantDifferences({ log }: Explanation): RelevantDifferences {
  const others = log.differences.filter((difference) => !differsByIdentityAlone(difference));
  const differences = others.length > 0 ? others : log.differences;
  const identityOnly = totalOf(log.differences) - totalOf(differences);
  return { differences, total: log.count - identityOnly, identityOnly };
}

function outermostListOf(difference: Difference): Diagnosis['commonList'] {
  const item = placesOf(difference.place).find(isItem);
  const list = item ? item.item?.list : difference.kind === 'missingItem' ? difference.list : undefined;
  return list && { list, place: item?.parent ?? difference.place };
}

function commonListOf(differences: readonly Difference[]): Diagnosis['commonList'] {
  const first = outermostListOf(differences[0]);
  return differences.every((each) => outermostListOf(each)?.list === first?.list) ? first : undefined;
}

function causesAmong(differences: readonly Difference[], areAllKnown: boolean): Cause[] {
  const groups = [...groupBy(differences, groupKeyOf).values()];
  const causes = groups.flatMap((group) => orNothing(() => findCause(group, areAllKnown)) ?? []);
  for (const cause of causes)
    cause.absorbed = (cause.instead && groups.find((group) => isExplainedBy(cause, group))) ?? [];
  const absorbed = new Set(causes.map((cause) => cause.absorbed));
  return causes.filter((cause) => !absorbed.has(cause.differences));
}

function* findingsOf(differences: readonly Difference[], areAllKnown: boolean): Generator<Finding> {
  const causes = causesAmong(differences, areAllKnown);
  const explained = new Set(causes.flatMap((cause) => [...cause.differences, ...cause.absorbed]));
  const rest = differences.filter((difference) => !explained.has(difference));
  const closestItemOf = ({ place }: Difference): Place | undefined => nearest(place, ({ item }) => !!item?.isClosest);
  const depthOf = (item: Place | undefined): number => (item ? placesOf(item).length : 0);
  const items = [
    ...groupBy(
      rest.filter((each) => !isUnpaired(each)),
      closestItemOf,
    ),
  ]
    .map(([item, group]) => ({ item, group, depth: depthOf(item) }))
    .sort((a, b) => a.depth - b.depth);
  const wrongFields = items.map(
    ({ item, group }) =>
      () =>
        findWrongFields(group, item, items.length),
  );
  const unpaired = [...groupBy(rest.filter(isUnpaired), subjectOf).values()]
    .flatMap((group) => [...groupBy(group, ({ kind }) => kind).values()])
    .map((group) => () => findUnpairedItems(group));

  yield* causes.slice(0, CAUSES_FIRST);
  const finders = [
    () => findScattered(rest),
    ...wrongFields.slice(0, ITEMS_FIRST),
    ...unpaired,
    ...wrongFields.slice(ITEMS_FIRST),
  ];
  for (const find of finders) {
    const finding = orNothing<Finding>(find);
    if (finding !== undefined) yield finding;
  }
  yield* causes.slice(CAUSES_FIRST);
}

/** Without `retry`, no option is tried. */
export function diagnose(explanation: Explanation, retry: Retry | undefined): Diagnosis {
  const { log, doubt, interruption, isComplete, hasSharedParts } = explanation;
  const relevant = relevantDifferences(explanation);
  const { differences, identityOnly } = relevant;
  return {
    ...relevant,
    doubt,
    interruption,
    isComplete,
    commonList: commonListOf(differences),
    findings: findingsOf(differences, isComplete && !hasSharedParts),
    remedies: identityOnly > 0 ? [] : (orNothing(() => findRemedies(differences, retry)) ?? []),
    notes: (log.notes ?? []).flatMap((note) => orNothing(note) ?? []),
  };
}
