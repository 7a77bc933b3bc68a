// Values that share parts, or that refer back to themselves.
import { mismatches } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { messageOf } from '../support/verdicts.js';

/** Students and courses that list each other. */
function school(size, keyOf = (id) => ({ id })) {
  const courses = listOf(size / 4, (id) => ({ ...keyOf(id), room: `room ${id}`, students: [] }));
  return listOf(size, (id) => {
    const own = [...new Set([id, 3 * id + 1 + (id >> 2)].map((at) => courses[at % courses.length]))];
    const student = { ...keyOf(id), mail: `s${id}@example.test`, courses: own };
    for (const course of own) course.students.push(student);
    return student;
  });
}

describe('one wrong field in a graph is named once, by a short path', () => {
  test.each([
    ['a few entities', 12, undefined],
    ['many entities', 200, undefined],
    ['entities without ids', 40, () => ({})],
  ])('among %s', async (_, size, keyOf) => {
    const students = school(size, keyOf);
    students[5].courses[0].room = 'the attic';
    const message = await messageOf(() =>
      expect(shuffle(students)).toMatchUnordered(school(size, keyOf), { deep: true }),
    );
    expect(message.match(/\.room: .*"the attic"/g)).toHaveLength(1);
    expect(message).not.toMatch(/missing|unexpected|\.students|more difference/);
  });

  test('where the order counts', async () => {
    const students = school(40);
    students[39].mail = 'nobody';
    expect(mismatches(students, school(40)).map(({ path }) => path)).toEqual([[39, 'mail']]);
  });

  test('far from the root', async () => {
    const students = school(40);
    students[22].mail = 'nobody';
    const message = await messageOf(() => expect(students[0]).toMatchPattern(school(40)[0], { ignoreOrder: true }));
    expect(message.match(/\.mail: .*"nobody"/g)).toHaveLength(1);
    expect(message).not.toMatch(/missing|unexpected|more steps/);
  });
});

test('a difference is not repeated through a back reference', async () => {
  class Job {
    constructor(name) {
      this.data = { name };
      this.queue = { owner: this };
    }
  }
  const message = await messageOf(() => expect([new Job('a')]).toMatchPattern([new Job('b')]));
  expect(message).toContain('.data.name');
  expect(message).not.toContain('owner');
});

test('a small part that every row shares is still a wrong column', async () => {
  const rows = (city) => listOf(8, (id) => ({ id })).map((row) => ({ ...row, shop: city }));
  expect(await messageOf(() => expect(rows({ city: 'Graz' })).toMatchUnordered(rows({ city: 'Cork' })))).toContain(
    'all 8 items differ at .shop.city',
  );
});

test('rows whose wrong part was reported elsewhere are not left out of an exact count', async () => {
  const rows = (city) => {
    const shops = listOf(6, (id) => ({ id, city, stock: listOf(300, Number) }));
    return listOf(30, (id) => ({ id, shop: shops[id % 6] }));
  };
  expect(await messageOf(() => expect(rows('Graz')).toMatchUnordered(rows('Cork')))).toContain(
    'at least 6 of 30 items differ at .shop.city',
  );
});

test('a large shared part is explained, though its first comparison was a guess that was dropped', async () => {
  const rows = (city, ...tags) => {
    const shop = { city, stock: listOf(300, Number) };
    return tags.map((tag) => ({ shop, a: tag, b: tag }));
  };
  expect(await messageOf(() => expect(rows('Graz', 1, 2)).toMatchUnordered(rows('Cork', 2, 1)))).toContain(
    '.shop.city: expected "Cork", received "Graz"',
  );
});

test('a link to the wrong entity is named without what that entity holds', async () => {
  const [students, wanted] = [school(12), school(12)].map((all) =>
    all.map((each) => Object.assign(each, { tutor: all[0] })),
  );
  students[5].tutor = students[1];
  const message = await messageOf(() => expect(students).toMatchUnordered(wanted, { deep: true }));
  expect(message).toContain('.tutor.id: expected 0, received 1');
  expect(message).not.toContain('.tutor.courses');
});

test('a missing entity is printed without the rest of its graph', async () => {
  const students = school(40);
  const message = await messageOf(() => expect(students.slice(1)).toMatchUnordered(students));
  expect(message).toContain('{ id: 0, mail: "s0@example.test", courses: [{ id: 0, room: "room 0"');
  expect(message).not.toMatch(/s[1-9]\d*@/);
});
