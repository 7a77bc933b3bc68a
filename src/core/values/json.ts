import { type Fields, isObject } from './kind.js';

export function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return isObject(value) && typeof (value as Fields).toJSON === 'function';
}

export function toJson(value: unknown): unknown {
  return hasToJson(value) ? value.toJSON() : value;
}
