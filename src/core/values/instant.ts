import { classOf } from './classes.js';

const { UTC } = Date;
const toNumber = Number;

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

/** The time of an object whose toJSON gives an ISO string. */
export function timeOfJson(value: object): number | undefined {
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== 'function') return undefined;
  try {
    const json: unknown = toJSON.call(value);
    return typeof json === 'string' ? timeOfIsoString(json) : undefined;
  } catch {
    // Any object may be asked, and one that cannot be serialised is simply no instant.
    return undefined;
  }
}

/** The time of an instant: a valid Date, an ISO string, or an object whose toJSON gives one. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return timeOfIsoString(value);
  if (typeof value !== 'object' || value === null) return undefined;
  if (!classOf(value).builtIns.includes('Date')) return timeOfJson(value);
  const time = (value as Date).getTime();
  return Number.isNaN(time) ? undefined : time;
}
