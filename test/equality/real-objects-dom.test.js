import { JSDOM } from 'jsdom';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

const { document } = new JSDOM().window;
const node = (html) => Object.assign(document.createElement('div'), { innerHTML: html }).firstChild;

tellsApart('elements, by their children', (n) => node(`<p><b>${n}</b></p>`));
tellsApart(
  'by attributes in any order',
  (n) => node(`<p id="a" title="${n}"></p>`),
  (n) => node(`<p title="${n}" id="a"></p>`),
);
tellsApart('under partial', (n) => node(`<p>${n}</p>`), undefined, { partial: true });
tellsApart('text nodes', (n) => node(`${n}`));
tellsApart('elements that are iterable', (n) => node(`<select name="${n}"><option>a</option></select>`));
tellsApart(
  'read by a plain object',
  (n) => node(`<p>${n}</p>`),
  (n) => ({ textContent: `${n}` }),
  { partial: true },
);
table('nothing else', node('<p></p>'), { no: [node('<b></b>'), '<p></p>', {}, null] });
table('a framework may hang its own keys on a node', node('<p></p>'), {
  yes: [Object.assign(node('<p></p>'), { fiber: 1 })],
});

const items = () => node('<ul><li>a</li><li>b</li></ul>').childNodes;
passes('a NodeList is a list', (that) => that(items()).toMatchUnordered([node('<li>b</li>'), node('<li>a</li>')]));
fails('with a wrong node', (that) => that(items()).toContainAll([node('<li>c</li>')]));

passes('toChangeValue sees a change inside a node', (that) => {
  const list = node('<ul><li>a</li></ul>');
  that(() => list.firstChild.append('b')).toChangeValue(() => list);
});
fails('and none in an equal copy', (that) => that(() => {}).toChangeValue(() => node('<p>a</p>')));
