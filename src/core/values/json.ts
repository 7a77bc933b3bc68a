import { hasMethod } from './guards.js';

export function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return hasMethod(value, 'toJSON');
}

export function toJson(value: unknown): unknown {
  return hasToJson(value) ? value.toJSON() : value;
}
