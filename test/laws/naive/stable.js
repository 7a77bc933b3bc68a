// The stored format for the tables of generators/related-tables.js, word for word as docs/contributing/snapshots.md
// defines it and with no regard for time. If the product and this file disagree, users' snapshots have changed.
import { DURATION, ID, idsIn, isUnorderedKey, labelOf } from '../generators/related-tables.js';

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function inTurn(a, b, compare = sign) {
  const signs = a.slice(0, b.length).map((item, at) => compare(item, b[at]));
  return signs.find((each) => each !== 0) ?? a.length - b.length;
}

const KINDS = ['null', 'string', 'id', 'text', 'array', 'object', 'dictionary'];

function treeOfString(string, names) {
  const idOf = (id) => ({ kind: 'id', text: labelOf(id), id, idName: names.get(id), parts: [] });
  const pieces = string.replace(DURATION, '<masked>').split(new RegExp(`(${ID.source})`));
  const parts = pieces.map((text, at) => (at % 2 === 1 ? idOf(text) : { kind: 'string', text, parts: [] }));
  if (parts.length === 1) return parts[0];
  return pieces[1] === string ? parts[1] : { kind: 'text', parts };
}

/** `names` holds the name of each id that has one. */
function treeOf(value, names, key) {
  if (value === null) return { kind: 'null', parts: [] };
  if (key?.endsWith('At')) return { kind: 'string', text: '<number>', parts: [] };
  if (typeof value === 'string') return treeOfString(value, names);
  if (Array.isArray(value))
    return { kind: 'array', isSorted: isUnorderedKey(key), parts: value.map((item) => treeOf(item, names)) };
  const keys = Object.keys(value).sort();
  const parts = keys.map((name) => treeOf(value[name], names, name));
  if (idsIn(keys).length === 0)
    return { kind: 'object', Class: value.constructor, parts: parts.map((part, at) => ({ ...part, name: keys[at] })) };
  const entries = keys.map((name, at) => ({ kind: 'array', parts: [treeOf(name, names), parts[at]] }));
  return { kind: 'dictionary', isSorted: true, parts: entries };
}

/** It sorts after every name. */
const NO_NAME = '~';

const byLooks = (a, b) =>
  KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
  sign(a.text, b.text) ||
  sign(a.idName ?? NO_NAME, b.idName ?? NO_NAME) ||
  inTurn(a.parts, b.parts, (x, y) => sign(x.name, y.name) || byLooks(x, y));

const nodesOf = (tree) => [tree, ...tree.parts.flatMap(nodesOf)];

const classNamesIn = (tree) => nodesOf(tree).map(({ Class = Object }) => (Class === Object ? '' : Class.name));
const byClassNames = (a, b) => inTurn(classNamesIn(a), classNamesIn(b));

function sortLists(tree, compare) {
  for (const node of nodesOf(tree).reverse()) if (node.isSorted) node.parts.sort(compare);
}

/** Cuts a list into classes, in the order of `compare`. */
function classesOf(vertices, compare) {
  const classes = [];
  for (const vertex of vertices.toSorted(compare)) {
    if (classes.length > 0 && compare(classes.at(-1)[0], vertex) === 0) classes.at(-1).push(vertex);
    else classes.push([vertex]);
  }
  return classes;
}

function firstClasses(root, numbered) {
  const ids = numbered.map((id) => ({ id, links: [] }));
  const rows = [];
  const addRow = (tree) => {
    const row = { tree, links: [] };
    const link = (other, node) => {
      const place = nodesOf(tree).indexOf(node);
      row.links.push({ to: other, place });
      other.links.push({ to: row, place });
    };
    const visit = (node) => {
      if (numbered.includes(node.id)) link(ids[numbered.indexOf(node.id)], node);
      for (const part of node.parts) {
        if (!node.isSorted) visit(part);
        else if (nodesOf(part).some(({ id }) => numbered.includes(id))) link(addRow(part), node);
      }
    };
    visit(tree);
    rows.push(row);
    return row;
  };
  addRow(root);
  return [
    ...classesOf(ids, (a, b) => sign(labelOf(a.id), labelOf(b.id))),
    ...classesOf(rows, (a, b) => byLooks(a.tree, b.tree)),
  ];
}

