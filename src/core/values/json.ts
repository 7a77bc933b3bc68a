import { hasMethod } from './guards.js';

export function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return hasMethod(value, 'toJSON');
}

const datePrototype = Date.prototype;
const { toJSON: dateToJson, toISOString, getTime } = datePrototype;

/** A time as an ISO string, or null if it is invalid. A spy on `Date` or on its methods does not change it. */
export function isoStringOf(time: number): string | null {
  return Number.isNaN(time) ? null : toISOString.call(new Date(time));
}

/** What `JSON.stringify` puts in the place of a value, which may be a bigint that was given a toJSON. */
export function toJson(value: unknown): unknown {
  const holder: unknown = typeof value === 'bigint' ? Object(value) : value;
  if (!hasToJson(holder)) return value;
  // A Date's own toJSON calls toISOString, which tests often replace.
  const isSpiedOn = holder.toJSON === dateToJson && datePrototype.toISOString !== toISOString;
  return isSpiedOn ? isoStringOf(getTime.call(holder)) : holder.toJSON.call(value);
}
