// Turns the constraint for an expected item into conditions on columns, all of which every match fulfils.
// Leaving a condition out is always safe, so the search may stop wherever its budget ends.
import type { Constraint, Reader } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import type { List } from '../../values/guards.js';
import { type Column, EACH, SUM, sumOf, toMapKey } from './column.js';

/** An item has this key in the column, or a number in this range. */
export type ColumnCondition =
  | { readonly type: 'key'; readonly column: Column; readonly key: unknown }
  | { readonly type: 'range'; readonly column: Column; readonly low: number; readonly high: number };

/** `any` holds where all the conditions of some branch do. */
export type Condition = ColumnCondition | { readonly type: 'any'; readonly branches: readonly Condition[][] };

/** Keeps a reader's column for ranges apart from its column for keys. */
const IN_RANGES = Symbol('ranges');

const itemAt: Reader<number> = (items, position) => (items as List)[position];

/** The conditions on columns, those of every branch too. */
export function flatten(conditions: readonly Condition[]): ColumnCondition[] {
  return conditions.flatMap((condition) =>
    condition.type === 'any' ? condition.branches.flatMap(flatten) : condition,
  );
}

export class ConditionFinder {
  readonly conditions: Condition[] = [];
  /** Whether a constraint lay below the levels that were asked for. */
  hasMoreLevels = false;
  private readonly lastStep: number;

  /** Unless `makesColumns`, it finds only the conditions on columns that are in use. */
  constructor(
    private readonly run: Run,
    mostSteps: number,
    private readonly makesColumns: boolean,
  ) {
    this.lastStep = run.steps + mostSteps;
  }

  find(constraintOf: () => Constraint | undefined, root: Column, levels: number): Condition[] {
    try {
      this.add(constraintOf(), root, levels, this.conditions);
    } catch {
      // A getter of the expected item threw, which is for a comparison to do.
    }
    return this.conditions;
  }

  private columnFor(parent: Column, step: Column['step'], argument?: unknown): Column | undefined {
    return this.makesColumns ? parent.child(step, argument) : parent.usedChild(step, argument);
  }

  private get hasSteps(): boolean {
    return this.run.steps <= this.lastStep;
  }

  private add(constraint: Constraint | undefined, parent: Column, levels: number, found: Condition[]): void {
    this.run.steps++;
    if (constraint === undefined) return;
    switch (constraint.type) {
      case 'key': {
        const column =
          constraint.key === undefined ? undefined : this.columnFor(parent, constraint.read, constraint.argument);
        if (column) found.push({ type: 'key', column, key: toMapKey(constraint.key) });
        return;
      }
      case 'range': {
        const column = this.columnFor(parent, constraint.read, IN_RANGES);
        if (column) found.push({ type: 'range', column, low: constraint.low, high: constraint.high });
        return;
      }
      case 'through': {
        const column = this.columnFor(parent, constraint.read, constraint.argument);
        if (column && constraint.isGuess) column.isGuess = true;
        if (column) this.add(constraint.inner(), column, levels, found);
        return;
      }
      case 'all':
        for (let at = 0; at < constraint.length && this.hasSteps; at++)
          this.add(constraint.at(at), parent, levels, found);
        return;
      case 'any':
        this.addAny(constraint, parent, levels, found);
        return;
      case 'fields':
      case 'items':
        if (levels === 0) this.hasMoreLevels = true;
        else if (constraint.type === 'fields') this.addFields(constraint, parent, levels - 1, found);
        else if (constraint.pairing === 'inOrder') this.addPositions(constraint, parent, levels - 1, found);
        else this.addItems(constraint, parent, levels - 1, found);
    }
  }

  private addAny(
    constraint: Constraint & { type: 'all' | 'any' },
    parent: Column,
    levels: number,
    found: Condition[],
  ): void {
    const branches: Condition[][] = [];
    for (let at = 0; at < constraint.length; at++) {
      const branch: Condition[] = [];
      if (this.hasSteps) this.add(constraint.at(at), parent, levels, branch);
      // One branch that says nothing lets any item through.
      if (branch.length === 0) return;
      branches.push(branch);
    }
    found.push({ type: 'any', branches });
  }

  private addFields(
    constraint: Constraint & { type: 'fields' },
    parent: Column,
    levels: number,
    found: Condition[],
  ): void {
    for (let at = 0; at < constraint.keys.length && this.hasSteps; at++) {
      const column = this.columnFor(parent, constraint.read, constraint.keys[at]);
      if (column) this.add(constraint.at(constraint.keys[at]), column, levels, found);
    }
  }

  private addPositions(
    constraint: Constraint & { type: 'items' },
    parent: Column,
    levels: number,
    found: Condition[],
  ): void {
    for (let at = 0; at < constraint.length && this.hasSteps; at++) {
      const column = this.columnFor(parent, itemAt, at);
      if (column) this.add(constraint.at(at), column, levels, found);
    }
  }

  /** What holds for an expected item holds for some received one. If the two lists pair off, their sums agree too. */
  private addItems(
    constraint: Constraint & { type: 'items' },
    parent: Column,
    levels: number,
    found: Condition[],
  ): void {
    const each = this.columnFor(parent, EACH);
    if (each === undefined) return;
    const keysByColumn = new Map<Column, unknown[]>();
    for (let at = 0; at < constraint.length && this.hasSteps; at++) {
      const start = found.length;
      this.add(constraint.at(at), each, levels, found);
      for (let next = start; constraint.pairing === 'oneToOne' && next < found.length; next++) {
        const condition = found[next];
        if (condition.type !== 'key' || condition.column.fansOutAt !== each.fansOutAt) continue;
        if (at === 0) keysByColumn.set(condition.column, []);
        const keys = keysByColumn.get(condition.column);
        // One key from each item, and only while every item so far has given one.
        if (keys?.length === at) keys.push(condition.key);
      }
    }
    for (const [inner, keys] of keysByColumn) {
      const column = keys.length === constraint.length ? this.columnFor(parent, SUM, inner) : undefined;
      if (column) found.push({ type: 'key', column, key: sumOf(keys, this.run) });
    }
  }
}
