import type { Scope } from '../scope.js';
import type { List } from '../values/items.js';
import { isObject } from '../values/kind.js';
import type { Bucket } from './bucket.js';
import { canSplit, scoreOf } from './choose-columns.js';
import { clueOf } from './clues.js';
import { type Column, keyIn } from './columns.js';
import { columnsOf } from './find-columns.js';
import { ItemIndex } from './item-index.js';
import { someOf } from './positions.js';

const MOST_COLUMNS = 12;
const MOST_KEYS = 16;
export const ROUNDS = 4;

function nameOf(column: Column | undefined): string {
  return column === undefined
    ? ''
    : `${column.type} ${isObject(column.at) ? '' : String(column.at)}/${nameOf(column.next)}`;
}

/** Guesses which leftover received item an expected one was meant for: the one that agrees with it in the most telling columns. */
export class Lookalikes {
  private readonly index: ItemIndex;
  private readonly columns: [Column][];
  /** The next member to offer in each bucket, so that equal items are offered different partners. */
  private readonly turns = new Map<Bucket, number>();

  constructor(
    received: List,
    spare: number[],
    expected: List,
    lacking: number[],
    private readonly scope: Scope,
  ) {
    this.index = new ItemIndex(received, scope, spare);
    const sample = someOf(spare, 16);
    const scored = new Map<string, { column: Column; score: number }>();
    const { memory } = scope.run;
    for (const at of someOf(lacking, 4)) {
      for (const column of columnsOf(expected[at], scope, Math.min(200 + spare.length * lacking.length, 100_000))) {
        const name = nameOf(column);
        if (scored.has(name)) continue;
        memory.steps += sample.length;
        const keys = this.index.keysOf(sample, column);
        scored.set(name, { column, score: keys.some(({ length }) => length > MOST_KEYS) ? 0 : scoreOf(keys, column) });
      }
    }
    const ranked = [...scored.values()].filter(({ score }) => score > 1).sort((a, b) => b.score - a.score);
    this.columns = ranked.slice(0, MOST_COLUMNS).map(({ column }) => [column]);
  }

  /** Each round distrusts one more of the best columns, since those may be the wrong ones. */
  propose(expected: unknown, round: number): number {
    const clue = clueOf(expected, this.scope);
    let bucket = this.index.root;
    for (let at = round; at < this.columns.length && bucket.members.length > 1; at++) {
      const columns = this.columns[at];
      const key = canSplit(bucket, columns[0]) ? keyIn(columns, clue, this.scope) : undefined;
      if (key === undefined) continue;
      const split = bucket.splits?.find((each) => each.columns === columns) ?? this.index.split(bucket, columns);
      const part = split.bucketFor(key);
      if (part.members.length > 0) bucket = part;
    }
    if (bucket.members.length === 1) return bucket.members[0];
    const turn = this.turns.get(bucket) ?? 0;
    this.turns.set(bucket, turn + 1);
    return bucket.members[turn % bucket.members.length];
  }
}
