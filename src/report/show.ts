import {
  type AnyMap,
  type AsymmetricMatcher,
  classOf,
  escapeCharacter,
  escapeText,
  type Fields,
  GETTER_THREW,
  hasFixedView,
  isAsymmetric,
  isIterator,
  isObject,
  isoStringOf,
  isPlainObject,
  JSON_KEY,
  type LeafView,
  type List,
  type ListView,
  MISSING,
  ownKeys,
  quote,
  type RecordView,
  RULE,
  TEXT_KEY,
  textOf,
  type View,
  viewOf,
  wasRead,
} from '../core/index.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { inReadingOrder, keysNamedBy, namedItems } from './named-keys.js';

/** With less room than this, a container is not opened. That also ends getters that make objects without end. */
const MIN_ROOM = 12;
/** One part may take this much room, or its equal share if that is more, so that a long part does not hide the rest. */
const PART_ROOM = 400;
/** The same for a key that the test named, where other named keys follow it. */
const NAMED_PART_ROOM = 40;
/** A test that names more keys than this spells out whole rows, of which the first keys are as good as any. */
const MAX_SHARING_KEYS = 5;
const MAX_TEXT_LENGTH = 80;
/** The limits for a cyclic value that does not fit. */
const GRAPH = { depth: 2, room: 400 };
const METHOD_KEYS: unknown[] = [JSON_KEY, TEXT_KEY, 'utcOffset()'];

/** Where the printer is. */
interface Context {
  /** The objects that are being printed, by which a cycle is noticed. */
  readonly above: readonly object[];
  /** What the test expects here, if the value is a received one. */
  readonly expected?: readonly unknown[] | undefined;
  readonly cycles: Cycles;
}

/** Entities that refer to each other would fill any room, so a value that has a cycle is printed again, less deeply. */
interface Cycles {
  isFound: boolean;
  /** How many objects, one inside the other, are opened. Arrays do not count. */
  readonly maxDepth: number;
}

export function clip(text: string, room: number): string {
  return text.length > room ? `${text.slice(0, room).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Text that a user or a library wrote, as one escaped line of bounded length. */
export function plainText(text: string, room = 300): string {
  return clip(escapeText(text.slice(0, room + 1)), room);
}

/** `1,200 items` */
export function count(amount: number, noun = ''): string {
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return noun === '' ? digits : `${digits} ${noun}${amount === 1 ? '' : 's'}`;
}

function isIdentifier(key: unknown): key is string {
  return typeof key === 'string' && key.length <= 80 && /^[A-Za-z_$][\w$]*$/.test(key);
}

/** Quotes a text. In a word with a loose accent, or a Cyrillic or Greek letter among Latin ones, those are escaped. */
export function showText(text: string): string {
  const quoted = quote(text);
  if (!/[^ -~]/.test(quoted)) return quoted;
  const isDisguised = (word: string): boolean =>
    word !== word.normalize() ||
    /[a-z][\u0400-\u04ff\u03bf]|[\u0400-\u04ff\u03bf][a-z]/i.test(word.replace(/\\./g, ' '));
  return quoted.replace(/[^ ]+/g, (word) => (isDisguised(word) ? word.replace(/[^ -~]/gu, escapeCharacter) : word));
}

/**
 * Prints any value as one line of about `room` characters, with its type showing, and never throws. For a received
 * value, give what it was compared with as `expected`, so that the keys that the test named are printed first.
 */
export function show(value: unknown, room = 100, expected?: unknown): string {
  const context = { above: [], expected: expected === undefined ? undefined : [expected] };
  const cycles = { isFound: false, maxDepth: Number.POSITIVE_INFINITY };
  const text = print(value, room, { ...context, cycles });
  if (!cycles.isFound || !text.includes('…')) return text;
  return print(value, Math.min(room, GRAPH.room), { ...context, cycles: { ...cycles, maxDepth: GRAPH.depth } });
}

/** Whether a key needs no quotes. A comparison keeps the result of a method under a key such as `toJSON()`. */
export const isBareKey = (key: unknown): key is string => isIdentifier(key) || METHOD_KEYS.includes(key);

export const showKey = (key: unknown): string => (isBareKey(key) ? key : show(key, 40));

export const classNameOf = (view: View): string => plainText(view.name ?? classOf(view.value as object).name, 40);

/** Printing must not use up an iterator that the comparison left alone. */
export const isUnreadIterator = (value: unknown): boolean =>
  isIterator(value) && !hasFixedView(value) && !wasRead(value);

/** An error as its name and message. Anything can be thrown. */
export function showError(error: unknown): string {
  try {
    if (viewOf(error).family === 'Error') return plainText(`${(error as Error).name}: ${(error as Error).message}`);
  } catch {
    // Then it is shown as any other value is.
  }
  return show(error, 200);
}

function print(value: unknown, room: number, context: Context): string {
  const { above, cycles } = context;
  try {
    if (!isObject(value)) return printPrimitive(value, Math.max(room, 40));
    if (!above.includes(value)) return printObject(value, room, { ...context, above: [...above, value] });
    cycles.isFound = true;
    return '[Circular]';
  } catch {
    return '[unreadable]';
  }
}

function printPrimitive(value: unknown, room: number): string {
  if (value === MISSING) return 'nothing';
  if (value === GETTER_THREW) return '[threw]';
  switch (typeof value) {
    case 'string': {
      const text = showText(value.slice(0, room));
      return value.length > room || text.length > 2 * room ? `${clip(text.slice(0, -1), room)}"` : text;
    }
    case 'bigint':
      return `${clip(String(value), room)}n`;
    case 'function':
      return `[Function ${plainText(String(value.name), 40) || '(anonymous)'}]`;
    default:
      return Object.is(value, -0) ? '-0' : plainText(String(value), room);
  }
}

