// The stored format for the tables of generators/related-tables.js, word for word as docs/snapshots.md defines it and
// with no regard for time. If the product and this file disagree, users' snapshots have changed.
import { idsIn, isUnorderedKey, labelOf } from '../generators/related-tables.js';

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function inTurn(a, b, compare = sign) {
  const signs = a.slice(0, b.length).map((item, at) => compare(item, b[at]));
  return signs.find((each) => each !== 0) ?? a.length - b.length;
}

const KINDS = ['null', 'string', 'id', 'array', 'object'];

function treeOf(value, key) {
  if (value === null) return { kind: 'null', parts: [] };
  if (key?.endsWith('At')) return { kind: 'string', text: '<number>', parts: [] };
  if (labelOf(value)) return { kind: 'id', text: labelOf(value), id: value, parts: [] };
  if (typeof value === 'string') return { kind: 'string', text: value, parts: [] };
  if (Array.isArray(value)) return { kind: 'array', isSorted: isUnorderedKey(key), parts: value.map((v) => treeOf(v)) };
  const names = Object.keys(value).sort();
  return { kind: 'object', parts: names.map((name) => ({ ...treeOf(value[name], name), name })) };
}

const byLooks = (a, b) =>
  KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
  sign(a.text, b.text) ||
  inTurn(a.parts, b.parts, (x, y) => sign(x.name, y.name) || byLooks(x, y));

const nodesOf = (tree) => [tree, ...tree.parts.flatMap(nodesOf)];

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

function firstClasses(root, repeated) {
  const ids = repeated.map((id) => ({ id, links: [] }));
  const rows = [];
  const addRow = (tree) => {
    const row = { tree, links: [] };
    const link = (other, node) => {
      const place = nodesOf(tree).indexOf(node);
      row.links.push({ to: other, place });
      other.links.push({ to: row, place });
    };
    const visit = (node) => {
      if (repeated.includes(node.id)) link(ids[repeated.indexOf(node.id)], node);
      for (const part of node.parts) {
        if (!node.isSorted) visit(part);
        else if (nodesOf(part).some(({ id }) => repeated.includes(id))) link(addRow(part), node);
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
  const all = idsIn(value);
  const repeated = [...new Set(all.filter((id, at) => all.indexOf(id) !== at))];
  const tree = treeOf(value);
  sortLists(tree, byLooks);
  const ranked = orderOf(firstClasses(tree, repeated)).flatMap(({ id }) => id ?? []);
  const ranksIn = (node) => nodesOf(node).map(({ id }) => ranked.indexOf(id));
  sortLists(tree, (a, b) => byLooks(a, b) || inTurn(ranksIn(a), ranksIn(b)));

  const appearing = [...new Set(nodesOf(tree).flatMap(({ id }) => (repeated.includes(id) ? id : [])))];
  const write = ({ kind, text, id, parts }) => {
    if (kind === 'array') return parts.map(write);
    if (kind === 'object') return Object.fromEntries(parts.map((part) => [part.name, write(part)]));
    if (kind !== 'id') return text ?? null;
    const number = appearing.filter((other) => labelOf(other) === text).indexOf(id) + 1;
    return number === 0 ? `<${text}>` : `<${text}#${number}>`;
  };
  return write(tree);
}
