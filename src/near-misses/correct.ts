// Rewrites a forbidden item as it would be without its slips, to fit what the received items have at each place.
import {
  classOf,
  type Fields,
  type InnerValue,
  isAbsent,
  isAsymmetric,
  isObject,
  OBJECT,
  ownKeys,
  publicFieldsOf,
  ruleOf,
  type Scope,
  transformFor,
  type View,
} from '../core/index.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { FORMS } from '../diagnose/same-value.js';
import { pathOfKeys } from '../report/locate.js';
import { describeFreshFunction, ofSameClass, withSameSource } from './fresh-functions.js';
import { describeOtherType, formsToTry } from './other-type.js';
import { alreadyTransformed, anyAlternative, inScope, provided, WILDCARD, withPrivateStateOf } from './rules.js';
import { describeSpelling } from './spellings.js';
import { asPublicForm, describeUnknownKey, isWholeRow } from './stored-row.js';
import { ANY_POSITION, remembered, type Survey } from './survey.js';

/** Below this depth a forbidden item is taken as it is written. */
const MAX_LEVELS = 32;
/** From this depth on, an object is corrected once and not once for each place, since linked rows have no end of places. */
const LINKED_LEVEL = 4;
/** Each key that may be meant in two ways doubles the readings of its object. */
const MAX_READINGS = 256;

/** A value without its slips. Where it has none, there is no Correction. */
interface Correction {
  readonly expected: unknown;
  /** Whether it accepts other functions with the same source, which is a slip only within one class. */
  readonly loosensFunctions?: boolean;
}

/** One way to read an entry of a forbidden object: its key as it was meant, and the correction of its value. */
interface CorrectedEntry {
  readonly key: unknown;
  readonly value: unknown;
  readonly correction: Correction | undefined;
  readonly isRespelt: boolean;
}

/** A key that only the stored row has is left out. */
const LEFT_OUT = undefined;

/** What `partial(…)` holds. Every other pattern means exactly what it says. */
export function insidePartial(value: unknown, scope: Scope): InnerValue | undefined {
  const rule = ruleOf(value);
  return rule?.name === 'partial' && rule.madeBy === undefined ? rule.parts?.(scope)[0] : undefined;
}

function combined(expected: unknown, parts: readonly (Correction | undefined)[]): Correction {
  return { expected, loosensFunctions: parts.some((part) => part?.loosensFunctions) };
}

function eitherOf(corrections: readonly Correction[]): Correction | undefined {
  return corrections.length === 0
    ? undefined
    : combined(anyAlternative(corrections.map(({ expected }) => expected)), corrections);
}

export class Corrector {
  private readonly enclosing = new Set<unknown>();
  private readonly known = new Map<Survey | undefined, Map<unknown, Correction | undefined>>();

  /** `note` is given a sentence about each slip. It is for a survey of one item, for the message. */
  constructor(private readonly note?: (sentence: string | undefined) => void) {}

  /** `instance` is the nearest forbidden instance around the value, if some received value there is of its class. */
  correct(value: unknown, survey: Survey, instance?: object): Correction | undefined {
    const { scope, views } = survey;
    if (views.length === 0 || scope.ignored || scope.settings.strict) return undefined;
    if (typeof value === 'function') return instance && this.correctFunction(value, survey, instance);
    if (isAsymmetric(value)) {
      const part = insidePartial(value, scope);
      const inner = part && this.correct(part.expected, survey.under(part.scope), instance);
      return inner && { ...inner, expected: inScope((part as InnerValue).scope, inner.expected) };
    }
    const view = orNothing(() => scope.viewOfExpected(value));
    if (view === undefined) return undefined;
    const inside = isObject(view.value) ? this.correctOnce(value, view, survey, instance) : undefined;
    const inOtherForms = formsToTry(view, survey).map((form): Correction => {
      const other = survey.under(scope.with(FORMS[form]));
      const inner = form === 'json' ? this.correct(value, other, instance) : undefined;
      this.note?.(describeOtherType(value, survey, survey.keys.length > 0 ? ` at ${pathOfKeys(survey.keys)}` : ''));
      return { ...inner, expected: inScope(other.scope, inner ? inner.expected : value) };
    });
    return inOtherForms.length === 0 ? inside : eitherOf(inside ? [inside, ...inOtherForms] : inOtherForms);
  }

  private correctFunction(value: unknown, { views }: Survey, instance: object): Correction {
    if (this.note && !views.some((view) => view.value === value)) this.note(describeFreshFunction(instance));
    return { expected: withSameSource(value), loosensFunctions: true };
  }

  private correctOnce(value: unknown, view: View, survey: Survey, instance?: object): Correction | undefined {
    const level = this.enclosing.size;
    if (level > MAX_LEVELS || this.enclosing.has(value)) return undefined;
    const correctAnew = (): Correction | undefined => {
      this.enclosing.add(value);
      const correction = orNothing(() => this.correctInside(view, survey, instance));
      this.enclosing.delete(value);
      const transform = transformFor(value, survey.scope.settings.transform);
      return correction && transform && transform.Class === undefined
        ? { ...correction, expected: alreadyTransformed(correction.expected) }
        : correction;
    };
    if (level === 0) return correctAnew();
    const known = remembered(this.known, level < LINKED_LEVEL ? survey : undefined, () => new Map());
    return remembered(known, value, correctAnew);
  }

