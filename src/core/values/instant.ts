import { classOf } from './classes.js';
import { isObject } from './guards.js';
import { hasToJson } from './json.js';
import { OBJECT, type View } from './view.js';

const { UTC } = Date;
const { getTime } = Date.prototype;
const toNumber = Number;
const isInvalid = Number.isNaN;

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/;
const FOUR_CENTURIES = 146_097 * 86_400_000;

/** The time of an ISO string in milliseconds. Date.parse would also take "room 1" and February 30. */
export function timeOfIsoString(text: string): number | undefined {
  const parts = ISO.exec(text);
  if (parts === null) return undefined;
  const at = (group: number): number => toNumber(parts[group] ?? 0);
  const [month, day, hour, minute, second] = [at(2), at(3), at(4), at(5), at(6)];
  if (month < 1 || month > 12 || day < 1 || hour > 23 || minute > 59 || second > 59) return undefined;
  if (at(9) > 23 || at(10) > 59) return undefined;
  // Date.UTC reads the years 0 to 99 as 1900 to 1999, and the calendar repeats every 400 years.
  const year = at(1) + 400;
  if (UTC(year, month - 1, day) >= UTC(year, month, 1)) return undefined;
  const offset = (parts[8] === '-' ? -1 : 1) * (at(9) * 60 + at(10));
  return UTC(year, month - 1, day, hour, minute - offset, second) - FOUR_CENTURIES + at(7) * 1000;
}

/** The time of what a toJSON gave. Temporal puts a zone or a calendar after it, in brackets. */
export function timeOfJsonText(text: string): number | undefined {
  return timeOfIsoString(text.endsWith(']') ? text.slice(0, text.indexOf('[')) : text);
}

/** The time that a Date holds, whatever a subclass or a spy makes of `getTime`. */
export function timeOfDate(date: object): number {
  try {
    return getTime.call(date);
  } catch {
    // A Proxy of a Date answers only through its own method.
    return (date as Date).getTime();
  }
}

function timeOfJson(value: object): number | undefined {
  try {
    const json = hasToJson(value) ? value.toJSON() : undefined;
    return typeof json === 'string' ? timeOfJsonText(json) : undefined;
  } catch {
    // Any object may be asked, and one that cannot be serialised is simply no instant.
    return undefined;
  }
}

const unlessInvalid = (time: number): number | undefined => (isInvalid(time) ? undefined : time);

/** The time of an instant: a valid Date, an ISO string, or an object whose toJSON gives one. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return timeOfIsoString(value);
  if (!isObject(value)) return undefined;
  return classOf(value).builtIns.includes('Date') ? unlessInvalid(timeOfDate(value)) : timeOfJson(value);
}

/** The same, without asking an instance again for what its view holds. */
export function timeOfView(view: View): number | undefined {
  if (view.kind === 'leaf' && view.type === 'date') return unlessInvalid(view.content as number);
  const json =
    view.kind === 'leaf' && view.type === 'scalar'
      ? view.content
      : view.kind === 'record' && view.isSealed
        ? view.text
        : undefined;
  if (typeof json === 'string') return timeOfJsonText(json);
  const wasAsked = view.isWhole || (view.family === OBJECT && classOf(view.value as object).hasMembers);
  return wasAsked ? undefined : timeOf(view.value);
}
