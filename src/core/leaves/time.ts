// Instants under a duration.
import { type Constraint, nearConstraint, type Reader, through } from '../comparison/constraint.js';
import type { Scope } from '../comparison/scope.js';
import type { Settings } from '../options/patch.js';
import { isWithin } from '../options/tolerance.js';
import { isSameClass } from '../values/classes.js';
import { isObject } from '../values/guards.js';
import { timeOf, timeOfView } from '../values/instant.js';
import type { View } from '../values/view.js';
import { eitherRule, type LeafRule, type RuleMaker } from './leaf-rule.js';
import { normaliseWhitespace, textRule } from './text.js';

export const timeOfValue: Reader<undefined, number | undefined> = (value, _, run) => timeOfView(run.views.of(value));

const tidied = (value: unknown, whitespace: Settings['whitespace']): unknown =>
  typeof value === 'string' ? normaliseWhitespace(value, whitespace) : value;

const timeUnder = (view: View, whitespace: Settings['whitespace']): number | undefined =>
  typeof view.value === 'string' ? timeOf(tidied(view.value, whitespace)) : timeOfView(view);

function isSameType(a: View, b: View): boolean {
  if (!isObject(a.value) || !isObject(b.value)) return typeof a.value === typeof b.value;
  return (a.family === 'Date' && b.family === 'Date') || isSameClass(a.value, b.value);
}

/** Gives no verdict unless a duration is in force, and both are instants of the same type. */
export function isCloseInTime(received: View, expected: View, { settings }: Scope): boolean | undefined {
  const { within, whitespace } = settings;
  if (within?.duration === undefined || !isSameType(received, expected)) return undefined;
  const expectedTime = timeUnder(expected, whitespace);
  const time = expectedTime === undefined ? undefined : timeUnder(received, whitespace);
  return time === undefined ? undefined : isWithin(time, expectedTime as number, within.duration);
}

/** Fits what `isCloseInTime` accepts. */
export function instantConstraint(expected: View, { settings }: Scope): Constraint | undefined {
  const { within, whitespace } = settings;
  const duration = within?.duration;
  const time = duration === undefined ? undefined : timeUnder(expected, whitespace);
  if (time === undefined) return undefined;
  const constraint = nearConstraint(timeOfValue, time, duration as number);
  return whitespace === undefined ? constraint : through(tidied, whitespace, () => constraint);
}

export const durationRule: RuleMaker = (expected, scope) => {
  const constraint = instantConstraint(expected, scope);
  if (constraint === undefined) return undefined;
  const rule: LeafRule = {
    matches: (received) => isCloseInTime(received, expected, scope) === true,
    constraint: () => constraint,
    tolerance: `${scope.settings.within?.duration}ms`,
  };
  // A string that equals this one as text may be no instant.
  const byText = textRule(expected, scope);
  return byText === undefined ? rule : eitherRule(rule, byText);
};
