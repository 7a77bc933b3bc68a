// Writes copies as the text of the frozen files.

/** A copy on one line, in its own order. The runners' printers sort keys, and change from one version to the next. */
export function print(value) {
  const list = (items) => Array.from(items, print).join(', ');
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  const type = Object.prototype.toString.call(value).slice(8, -1);
  const className = /^(Object|Array)$/.test(value.constructor?.name) ? '' : `${value.constructor?.name} `;
  if (type === 'Array') return `${className}[${list(value)}]`;
  if (type === 'Object')
    return `${className}{${Reflect.ownKeys(value)
      .map((key) => `${String(key)}: ${print(value[key])}`)
      .join(', ')}}`;
  if (Buffer.isBuffer(value)) return `Buffer(${list(value)})`;
  if (type === 'RegExp') return String(value);
  if (type === 'ArrayBuffer' || type === 'DataView') return `${type}(${list(new Uint8Array(value.buffer ?? value))})`;
  if (value.valueOf() !== value) return `${type}(${print(value.valueOf())})`;
  return `${type}(${Symbol.iterator in value ? list(value) : ''})`;
}

export const lines = (items) => items.map((item) => `${item}\n`).join('');
export const tables = (copy) =>
  lines(Object.entries(copy).flatMap(([name, rows]) => [name, ...rows.map((row) => `  ${print(row)}`)]));

/** One line for each key of an object. */
export const byName = (copy) => lines(Object.entries(copy).map(([name, part]) => `${name}: ${print(part)}`));
