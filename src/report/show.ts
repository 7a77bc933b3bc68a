import { type AsymmetricMatcher, isAsymmetric, RULE } from '../core/comparison/rule.js';
import { escapeCharacter, escapeText, quote } from '../core/errors/escape.js';
import { classOf } from '../core/values/classes.js';
import { isIterator, isPlainObject } from '../core/values/containers.js';
import { type AnyMap, type Fields, isObject, type List, ownKeys } from '../core/values/guards.js';
import { wasRead } from '../core/values/iterators.js';
import { MISSING } from '../core/values/keys.js';
import { type LeafView, type RecordView, textOf, type View } from '../core/values/view.js';
import { hasFixedView, viewOf } from '../core/values/view-of.js';

/** With less room than this, a container is not opened. That is also what ends cycles and endless getters. */
const LEAST_ROOM = 12;
/** One long part may take this much of a large room, and no more than its share beyond, so that later parts show too. */
const FAIR_SHARE = 400;
const LONGEST_TEXT = 80;

export function clip(text: string, room: number): string {
  return text.length > room ? `${text.slice(0, room).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Someone else's prose, as one bounded line. */
export function plainText(text: string, room = 300): string {
  return clip(escapeText(text.slice(0, room + 1)), room);
}

export function count(amount: number, noun = ''): string {
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return noun === '' ? digits : `${digits} ${noun}${amount === 1 ? '' : 's'}`;
}

export function isIdentifier(key: unknown): key is string {
  return typeof key === 'string' && key.length <= 80 && /^[A-Za-z_$][\w$]*$/.test(key);
}

/** Quoted text. A word that looks like another, by a loose accent or a stray Cyrillic or Greek letter, is spelt out. */
export function showText(text: string): string {
  const quoted = quote(text);
  if (!/[^ -~]/.test(quoted)) return quoted;
  const isDisguised = (word: string): boolean =>
    word !== word.normalize() ||
    /[a-z][\u0400-\u04ff\u03bf]|[\u0400-\u04ff\u03bf][a-z]/i.test(word.replace(/\\./g, ' '));
  return quoted.replace(/[^ ]+/g, (word) => (isDisguised(word) ? word.replace(/[^ -~]/gu, escapeCharacter) : word));
}

/** Any value as one line of about `room` characters, with its type showing. It never throws. */
export function show(value: unknown, room = 100): string {
  return print(value, room, []);
}

/** An error as its name and message. Anything can be thrown. */
export function showError(error: unknown): string {
  try {
    if (viewOf(error).family === 'Error') return plainText(`${(error as Error).name}: ${(error as Error).message}`);
  } catch {
    // Then it is shown as any other value is.
  }
  return show(error, 200);
}

function print(value: unknown, room: number, above: readonly object[]): string {
  try {
    if (!isObject(value)) return printPrimitive(value, Math.max(room, 40));
    return above.includes(value) ? '[Circular]' : printObject(value, room, [...above, value]);
  } catch {
    return '[unreadable]';
  }
}

function printPrimitive(value: unknown, room: number): string {
  if (value === MISSING) return 'nothing';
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

/** Joins as many parts as fit, and counts the others. */
function join(length: number, room: number, printAt: (at: number, room: number) => string): string {
  let text = '';
  for (let at = 0; at < length; at++) {
    const left = room - text.length - 4;
    if (left < LEAST_ROOM) return at === 0 ? '…' : `${text}, … ${count(length - at)} more`;
    text += `${at === 0 ? '' : ', '}${printAt(at, Math.min(left, Math.max(Math.floor(left / (length - at)), FAIR_SHARE)))}`;
  }
  return text;
}

function printItems(items: List, room: number, above: object[]): string {
  return `[${join(items.length, room, (at, left) => print(items[at], left, above))}]`;
}

function printFields(value: object, keys: readonly PropertyKey[], room: number, above: object[]): string {
  const printField = (at: number, left: number): string => {
    const key = keys[at];
    const name = isIdentifier(key) ? key : print(key, 40, above);
    try {
      return `${name}: ${print((value as Fields)[key], left - name.length, above)}`;
    } catch {
      return `${name}: [unreadable]`;
    }
  };
  return keys.length === 0 ? '{}' : `{ ${join(keys.length, room, printField)} }`;
}

function printEntries(entries: AnyMap, room: number, above: object[]): string {
  const items = [...entries];
  const printEntry = (at: number, left: number): string =>
    items[at].map((part) => print(part, left / 2, above)).join(' => ');
  return items.length === 0 ? '{}' : `{ ${join(items.length, room, printEntry)} }`;
}

function printMatcher(matcher: AsymmetricMatcher, room: number, above: object[]): string {
  const rule = matcher[RULE];
  if (rule !== undefined) {
    const { name, args } = rule;
    if (args === undefined) return plainText(name, 120);
    const given = args.slice(0, Math.max(args.findLastIndex((argument) => argument !== undefined) + 1, 0));
    const printArgument = (at: number, left: number): string => {
      const argument = given[at];
      return typeof argument === 'function' && argument.name
        ? plainText(String(argument.name), 40)
        : print(argument, left, above);
    };
    return `${name}(${join(given.length, room - name.length, printArgument)})`;
  }
  const { toAsymmetricMatcher, sample } = matcher as { toAsymmetricMatcher?: unknown; sample?: unknown };
  if (typeof toAsymmetricMatcher === 'function')
    return plainText(String(toAsymmetricMatcher.call(matcher)), Math.max(room, 40));
  const name = plainText(String(matcher), 60).replace('[object Object]', 'an asymmetric matcher');
  return sample === undefined ? name : `${name} ${print(sample, room - name.length, above)}`;
}

function printObject(value: object, room: number, above: object[]): string {
  if (isAsymmetric(value)) return printMatcher(value, room, above);
  const view = viewOf(value);
  const name = plainText(view.name ?? classOf(value).name, 40);
  const left = room - name.length;
  switch (view.kind) {
    case 'leaf':
      return printLeaf(view, name, room, above);
    case 'list':
      // Printing must not use up an iterator that the comparison left alone.
      if (isIterator(value) && !hasFixedView(value) && !wasRead(value)) return `${name} […]`;
      return name === 'Array'
        ? printItems(view.items(), room, above)
        : `${name} ${printItems(view.items(), left, above)}`;
    case 'binary':
    case 'set':
      return `${name} ${printItems(view.items(), left, above)}`;
    case 'map':
      return `${name} ${printEntries(view.entries(), left, above)}`;
    case 'opaque':
      return `${name} {…}`;
    case 'record':
      return printRecord(view, name, room, above);
  }
}

function printLeaf(view: LeafView, name: string, room: number, above: object[]): string {
  const { content } = view;
  const left = room - name.length;
  switch (view.type) {
    case 'decimal': {
      const words = [...view.labels.values()].filter((label) => typeof label === 'string');
      return `${name}(${plainText([view.text, ...words].join(' '), Math.max(left, 40))})`;
    }
    case 'date':
      return `Date(${new Date(content as number).toJSON() ?? 'invalid'})`;
    case 'regexp':
      return plainText(content as string, Math.max(room, 40));
    case 'node':
      return `${name}(${print((content as Fields).outerHTML ?? (content as Fields).textContent, left, above)})`;
    case 'primitive':
    case 'boxed':
    case 'scalar':
      return `${name}(${print(content, left, above)})`;
  }
}

function printRecord(view: RecordView, name: string, room: number, above: object[]): string {
  const value = view.value as object;
  const left = room - name.length;
  if (view.isMadeOfGetters) {
    // One by one, so that a getter that throws hides no other.
    return left < LEAST_ROOM ? `${name} {…}` : `${name} ${printFields(value, classOf(value).getters, left, above)}`;
  }
  const fields = view.fields() as Fields;
  if (view.family === 'Error') {
    const others = ownKeys(fields).filter((key) => key !== 'name' && key !== 'message');
    const start = `${plainText(String(fields.name), 40)}(${print(fields.message, left, above)})`;
    return others.length === 0 ? start : `${start} ${printFields(fields, others, room - start.length, above)}`;
  }
  if (isPlainObject(value)) return printFields(fields, ownKeys(fields), room, above);
  return shortFormOf(view) ?? `${name} ${printFields(fields, ownKeys(fields), left, above)}`;
}

/** A value object, such as a Decimal or an ObjectId, reads better as its text than as its internals. */
export function shortFormOf(view: View): string | undefined {
  const text = textOf(view);
  // Some models print all their fields, and those read better as fields.
  if (text === undefined || (!view.isWhole && (text.length > LONGEST_TEXT || /^\[object |\n/.test(text))))
    return undefined;
  return `${plainText(view.name ?? classOf(view.value as object).name, 40)}(${plainText(text, LONGEST_TEXT)})`;
}