/** A vertex's links to the vertices that `numberOf` knows, as sorted pairs of that number and the place. */
const linksOf = (vertex, numberOf) =>
  vertex.links
    .map(({ to, place }) => [numberOf(to), place])
    .filter(([number]) => number >= 0)
    .sort(inTurn);

const classNumberIn = (classes) => (vertex) => classes.findIndex((members) => members.includes(vertex));

function refined(classes) {
  const END = [Number.POSITIVE_INFINITY];
  const links = (vertex) => [...linksOf(vertex, classNumberIn(classes)), END];
  const next = classes.flatMap((members) => classesOf(members, (a, b) => inTurn(links(a), links(b), inTurn)));
  return next.length === classes.length ? classes : refined(next);
}

function outlineOf(order, classes) {
  const links = order.flatMap((vertex) => linksOf(vertex, (to) => order.indexOf(to)).flat());
  return [order.length, ...order.map(classNumberIn(classes)), ...links];
}

function connectedParts(vertices) {
  if (vertices.length === 0) return [];
  const part = new Set([vertices[0]]);
  for (const { links } of part) for (const { to } of links) if (vertices.includes(to)) part.add(to);
  return [part, ...connectedParts(vertices.filter((vertex) => !part.has(vertex)))];
}

function orderOf(given) {
  const classes = refined(given);
  const byOutline = (a, b) => inTurn(outlineOf(a, classes), outlineOf(b, classes));
  const parts = connectedParts(classes.filter((members) => members.length > 1).flat());
  if (parts[0]?.size === classes.flat().length) {
    const [smallest] = classes.toSorted((a, b) => a.length - b.length);
    const withFirst = (first) =>
      classes.flatMap((members) => (members === smallest ? [[first], members.filter((v) => v !== first)] : [members]));
    return smallest.map((first) => orderOf(withFirst(first))).sort(byOutline)[0];
  }
  const within = (part) => classes.map((members) => members.filter((v) => part.has(v))).filter(({ length }) => length);
  const tied = parts.map((part) => orderOf(within(part))).sort(byOutline);
  return classes.flatMap((members) =>
    members.length === 1 ? members : tied.flat().filter((v) => members.includes(v)),
  );
}

export function naiveCopy(value) {
  const names = new Map(value.sites?.map(({ id, name }) => [id, name]));
  const tree = treeOf(value, names);
  const idsOf = (node) => nodesOf(node).flatMap(({ id }) => id ?? []);
  const all = idsOf(tree);
  const inKeys = nodesOf(tree)
    .filter(({ kind }) => kind === 'dictionary')
    .flatMap(({ parts }) => parts.flatMap((entry) => idsOf(entry.parts[0])));
  const repeated = all.filter((id, at) => all.indexOf(id) !== at);
  const numbered = [...new Set([...repeated, ...inKeys])].filter((id) => !names.has(id));

  sortLists(tree, (a, b) => byLooks(a, b) || byClassNames(a, b));
  const classes = refined(firstClasses(tree, numbered)).flatMap((members) =>
    classesOf(members, (a, b) => (a.tree ? byClassNames(a.tree, b.tree) : 0)),
  );
  const ranked = orderOf(classes).flatMap(({ id }) => id ?? []);
  const ranksIn = (node) => nodesOf(node).map(({ id }) => ranked.indexOf(id));
  sortLists(tree, (a, b) => byLooks(a, b) || inTurn(ranksIn(a), ranksIn(b)) || byClassNames(a, b));

  const appearing = [...new Set(idsOf(tree))].filter((id) => numbered.includes(id));
  const write = ({ kind, text, id, idName, Class, parts }) => {
    if (kind === 'array') return parts.map(write);
    if (kind === 'text') return parts.map(write).join('');
    if (kind === 'dictionary') return Object.fromEntries(parts.map(write).sort(([a], [b]) => sign(a, b)));
    if (kind === 'object') return Object.assign(new Class(), ...parts.map((part) => ({ [part.name]: write(part) })));
    if (kind !== 'id') return text ?? null;
    if (idName !== undefined) return `<${text}:${idName}>`;
    const number = appearing.filter((other) => labelOf(other) === text).indexOf(id) + 1;
    return number === 0 ? `<${text}>` : `<${text}#${number}>`;
  };
  return write(tree);
}
