import { isPlainObject } from '../core/values/containers.js';
import type { Difference } from '../diagnose/differences/difference.js';
import type { Place } from '../diagnose/differences/place.js';
import { findMoved, type MissingKey, otherKeysOf, readAbove, topOf } from '../diagnose/findings/missing-key.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { pathOf, pathOfKeys } from './locate.js';
import { show } from './show.js';

const ROOM = 220;
/** What a failed call leaves in place of its data. Among many keys, these are not the ones to be cut off. */
const TELLING = /err|message|reason|fail|detail/i;

/** What the object holds instead of a key, unless those keys are told as unexpected. */
export function formatHolder(difference: MissingKey, told: readonly Difference[], from: Place | undefined): string[] {
  const holder = difference.place.parent as Place;
  const beside = told.filter(({ place }) => place.parent === holder);
  if (beside.findLast(({ kind }) => kind === 'missingKey') !== difference) return [];
  if (beside.some(({ kind }) => kind === 'unexpectedKey')) return [];
  const value = readAbove(difference, holder.received);
  const path = pathOf(holder, from) || (from === undefined ? 'received' : 'the item');
  if (!isPlainObject(value)) return [`${path} is ${show(value, ROOM)}`];
  const isTelling = (key: unknown): number => Number(TELLING.test(String(key)));
  const keys = otherKeysOf(difference).sort((a, b) => isTelling(b) - isTelling(a));
  const others = Object.fromEntries(keys.map((key) => [key, readAbove(difference, value, [key])]));
  if (keys.length > 0) return [`${path} holds instead ${show(others, ROOM)}`];
  return Reflect.ownKeys(value).length === 0 ? [`${path} is {}`] : [];
}

/** The lines that follow a missing key. */
export function formatInstead(difference: Difference, told: readonly Difference[], from: Place | undefined): string[] {
  if (difference.kind !== 'missingKey' || difference.place.parent === undefined) return [];
  const top = topOf(difference);
  const moved = orNothing(() => findMoved(difference, top));
  return [
    ...(moved ? [`it is found at ${pathOf(top, from) + pathOfKeys(moved) || 'the top'}`] : []),
    ...(orNothing(() => formatHolder(difference, told, from)) ?? []),
  ].map((line) => `  ${line}`);
}
