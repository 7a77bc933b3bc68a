import { toleranceOf } from './scope.js';

const MILLISECONDS = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 };
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/;

export const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);
export const isObject = (value) => typeof value === 'object' && value !== null;

export function millisecondsOf(duration) {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s|m|h|d)$/.exec(duration) ?? [];
  return amount * MILLISECONDS[unit];
}

export function timeOfText(text) {
  const parts = ISO.exec(text);
  if (!parts) return Number.NaN;
  const [, year, month, day, hour, minute, second, fraction, , zoneHour, zoneMinute] = parts.map(
    (part) => +(part ?? 0),
  );
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = date.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60;
  if (!exists || zoneHour > 23 || zoneMinute > 59) return Number.NaN;
  const zone = (parts[8] === '-' ? -1 : 1) * (zoneHour * 60 + zoneMinute);
  return date.getTime() + ((hour * 60 + minute - zone) * 60 + second + fraction) * 1000;
}

/** The time of an instant, or NaN. */
export function timeOf(value) {
  if (tagOf(value) === 'Date') return value.getTime();
  const text = isObject(value) && typeof value.toJSON === 'function' ? value.toJSON() : value;
  return typeof text === 'string' ? timeOfText(text) : Number.NaN;
}

export function isClose(a, b, tolerance) {
  if (typeof a === 'bigint') return (a > b ? a - b : b - a) <= tolerance;
  if (!Number.isFinite(a) || !Number.isFinite(b)) return Object.is(a, b);
  return Math.abs(a - b) <= tolerance + Number.EPSILON * Math.max(Math.abs(a), Math.abs(b), tolerance);
}

export function isTolerated(received, expected, scope) {
  if (scope.within.length === 0 || typeof received !== typeof expected) return false;
  if (typeof expected === 'number' || typeof expected === 'bigint') {
    const tolerance = toleranceOf(scope, 'number');
    return tolerance !== undefined && isClose(received, expected, tolerance);
  }
  const duration = toleranceOf(scope, 'string');
  if (duration === undefined || received?.constructor !== expected?.constructor) return false;
  return Math.abs(timeOf(received) - timeOf(expected)) <= millisecondsOf(duration);
}

export function tidy(value, { whitespace }) {
  if (typeof value !== 'string' || !whitespace) return value;
  return whitespace === 'trim' ? value.trim() : value.trim().split(/\s+/).join(' ');
}
