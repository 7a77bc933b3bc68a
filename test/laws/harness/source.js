import { inspect } from 'node:util';
import { isObject } from '../naive/leaves.js';
import { classOf, kindOf, meanings } from '../naive/match.js';

/** A value in full, close to the code that would make it. An object met again is `#n`, the nth that was opened. */
export function sourceOf(root) {
  const seen = new Map();
  const list = (items) => Array.from(items, print).join(', ');

  function fields(object) {
    const keys = Reflect.ownKeys(object).filter((key) => key !== 'stack');
    return `{${keys.map((key) => `${String(key)}: ${print(object[key])}`).join(', ')}}`;
  }

  function print(value) {
    if (typeof value === 'function') return value.name || String(value);
    if (!isObject(value)) return inspect(value);
    if (seen.has(value)) return `#${seen.get(value)}`;
    seen.set(value, seen.size);
    if (meanings.has(value)) return `${meanings.get(value).name}(${list(meanings.get(value).args)})`;
    const { name } = classOf(value);
    switch (kindOf(value)) {
      case 'Array':
        return `[${list(value)}]`;
      case 'object':
      case 'decimal':
      case 'sealed':
      case 'Error':
        return name === 'Object' ? fields(value) : `${name} ${fields(value)}`;
      case 'RegExp':
        return value.lastIndex === 0 ? `${value}` : `${value} at ${value.lastIndex}`;
      case 'Date':
      case 'Number':
      case 'String':
        return `new ${name}(${print(value.valueOf())})`;
      case 'keyless':
      case 'instant':
        return `new ${name}(${print(value.toJSON?.() ?? value.a)})`;
      default:
        return 'next' in value ? inspect(value) : `new ${name}([${list(value)}])`;
    }
  }

  return print(root);
}