/** Joins as many parts as fit, and counts the others. The first `named` parts share the room between them. */
function join(length: number, room: number, printAt: (at: number, room: number) => string, named = 0): string {
  let text = '';
  for (let at = 0; at < length; at++) {
    const left = room - text.length - 4;
    if (left < MIN_ROOM) return at === 0 ? '…' : `${text}, … ${count(length - at)} more`;
    const share =
      at < named - 1 && named <= MAX_SHARING_KEYS
        ? Math.max(left / (named - at), NAMED_PART_ROOM)
        : Math.max(left / (length - at), PART_ROOM);
    text += `${at === 0 ? '' : ', '}${printAt(at, Math.min(left, Math.floor(share)))}`;
  }
  return text;
}

function printItems(items: List, room: number, context: Context): string {
  const { expected } = context;
  const printItem = (at: number, left: number): string =>
    print(items[at], left, { ...context, expected: expected && namedItems(expected, at) });
  return `[${join(items.length, room, printItem)}]`;
}

/** Prints `keys` of `fields`, which hold what there is to see of `value`. */
function printFields(value: object, fields: object, keys: PropertyKey[], room: number, context: Context): string {
  const { above, expected, cycles } = context;
  if (above.filter((each) => !Array.isArray(each)).length > cycles.maxDepth) return '{…}';
  const named = keysNamedBy(expected ?? []);
  // A plain object that the test itself wrote keeps its order.
  const ordered = expected || !isPlainObject(value) ? inReadingOrder(value, fields, keys, named.keys()) : keys;
  const printField = (at: number, left: number): string => {
    const key = ordered[at];
    const name = showKey(key);
    try {
      const field = ((keys.includes(key) ? fields : value) as Fields)[key];
      return `${name}: ${print(field, left - name.length, { ...context, expected: named.get(key) })}`;
    } catch {
      return `${name}: [unreadable]`;
    }
  };
  const namedCount = ordered.filter((key) => named.has(key)).length;
  return ordered.length === 0 ? '{}' : `{ ${join(ordered.length, room, printField, namedCount)} }`;
}

function printEntries(entries: AnyMap, room: number, context: Context): string {
  const { expected } = context;
  const named: Map<unknown, unknown[]> = keysNamedBy(expected ?? []);
  const keys = [...new Set([...[...named.keys()].filter((key) => entries.has(key)), ...entries.keys()])];
  const printEntry = (at: number, left: number): string => {
    const value = print(entries.get(keys[at]), left / 2, { ...context, expected: named.get(keys[at]) });
    return `${print(keys[at], left / 2, { ...context, expected: undefined })} => ${value}`;
  };
  return keys.length === 0 ? '{}' : `{ ${join(keys.length, room, printEntry)} }`;
}

function printMatcher(matcher: AsymmetricMatcher, room: number, context: Context): string {
  const rule = matcher[RULE];
  if (rule !== undefined) {
    const { name, args } = rule;
    if (args === undefined) return plainText(name, 120);
    const given = args.slice(0, Math.max(args.findLastIndex((argument) => argument !== undefined) + 1, 0));
    const printArgument = (at: number, left: number): string => {
      const argument = given[at];
      return typeof argument === 'function' && argument.name
        ? plainText(String(argument.name), 40)
        : print(argument, left, { ...context, expected: undefined });
    };
    return `${name}(${join(given.length, room - name.length, printArgument)})`;
  }
  const { toAsymmetricMatcher, sample } = matcher as { toAsymmetricMatcher?: unknown; sample?: unknown };
  if (typeof toAsymmetricMatcher === 'function')
    return plainText(String(toAsymmetricMatcher.call(matcher)), Math.max(room, 40));
  const name = plainText(String(matcher), 60).replace('[object Object]', 'an asymmetric matcher');
  return sample === undefined
    ? name
    : `${name} ${print(sample, room - name.length, { ...context, expected: undefined })}`;
}

