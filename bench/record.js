import { appendFileSync } from 'node:fs';

export function record(figure) {
  appendFileSync(process.env.FIGURES, `${JSON.stringify(figure)}\n`);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
