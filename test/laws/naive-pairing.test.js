import assert from 'node:assert';
import { listOf } from '../support/data.js';
import { drawn } from './harness/draw.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { pairsByPermutation, pairsByTable } from './naive/pairing.js';

const tables = drawn((draw) => {
  const width = draw.integer(1, 7);
  const density = draw.pick([0.3, 0.5]);
  return { width, rows: draw.list(width - 1, width, () => listOf(width, () => draw.chance(density))) };
});

law(
  'the naive pairing of long lists agrees with trying every permutation',
  tables,
  ({ width, rows }) => {
    const question = [rows, listOf(width, (column) => column), (row, column) => row[column]];
    const wanted = pairsByPermutation(...question);
    assert.strictEqual(pairsByTable(...question), wanted);
    return wanted;
  },
  BOTH_VERDICTS,
);
