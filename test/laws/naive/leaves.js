import { areNear, fractionOf, isDecimal } from './amounts.js';
import { isOn, toleranceOf } from './scope.js';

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
  if (typeof a === 'bigint') return areNear([a, 1n], [b, 1n], tolerance);
  if (!Number.isFinite(a) || !Number.isFinite(b)) return Object.is(a, b);
  const limit = typeof tolerance === 'string' ? (Math.abs(b) * Number.parseFloat(tolerance)) / 100 : tolerance;
  return Math.abs(a - b) <= limit + Number.EPSILON * Math.max(Math.abs(a), Math.abs(b), limit);
}

/** The verdict on two amounts. There is none unless the expected value is one, under the options in force. */
export function matchesAmount(received, expected, scope) {
  const tolerance = toleranceOf(scope, 'distance');
  const isNumeric = isOn(scope, 'numeric');
  if (tolerance !== undefined && typeof received === 'number' && typeof expected === 'number')
    return isClose(received, expected, tolerance);
  if (!isNumeric && !isDecimal(expected) && typeof expected !== 'bigint') return undefined;
  const [actual, wanted] = [received, expected].map(fractionOf);
  if (wanted === undefined) return undefined;
  if (actual === undefined || (!isNumeric && received.constructor !== expected.constructor)) return false;
  if (isDecimal(received) && isDecimal(expected) && received.currency !== expected.currency) return false;
  return areNear(actual, wanted, tolerance);
}

export function isCloseInTime(received, expected, scope) {
  const duration = toleranceOf(scope, 'duration');
  if (duration === undefined || received?.constructor !== expected?.constructor) return false;
  return Math.abs(timeOf(received) - timeOf(expected)) <= millisecondsOf(duration);
}

export function tidy(value, { whitespace }) {
  if (typeof value !== 'string' || !whitespace) return value;
  if (whitespace === 'newlines') return value.replaceAll('\r\n', '\n').replaceAll('\r', '\n');
  return whitespace === 'trim' ? value.trim() : value.trim().split(/\s+/).join(' ');
}

export function folded(value, scope) {
  return typeof value === 'string' && isOn(scope, 'ignoreCase') ? value.toUpperCase().toLowerCase() : value;
}