  /** A back reference leads to a value that is being corrected, so the copy leaves the comparing to that place. */
  private copyOf(value: unknown, correction: Correction | undefined): unknown {
    return correction ? correction.expected : this.enclosing.has(value) ? WILDCARD : value;
  }

  private correctInside(view: View, survey: Survey, outer?: object): Correction | undefined {
    if (view.family === 'Array' || view.family === 'Set') return this.correctItems(view, survey, outer);
    if (view.kind === 'map' && view.family === 'Map')
      return this.correctEntries([...view.entries()], survey, outer, (entries) => new Map(entries));
    if (view.kind !== 'record' || view.isSealed) return undefined;
    const [value, fields] = [view.value as object, publicFieldsOf(view) as Fields];
    const { identity } = classOf(value);
    const instance = identity !== OBJECT && survey.kinds.classes.has(identity) ? value : undefined;
    const entries = ownKeys(fields).map((key): [unknown, unknown] => [key, fields[key]]);
    const correction = this.correctEntries(entries, survey, instance ?? outer, (corrected) =>
      withPrivateStateOf(view, Object.fromEntries(corrected)),
    );
    if (instance === undefined || !correction?.loosensFunctions) return correction;
    return { ...correction, expected: ofSameClass(correction.expected, instance), loosensFunctions: false };
  }

  private correctItems(view: View, survey: Survey, instance?: object): Correction | undefined {
    const items = Array.from('items' in view ? view.items() : []);
    const isUnordered = view.kind === 'set' || survey.scope.unordered;
    const parts = items.map((item, at) =>
      this.correct(item, survey.position(isUnordered ? ANY_POSITION : at), instance),
    );
    if (!parts.some(Boolean)) return undefined;
    const copy = items.map((item, at) => this.copyOf(item, parts[at]));
    // Two items may have become one rule, which a Set would hold once.
    return combined(view.kind === 'set' ? new Set(copy.map((item) => provided(() => true, item))) : copy, parts);
  }

  private correctEntries(
    entries: readonly [unknown, unknown][],
    survey: Survey,
    instance: object | undefined,
    build: (entries: [unknown, unknown][]) => unknown,
  ): Correction | undefined {
    let readings: CorrectedEntry[][] = [[]];
    for (const [key, value] of entries) {
      const ways = this.readEntry(key, value, entries, survey, instance);
      if (ways.length === 1 && ways[0] !== LEFT_OUT) for (const reading of readings) reading.push(ways[0]);
      else
        readings = readings.flatMap((reading) => ways.map((way) => reading.concat(way ?? []))).slice(0, MAX_READINGS);
    }
    return eitherOf(
      readings.flatMap((reading) => this.correctionOf(reading, reading.length < entries.length, build) ?? []),
    );
  }

  /** An entry stands as it is, unless no received item has its key. Then the key is misspelt, or only a stored row has it. */
  private readEntry(
    key: unknown,
    value: unknown,
    all: readonly [unknown, unknown][],
    survey: Survey,
    instance?: object,
  ): (CorrectedEntry | typeof LEFT_OUT)[] {
    const readAs = (real: unknown): CorrectedEntry => {
      const correction = this.correct(value, survey.key(real), instance);
      return { key: real, value, correction, isRespelt: real !== key };
    };
    const { values, scope } = survey.key(key);
    const isExact = isAsymmetric(value) && insidePartial(value, scope)?.scope.settings.strict !== false;
    if (values.length > 0 || isExact || isObject(key) || scope.ignored || isAbsent(value, scope)) return [readAs(key)];
    const respelt = (typeof key === 'string' ? survey.spellings.of(key) : [])
      .filter((real) => !survey.key(real).scope.ignored && !all.some(([other]) => other === real))
      .map(readAs);
    this.note?.(describeKey(key, respelt, survey));
    const isItem = this.enclosing.size === 1;
    return isItem ? [...respelt, LEFT_OUT] : respelt;
  }

  private correctionOf(
    entries: readonly CorrectedEntry[],
    leavesKeysOut: boolean,
    build: (entries: [unknown, unknown][]) => unknown,
  ): Correction | undefined {
    const keys = entries.map(({ key }) => key);
    if (leavesKeysOut ? !isWholeRow(keys) : !entries.some((entry) => entry.isRespelt || entry.correction))
      return undefined;
    const copy = build(entries.map(({ key, value, correction }) => [key, this.copyOf(value, correction)]));
    return combined(
      leavesKeysOut ? asPublicForm(copy, keys) : copy,
      entries.map(({ correction }) => correction),
    );
  }
}

/** Says what is wrong with a key that the one surveyed item lacks. */
function describeKey(key: unknown, respelt: readonly CorrectedEntry[], survey: Survey): string {
  const nameOf = (last: unknown): string => pathOfKeys([...survey.keys, last]).replace(/^\./, '');
  const meant = respelt.find((entry) => {
    const { values, scope } = survey.key(entry.key);
    return scope.match(values[0], entry.correction?.expected ?? entry.value);
  });
  return meant ? describeSpelling(nameOf(key), nameOf(meant.key)) : describeUnknownKey(nameOf(key));
}
