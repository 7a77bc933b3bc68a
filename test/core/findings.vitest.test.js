import { causeOf } from '../../src/core/difference.ts';
import { Findings } from '../../src/core/findings.ts';
import { listOf } from '../support/data.js';

const placeOf = (path) =>
  path.reduce((parent, key) => ({ parent, key, item: typeof key === 'number' ? {} : undefined }), {});
const at = (path, fields) => ({ kind: 'value', place: placeOf(path), ...fields });

/** Findings that have stopped keeping every difference, and then were given these. */
function overflowing(differences) {
  const findings = new Findings();
  for (const difference of [...listOf(1_000, (n) => at([n, 'early'])), ...differences]) findings.add(difference);
  return findings;
}
const lateWeights = ({ differences }) => differences.slice(1_000).map(({ repeats = 0 }) => 1 + repeats);

describe('causes', () => {
  test('are the same at any position, and for a wrong value and a wrong type', () => {
    expect(causeOf(at([1, 'a']))).toBe(causeOf(at([2, 'a'], { kind: 'type' })));
    expect(causeOf(at([{ k: 1 }]))).toBe(causeOf(at([Object.create(null)])));
  });
  test('differ by keys, by depth and by what is wrong', () => {
    const paths = [
      [],
      [0],
      ['a'],
      ['b'],
      ['ab'],
      ['a', 'b'],
      ['a', 0],
      [0, 'a'],
      [{}],
      [Symbol('a')],
      [Symbol('b')],
      [true],
    ];
    const kinds = [{ kind: 'missing' }, { kind: 'unexpected' }, { kind: 'missing', lacks: {} }];
    const causes = [...paths.map((path) => at(path)), ...kinds.map((fields) => at([], fields))].map(causeOf);
    expect(new Set(causes).size).toBe(causes.length);
  });
});

describe('past a thousand differences', () => {
  test('twenty of a cause are kept, and the last stands for the rest', () => {
    const findings = overflowing(listOf(30, (n) => at([n, 'a'], { received: n })));
    expect(lateWeights(findings)).toEqual([...Array(19).fill(1), 11]);
    expect(findings.count).toBe(1_030);
  });
  test('one received value is kept once', () => {
    const findings = overflowing([7, 8, 7].map((received, n) => at([n, 'a'], { received, repeats: n })));
    expect(lateWeights(findings)).toEqual([4, 2]);
    expect(findings.count).toBe(1_006);
  });
  test('a rare kind or cause is not lost', () => {
    const rare = [at([0, 'a'], { kind: 'type' }), at([0, 'b'])];
    const { differences } = overflowing([...listOf(30, (n) => at([n, 'a'], { received: n })), ...rare]);
    expect(differences.slice(-2)).toEqual(rare);
  });
  test('causes beyond two thousand are only counted, also once absorbed', () => {
    const findings = new Findings();
    findings.absorb(overflowing(listOf(2_005, (n) => at([`key${n}`]))));
    expect([findings.differences.length, findings.count]).toEqual([3_000, 3_005]);
  });
});

test('absorbing adds up what agreed, and keeps twenty notes', () => {
  const [findings, other] = [new Findings(), new Findings()];
  for (const each of [findings, other]) {
    each.agreed = 2;
    for (let n = 0; n < 12; n++) each.note(() => [`${n}`]);
  }
  findings.absorb(other);
  expect([findings.agreed, findings.notes.length]).toEqual([4, 20]);
});
