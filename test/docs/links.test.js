import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { PAGES, proseOf, ROOT, read } from './pages.js';

const linksOf = (page) =>
  Array.from(proseOf(page).matchAll(/\]\(([^)\s]+)\)/g), ([, link]) => link).filter((link) => !/^[a-z]+:/.test(link));

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path === '' ? page : posix.join(posix.dirname(page), path);
  return existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(PAGES)('the relative links of %s resolve', (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('the README or CONTRIBUTING.md links to every page', () => {
  expect(['README.md', 'CONTRIBUTING.md', ...linksOf('README.md'), ...linksOf('CONTRIBUTING.md')]).toEqual(
    expect.arrayContaining(PAGES),
  );
});

test('the pages in the package link only to files in the package', () => {
  const shipped = ['README.md', 'LICENSE', ...JSON.parse(read('package.json')).files];
  const isShipped = (path) => shipped.some((name) => path === name || path.startsWith(`${name}/`));
  const targets = PAGES.filter(isShipped).flatMap((page) =>
    linksOf(page).map((link) => posix.join(posix.dirname(page), link.split('#')[0] || posix.basename(page))),
  );
  expect(targets.filter((path) => !isShipped(path))).toEqual([]);
});

test('CONTRIBUTING.md names only paths that exist', () => {
  const paths = proseOf('CONTRIBUTING.md').match(/(?<=`)(src|test|examples|\.ci)\/[^`]*(?=`)/g);
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test('the manual names only scripts that exist', () => {
  const named = PAGES.flatMap((page) => read(page).match(/(?<=npm run )[\w:-]+/g) ?? []);
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(expect.arrayContaining(named));
});
