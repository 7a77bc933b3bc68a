// Recognises expected items that are built alike, such as a thousand rows of `{ id: anyUuid() }`. They match the same
// values, so a search that has failed for one need not be repeated for the others.
//
// Verdicts rest on this. An object that is not known to be safe gets an id of its own, which only costs time.
import { RULE, type Rule, ruleOf } from '../comparison/rule.js';
import type { Run } from '../comparison/run.js';
import { type Fields, isObject, type List } from '../values/guards.js';
import { timeOfDate } from '../values/instant.js';
import { isBareDate, isBareRecord } from '../values/view-of.js';

const { getPrototypeOf, is, prototype: objectPrototype } = Object;
const { ownKeys } = Reflect;
const arrayPrototype = Array.prototype;
const regExpPrototype = RegExp.prototype;

const MAX_STRUCTURE_DEPTH = 20;
/** A Map takes -0 for 0, and a comparison does not. */
const NEGATIVE_ZERO = Symbol('-0');
/** The runners' own asymmetric matchers, which keep all their state in their properties. */
const BUILT_IN_MATCHER = /^(Any|Anything|CloseTo|String(Containing|Matching)|(Array|Object)Containing)$/;

function contentsOfRule({ name, madeBy, args, signature }: Rule): List | undefined {
  // An argument that is an object may have changed since the pattern read it.
  const values = signature ?? (args?.some(isObject) ? undefined : args);
  return values && [RULE, name, madeBy, ...values];
}

const propertiesOf = (value: object): unknown[] =>
  ownKeys(value).flatMap((key) => [key, objectPrototype.propertyIsEnumerable.call(value, key), (value as Fields)[key]]);

/** All that decides what an expected object matches, apart from its prototype. Undefined if that is not known. */
function contentsOf(value: object): List | undefined {
  const rule = ruleOf(value);
  if (rule !== undefined) return contentsOfRule(rule);
  const prototype = getPrototypeOf(value);
  if (isBareDate(value)) return [timeOfDate(value), ...propertiesOf(value)];
  if (prototype === regExpPrototype) return [`${value}`, ...propertiesOf(value)];
  const isData = prototype === arrayPrototype || (prototype === objectPrototype && isBareRecord(value));
  const isBuiltInMatcher = '$$typeof' in value && BUILT_IN_MATCHER.test(prototype?.constructor?.name);
  return isData || isBuiltInMatcher ? propertiesOf(value) : undefined;
}

/** The ids that `run.idOf` gives count up from zero, so those of structures count down from -1. */
class StructureIds {
  private readonly byObject = new Map<object, number>();
  private readonly byContents = new Map<string, number>();

  constructor(private readonly run: Run) {}

  of(value: unknown, depth: number): number {
    const { run, byObject, byContents } = this;
    if (!isObject(value)) return run.idOf(is(value, -0) ? NEGATIVE_ZERO : value);
    const known = byObject.get(value);
    if (known !== undefined) return known;
    // An object stands for itself until its contents are read, which ends cycles.
    byObject.set(value, run.idOf(value));
    try {
      const contents = depth < MAX_STRUCTURE_DEPTH ? contentsOf(value) : undefined;
      if (contents !== undefined) {
        const text = `${run.idOf(getPrototypeOf(value))}:${Array.from(contents, (part) => this.of(part, depth + 1))}`;
        if (!byContents.has(text)) byContents.set(text, -1 - byContents.size);
        byObject.set(value, byContents.get(text) as number);
      }
    } catch {
      // A getter threw. If a comparison reads it too, the error comes out there.
    }
    return byObject.get(value) as number;
  }
}

const idsByRun = new WeakMap<Run, StructureIds>();

/** Two expected values have the same id only if they match the same values, as long as no custom tester has a say. */
export function structureIdOf(expected: unknown, run: Run): number {
  const ids = idsByRun.get(run) ?? new StructureIds(run);
  idsByRun.set(run, ids);
  return ids.of(expected, 0);
}
