// Reads the manual: its pages, and their code blocks and tables.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];

const FENCED = /^( *)(`{3,}|~{3,})(.*)\n([\s\S]*?)^\1\2$/gm;

export const read = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

/** A page without its code blocks. */
export const proseOf = (page) => read(page).replace(FENCED, '');

/** Each fenced block, with the offsets of its code in the page. */
export function blocksOf(page) {
  const text = read(page);
  return Array.from(text.matchAll(FENCED), ({ 0: whole, 3: language, 4: code, index }) => {
    const start = index + whole.indexOf('\n') + 1;
    return { language, code, start, end: start + code.length, line: text.slice(0, index).split('\n').length };
  });
}

/** Each table, as its header and its rows of cells. */
export function tablesOf(page) {
  const cellsOf = (line) =>
    line
      .slice(1, -1)
      .split('|')
      .map((cell) => cell.trim());
  return (proseOf(page).match(/(^\|.*\|\n)+/gm) ?? []).map((table) => {
    const [header, , ...rows] = table.trim().split('\n').map(cellsOf);
    return { header, rows };
  });
}