function printObject(value: object, room: number, context: Context): string {
  if (isAsymmetric(value)) return printMatcher(value, room, context);
  const view = viewOf(value);
  const name = classNameOf(view);
  const left = room - name.length;
  switch (view.kind) {
    case 'leaf':
      return printLeaf(view, name, room, context);
    case 'list':
      return printList(view, name, room, context);
    case 'binary':
    case 'set':
      return `${name} ${printItems(view.items(), left, context)}`;
    case 'map':
      return `${name} ${printEntries(view.entries(), left, context)}`;
    case 'opaque':
      return `${name} {…}`;
    case 'record':
      return printRecord(view, name, room, context);
  }
}

function printList(view: ListView, name: string, room: number, context: Context): string {
  const value = view.value as object;
  if (isUnreadIterator(value)) return `${name} […]`;
  const prefix = name === 'Array' ? '' : `${name} `;
  const items = view.isOnlyForYield ? prefix : `${prefix}${printItems(view.items(), room - prefix.length, context)} `;
  // Listing the keys of a long array is slow, and they would not fit anyway.
  const fields = items.includes('…') ? undefined : view.fields?.();
  // An iterable often keeps its items under a key of its own, which need not be printed twice.
  const isStore = (key: PropertyKey): boolean =>
    !view.isArray && !view.isOnlyForYield && isObject((fields as Fields)[key]);
  const keys = fields ? ownKeys(fields).filter((key) => typeof key === 'string' && !isStore(key)) : [];
  return keys.length === 0
    ? items.trimEnd()
    : items + printFields(value, fields as object, keys, room - items.length, context);
}

function printLeaf(view: LeafView, name: string, room: number, context: Context): string {
  const { content } = view;
  const left = room - name.length;
  switch (view.type) {
    case 'decimal': {
      const words = [...view.labels.values()].filter((label) => typeof label === 'string');
      return `${name}(${plainText([view.text, ...words].join(' '), Math.max(left, 40))})`;
    }
    case 'date':
      return `Date(${isoStringOf(content as number) ?? 'invalid'})`;
    case 'regexp':
      return plainText(content as string, Math.max(room, 40));
    case 'node':
      return `${name}(${print((content as Fields).outerHTML ?? (content as Fields).textContent, left, context)})`;
    case 'primitive':
    case 'boxed':
    case 'scalar':
      return `${name}(${print(content, left, context)})`;
  }
}

function printRecord(view: RecordView, name: string, room: number, context: Context): string {
  const value = view.value as object;
  const left = room - name.length;
  if (view.isUnread || (view.isMadeOfGetters && left < MIN_ROOM)) return `${name} {…}`;
  const fields = (view.isMadeOfGetters ? orNothing(view.fields) : view.fields()) as Fields | undefined;
  // Where a getter throws, they are read one by one, so that it hides no other.
  if (fields === undefined) return `${name} ${printFields(value, value, [...classOf(value).getters], left, context)}`;
  if (view.family === 'Error') {
    const others = ownKeys(fields).filter((key) => key !== 'name' && key !== 'message');
    const start = `${plainText(String(fields.name), 40)}(${print(fields.message, left, context)})`;
    return others.length === 0 ? start : `${start} ${printFields(value, fields, others, room - start.length, context)}`;
  }
  if (isPlainObject(value)) return printFields(value, fields, ownKeys(fields), room, context);
  const isAskedForKeys = keysNamedBy(context.expected ?? []).size > 0;
  const text = isAskedForKeys ? undefined : shortTextOf(view);
  return text ? `${name}(${text})` : `${name} ${printFields(value, fields, ownKeys(fields), left, context)}`;
}

/** A value object, such as an ObjectId, reads better as its text than as its internals. */
function shortTextOf(view: View): string | undefined {
  const text = textOf(view);
  // The text of some models is all their fields, and those read better as fields.
  if (text === undefined || (!view.isWhole && (text.length > MAX_TEXT_LENGTH || /^\[object |\n/.test(text))))
    return undefined;
  return plainText(text, MAX_TEXT_LENGTH);
}
