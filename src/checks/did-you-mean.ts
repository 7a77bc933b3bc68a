import { quote } from '../core/index.js';

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

/** Returns a sentence that suggests the name closest to a misspelt one. If none is close, it returns ''. */
export function didYouMean(wrong: string, names: Iterable<string>): string {
  let best: string | undefined;
  let limit = wrong.length > 3 ? 2 : 1;
  for (const name of names) {
    if (name.length > 60 || Math.abs(name.length - wrong.length) > limit) continue;
    const distance = editDistance(wrong.toLowerCase(), name.toLowerCase());
    if (distance <= limit) [best, limit] = [name, distance - 1];
  }
  return best === undefined ? '' : ` Did you mean ${quote(best)}?`;
}
