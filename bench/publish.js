// Writes figures into the documentation, between `<!-- figures: name -->` and `<!-- end -->`.
import assert from 'node:assert';
import { readFileSync, writeFileSync } from 'node:fs';

const PAGES = ['docs/performance.md', 'docs/contributing/benchmark.md', 'docs/contributing/snapshots.md'];

export const rounded = (value) => value.toLocaleString('en', { maximumSignificantDigits: value < 100 ? 2 : 3 });

export function table(head, rows) {
  const alignment = head.map((_, at) => (at === 0 ? '---' : '---:'));
  return [head, alignment, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function publish(name, text) {
  const place = new RegExp(`(?<=<!-- figures: ${name} -->\n)[^]*?(?=<!-- end -->)`);
  const page = PAGES.find((each) => place.test(readFileSync(each, 'utf8')));
  assert.ok(page, `No page has a place for the figures "${name}".`);
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(place, () => `\n${text}\n\n`),
  );
  console.log(`\n${name}, in ${page}\n\n${text}`);
}
