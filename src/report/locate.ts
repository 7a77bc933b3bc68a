// Paths, as a message writes them.
import { type List, MISSING, nameOfMock } from '../core/index.js';
import { isArgument, itemKindOf, type Place, placesOf, type Side } from '../diagnose/differences/place.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { nameOfRow } from '../diagnose/row-name.js';
import { count, isBareKey, plainText, show } from './show.js';

/** Of a longer path, only the start and the end are printed. */
const STEPS = { max: 12, start: 4, end: 6 };

/** ` (id: 1042)`: a field that tells an item from the others in its list. `expected` is what it was compared with. */
export function identify(item: unknown, list: List = [], expected?: unknown): string {
  const name = orNothing(() => nameOfRow(item, list, expected));
  return name ? ` (${name.key}: ${show(name.value)})` : '';
}

/** The same for the received item at a place. */
export function identifyAt({ received, expected, item, parent }: Place): string {
  const list = item?.list;
  if (list === undefined)
    return identify(received, expected !== MISSING && Array.isArray(parent?.received) ? parent.received : [], expected);
  // An item without a partner is named as the first expected item would be.
  if (expected === MISSING) return identify(received, list.received, list.expected[0]);
  // Under `each`, the test states the same fields for every row, so those name none.
  return identify(received, list.received, item?.expectedAt === undefined ? undefined : expected);
}

/** ` of send`, if the value at this place is a mock that has a name. */
export function ofMock({ received }: Pick<Place, 'received'>): string {
  const name = typeof received === 'function' ? orNothing(() => nameOfMock(received)) : undefined;
  return typeof name === 'string' ? ` of ${plainText(name, 60)}` : '';
}

function keyStep(key: unknown): string {
  return isBareKey(key) ? `.${key}` : `[${show(key, 60)}]`;
}

/** `.tags[0]` */
export function pathOfKeys(keys: readonly unknown[]): string {
  return keys.map(keyStep).join('');
}

/** `[1]`, `, call 2 of send` or `, argument 2`. Without a position, it is the step to every item. */
function itemStep(list: Place, side: Side, position: number | undefined): string {
  const kind = itemKindOf(list);
  if (kind === 'item') return `[${position ?? ''}]`;
  const name = kind === 'call' && side === 'received' ? ofMock(list) : '';
  return position === undefined ? `, each ${kind}` : `, ${kind} ${count(position + 1)}${name}`;
}

function joinSteps(places: Place[], stepToItem: (place: Place, list: Place) => string): string {
  const step = (place: Place): string => {
    const parent = place.parent as Place;
    const text = place.item ? stepToItem(place, parent) : keyStep(place.key);
    return isArgument(parent) && !text.startsWith(',') ? `: ${text}` : text;
  };
  if (places.length <= STEPS.max) return places.map(step).join('');
  const [start, end] = [places.slice(0, STEPS.start), places.slice(-STEPS.end)].map((part) => part.map(step).join(''));
  return `${start} …${count(places.length - STEPS.start - STEPS.end)} more steps… ${end}`;
}

const withoutSeparator = (path: string): string => path.replace(/^[,:] /, '');

/** `.items[2].price` or `call 2, argument 1: .price`, from the root or from a place above. */
export function pathOf(place: Place, from?: Place): string {
  return withoutSeparator(
    joinSteps(placesOf(place, from), ({ key }, list) => itemStep(list, 'received', key as number)),
  );
}

/** `.items[].price` */
export function formatColumn(place: Place): string {
  const step = (at: Place, list: Place): string =>
    itemStep(list, 'received', isArgument(at) ? (at.key as number) : undefined);
  return withoutSeparator(joinSteps(placesOf(place), step).replace(/^, each call(?=,)/, ''));
}

/** `received[4] (id: "user-4").posts[2]`, or `call 2 of send, argument 1` */
export function receivedAt(place: Place): string {
  const step = (at: Place, list: Place): string =>
    itemStep(list, 'received', at.key as number) + (itemKindOf(list) === 'item' ? identifyAt(at) : '');
  return `received${joinSteps(placesOf(place), step)}`.replace(/^received, /, '');
}

/** `expected[1].posts[0]`, or `expected call 2`. With `position`, it is the path of that item of the list at `place`. */
export function expectedAt(place: Place, position?: number): string {
  const item = {
    parent: place,
    key: position,
    received: undefined,
    expected: undefined,
    item: { expectedAt: position },
  };
  const steps = joinSteps(placesOf(position === undefined ? place : item), (at, list) =>
    itemStep(list, 'expected', at.item?.expectedAt),
  );
  return `expected${steps}`.replace(/^expected, /, 'expected ');
}

/** The list at a place, as the subject of a sentence. */
export function listAt(place: Place): string {
  if (itemKindOf(place) !== 'call') return receivedAt(place);
  return `the calls${ofMock(place)}${place.parent ? ` at ${receivedAt(place)}` : ''}`;
}

/** `received[1]`, `expected call 2` or `argument 2`: an item of the list at this place, without the path to the list. */
export function itemIn(list: Place, side: Side, position: number): string {
  const kind = itemKindOf(list);
  if (kind === 'item') return `${side}[${position}]`;
  return `${side === 'expected' ? 'expected ' : ''}${kind} ${count(position + 1)}`;
}
