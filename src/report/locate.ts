import { isObject, type List, ownKeys } from '../core/values/guards.js';
import { MISSING, readKey, readOwn } from '../core/values/keys.js';
import { OBJECT } from '../core/values/view.js';
import { isBareRecord, viewOf } from '../core/values/view-of.js';
import { type Place, placesOf } from '../diagnose/differences/place.js';
import { ID_KEYS } from '../diagnose/leftovers/identity.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { count, isIdentifier, shortFormOf, show } from './show.js';

const NEIGHBOURS = 50;
const MOST_ROWS = 5_000;
const MOST_STEPS = 12;

function labelOf(item: unknown, key: PropertyKey): string | undefined {
  const value = isObject(item) ? readKey(viewOf(item), key) : MISSING;
  if (isObject(value)) return shortFormOf(viewOf(value));
  const isShort =
    typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && value.length <= 60);
  return isShort ? show(value) : undefined;
}

/** Whether no other row has the same primitive under this key, as far as a label is worth looking. */
function isRare(item: unknown, key: PropertyKey, list: List): boolean {
  const value = readKey(viewOf(item), key);
  let holders = 0;
  for (let at = 0; at < Math.min(list.length, MOST_ROWS) && holders < 2; at++) {
    const row = list[at];
    if (isObject(row) && isBareRecord(row) && readOwn(row, key) === value) holders++;
  }
  return holders < 2;
}

function identifyingField(item: unknown, list: List): string {
  const { family, isWhole } = viewOf(item);
  if (family !== OBJECT && !isWhole) return '';
  const neighbours = Array.prototype.slice.call(list, 0, NEIGHBOURS).filter((other) => other !== item);
  const others =
    neighbours.length > 0
      ? ownKeys(item as object)
          .filter(isIdentifier)
          .slice(0, 20)
      : [];
  for (const key of [...ID_KEYS, ...others]) {
    const label = labelOf(item, key);
    if (label === undefined) continue;
    if (key === 'id' || (neighbours.every((other) => labelOf(other, key) !== label) && isRare(item, key, list)))
      return ` (${key}: ${label})`;
  }
  return '';
}

/** ` (id: 1042)`: a field that tells an item from its neighbours, if it has one. */
export function identify(item: unknown, list: List = []): string {
  return orNothing(() => identifyingField(item, list)) ?? '';
}

function keyStep(key: unknown): string {
  return isIdentifier(key) ? `.${key}` : `[${show(key, 60)}]`;
}

/** `.tags[0]` */
export function pathOfKeys(keys: readonly unknown[]): string {
  return keys.map(keyStep).join('');
}

function joinSteps(places: Place[], step: (place: Place) => string): string {
  if (places.length <= MOST_STEPS) return places.map(step).join('');
  const [start, end] = [places.slice(0, 4), places.slice(-6)].map((part) => part.map(step).join(''));
  return `${start} …${count(places.length - 10)} more steps… ${end}`;
}

/** `.items[2].price`, from the root or from a place above. */
export function pathOf(place: Place, from?: Place): string {
  return joinSteps(placesOf(place, from), ({ key, item }) => (item ? `[${key}]` : keyStep(key)));
}

/** `.items[].price` */
export function columnOf(place: Place, from?: Place): string {
  return joinSteps(placesOf(place, from), ({ key, item }) => (item ? '[]' : keyStep(key)));
}

/** `received[4] (id: "user-4").posts[2]` */
export function receivedAt(place: Place): string {
  const step = ({ key, item, received }: Place): string =>
    item ? `[${key}]${identify(received, item.list?.received)}` : keyStep(key);
  return `received${joinSteps(placesOf(place), step)}`;
}

/** `expected[1].posts[0]` */
export function expectedAt(place: Place): string {
  return `expected${joinSteps(placesOf(place), ({ key, item }) => (item ? `[${item.expectedAt ?? ''}]` : keyStep(key)))}`;
}
