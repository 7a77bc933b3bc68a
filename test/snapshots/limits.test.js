import { stable } from 'expect-unordered';
import { CONTAINERS, nest } from '../limits/nest.js';
import { listOf } from '../support/data.js';
import * as shapes from './shapes.js';

const { bothWays, chain, crossed, OPTIONS, ring, sideBySide, tablesOf, tangle, tree, where } = shapes;
const textOf = (pairs, seed) => JSON.stringify(stable(tablesOf(pairs, seed), OPTIONS));

describe('look-alike rows settle, in any order and with any ids', () => {
  for (const [title, pairs] of Object.entries({
    'a thousand users with two links each': listOf(2000, (n) => [n >> 1, n >> 1]),
    'a chain of 1,000': chain(1000),
    'a ring of 1,000': bothWays(ring(1000)),
    'a tree of 500': tree(500),
    'each of 15 with each of 15': crossed(15, 15),
    'each of 15 with every other': where(15, () => true),
    'a cube of six dimensions': where(64, (a, b) => Number.isInteger(Math.log2(a ^ b))),
    'a tangle of 100': tangle(100),
  })) {
    test(title, () => expect(textOf(pairs, 1)).toBe(textOf(pairs, 5)));
  }
});

test('graphs that agree in every count of neighbours have different copies', () => {
  const { ROOKS, SHRIKHANDE } = shapes;
  expect(textOf(ROOKS)).not.toBe(textOf(SHRIKHANDE));
  expect(textOf(sideBySide(ring(3), ring(3)))).not.toBe(textOf(ring(6)));
  expect(textOf(sideBySide(ROOKS, SHRIKHANDE), 1)).toBe(textOf(sideBySide(SHRIKHANDE, ROOKS), 2));
});

describe('nesting', () => {
  const depthOf = (copy) => {
    let depth = 0;
    for (let at = copy; typeof at === 'object'; depth++) at = at.next ?? at.cause ?? [...at.values()][0];
    return depth;
  };
  for (const [name, wrap] of Object.entries(CONTAINERS)) {
    const levels = name === 'objects' || name === 'arrays' ? 2000 : 1000;
    test(`${levels} levels of ${name} work`, () => expect(depthOf(stable(nest(levels, 1, wrap)))).toBe(levels));
  }

  test('so do 2,000 levels of sorted lists with ids at the bottom', () => {
    const copy = stable(nest(2000, { id: [7, 7] }, CONTAINERS.arrays), { ignoreOrder: true, ids: { n: 'id' } });
    expect(copy.flat(2000)).toEqual([{ id: ['<n#1>', '<n#1>'] }]);
  });

  test('more name the limit', () => {
    const endless = () => ({ toJSON: () => [endless()] });
    expect(() => stable(nest(100_000, 1, CONTAINERS.objects))).toThrow(/nested beyond the limit/);
    expect(() => stable(endless(), { json: true })).toThrow(/nested beyond the limit/);
  });
});

describe('the number of values', () => {
  test('may be 2,000,000', () => expect(stable(new Uint8Array(1_999_999).buffer).byteLength).toBe(1_999_999));
  test('may not be one more', () => expect(() => stable(new ArrayBuffer(2_000_000))).toThrow('2,000,000'));
  test('counts the keys and values of a Map, and the values of an object', () => {
    const beside = (bytes) => ({ bytes: new ArrayBuffer(bytes), map: new Map([[1, 2]]) });
    expect(stable(beside(1_999_995)).map.size).toBe(1);
    expect(() => stable(beside(1_999_996))).toThrow('2,000,000');
  });
  test('counts holes', () => expect(() => stable(new Array(4_000_000_000))).toThrow('2,000,000'));
  test('leaves out what is hidden', () => {
    const huge = new Array(4_000_000_000);
    expect(stable({ a: huge, b: huge }, { mask: 'a', except: 'b' })).toEqual({ a: '<array>' });
  });
});

describe('the error for too many values', () => {
  // Each byte counts as a value, so rows that hold these reach the limit quickly.
  const bytes = () => new ArrayBuffer(1000);

  /** 30 posts with two of six tags each. `link` makes the collection in which a tag holds its posts. */
  function blog(link = (posts) => posts, key = 'posts') {
    const tags = listOf(6, (id) => ({ id }));
    const posts = listOf(30, (id) => ({ id, image: bytes(), tags: [tags[id % 6], tags[(id + 1 + (id % 5)) % 6]] }));
    for (const tag of tags) tag[key] = link(posts.filter((post) => post.tags.includes(tag)));
    return { posts, tags };
  }
  const withComments = (posts) =>
    posts.map((post) => Object.assign(post, { comments: listOf(9, () => ({ post, scores: listOf(30, Number) })) }));
  const byId = (posts) => new Map(posts.map((post) => [`p${post.id}`, post]));
  const friends = listOf(12, (id) => ({ id, avatar: bytes() }));
  for (const user of friends) user.friends = [...friends];
  const settings = { bytes: new ArrayBuffer(50_000) };

  for (const [title, value, except] of [
    ['the back reference', blog().posts, '**.posts'],
    ['the one that leads back from where the copy starts', blog().tags, '**.tags'],
    ['not a harmless one beside it', withComments(blog().posts), '**.posts'],
    ['not the table of the same name', blog(), '**.tags.**.posts'],
    ['the key that holds a Map', blog(byId).posts, '**.posts'],
    ['a key that no string path can spell', blog(undefined, 'a.b').posts, /^a\.b$/],
    ['a link between rows of one kind', friends, '**.friends'],
    ['a large object that every row shares', listOf(50, (id) => ({ id, settings })), '**.settings'],
  ]) {
    test(`names ${title}`, () => {
      expect(() => stable(value)).toThrow(`except: ${typeof except === 'string' ? `"${except}"` : except}.`);
      expect(() => stable(value, { except })).not.toThrow();
    });
  }

  test('names no key where the value is simply large', () => {
    const shared = {};
    expect(() => stable({ a: shared, b: shared, c: new ArrayBuffer(2_000_000) })).toThrow('Copy a part of the value');
  });
});
