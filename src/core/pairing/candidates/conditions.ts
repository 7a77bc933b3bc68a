// Turns the constraint of an expected item into conditions on columns. Every match fulfils all of these conditions.
// Leaving a condition out is always safe, so the work may stop wherever its budget ends.
import type { Constraint, LazyConstraint, Reader } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import type { List } from '../../values/guards.js';
import { EACH, type IndexColumn, SUM, sumOfHashes, toMapKey } from './column.js';

const { isNaN: isNaNumber, NEGATIVE_INFINITY, POSITIVE_INFINITY } = Number;

/** An item has this key in the column, or a number in this range. */
export type ColumnCondition =
  | { readonly type: 'key'; readonly column: IndexColumn; readonly key: unknown }
  | { readonly type: 'range'; readonly column: IndexColumn; readonly low: number; readonly high: number };

/** `any` holds if all the conditions of at least one branch hold. */
export type Condition = ColumnCondition | { readonly type: 'any'; readonly branches: readonly Condition[][] };

type ConstraintOfType<Type> = Constraint & { type: Type };

/** Stands as a reader's argument, so that its column for ranges is not the same as its column for keys. */
const FOR_RANGES = Symbol('ranges');

const itemAt: Reader<number> = (items, position) => (items as List)[position];

/** All the conditions on columns, including those inside branches. */
export function flattenConditions(conditions: readonly Condition[]): ColumnCondition[] {
  return conditions.flatMap((condition) =>
    condition.type === 'any' ? condition.branches.flatMap(flattenConditions) : condition,
  );
}

/** Finds the conditions of one expected item. */
export class ConditionFinder {
  /** Whether there are constraints below the levels that were asked for. */
  hasMoreLevels = false;
  private readonly stepLimit: number;

  /** With `'all'`, it makes the columns that it needs. With `'used'`, it leaves out conditions on unused columns. */
  constructor(
    private readonly run: Run,
    maxSteps: number,
    private readonly columns: 'all' | 'used',
  ) {
    this.stepLimit = run.steps + maxSteps;
  }

  /** `levels` is how many objects and lists deep it looks. */
  find(makeConstraint: LazyConstraint, root: IndexColumn, levels: number): Condition[] {
    const found: Condition[] = [];
    try {
      this.add(makeConstraint(), root, levels, found);
    } catch {
      // A getter of the expected item threw. If a comparison reads it too, the error comes out there.
    }
    return found;
  }

  private columnFor(parent: IndexColumn, step: IndexColumn['step'], argument?: unknown): IndexColumn | undefined {
    return this.columns === 'all' ? parent.child(step, argument) : parent.usedChild(step, argument);
  }

  private get hasStepsLeft(): boolean {
    return this.run.steps <= this.stepLimit;
  }

  private add(constraint: Constraint | undefined, parent: IndexColumn, levels: number, found: Condition[]): void {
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
        const column = this.columnFor(parent, constraint.read, FOR_RANGES);
        // A bound that is NaN, as infinity minus infinity is, rules nothing out.
        const low = isNaNumber(constraint.low) ? NEGATIVE_INFINITY : constraint.low;
        const high = isNaNumber(constraint.high) ? POSITIVE_INFINITY : constraint.high;
        if (column) found.push({ type: 'range', column, low, high });
        return;
      }
      case 'through': {
        const column = this.columnFor(parent, constraint.read, constraint.argument);
        if (column && constraint.isGuess) column.isGuess = true;
        if (column) this.add(constraint.inner(), column, levels, found);
        return;
      }
      case 'all':
        for (let at = 0; at < constraint.length && this.hasStepsLeft; at++)
          this.add(constraint.at(at), parent, levels, found);
        return;
      case 'any':
        this.addAny(constraint, parent, levels, found);
        return;
      case 'fields':
      case 'items':
        if (levels === 0) this.hasMoreLevels = true;
        else if (constraint.type === 'fields') this.addFields(constraint, parent, levels - 1, found);
        else if (constraint.pairing === 'inOrder') this.addOrderedItems(constraint, parent, levels - 1, found);
        else this.addUnorderedItems(constraint, parent, levels - 1, found);
    }
  }

  private addAny(any: ConstraintOfType<'all' | 'any'>, parent: IndexColumn, levels: number, found: Condition[]): void {
    const branches: Condition[][] = [];
    for (let at = 0; at < any.length; at++) {
      const branch: Condition[] = [];
      if (this.hasStepsLeft) this.add(any.at(at), parent, levels, branch);
      // A branch without conditions lets every item through.
      if (branch.length === 0) return;
      branches.push(branch);
    }
    found.push({ type: 'any', branches });
  }

  private addFields(fields: ConstraintOfType<'fields'>, parent: IndexColumn, levels: number, found: Condition[]): void {
    for (let at = 0; at < fields.keys.length && this.hasStepsLeft; at++) {
      const column = this.columnFor(parent, fields.read, fields.keys[at]);
      if (column) this.add(fields.at(fields.keys[at]), column, levels, found);
    }
  }

  private addOrderedItems(
    items: ConstraintOfType<'items'>,
    parent: IndexColumn,
    levels: number,
    found: Condition[],
  ): void {
    for (let at = 0; at < items.length && this.hasStepsLeft; at++) {
      const column = this.columnFor(parent, itemAt, at);
      if (column) this.add(items.at(at), column, levels, found);
    }
  }

  /**
   * Each condition of an inner expected item holds for some inner received item. If the two lists must pair off, and
   * every expected item has a key in some column, then the sums of those keys must agree too.
   */
  private addUnorderedItems(
    items: ConstraintOfType<'items'>,
    parent: IndexColumn,
    levels: number,
    found: Condition[],
  ): void {
    const each = this.columnFor(parent, EACH);
    if (each === undefined) return;
    const keysByColumn = new Map<IndexColumn, unknown[]>();
    for (let at = 0; at < items.length && this.hasStepsLeft; at++) {
      const start = found.length;
      this.add(items.at(at), each, levels, found);
      for (let next = start; items.pairing === 'oneToOne' && next < found.length; next++) {
        const condition = found[next];
        if (condition.type !== 'key' || condition.column.fanOutDepth !== each.fanOutDepth) continue;
        if (at === 0) keysByColumn.set(condition.column, []);
        const keys = keysByColumn.get(condition.column);
        // Take one key from each item, and only as long as every item so far has given one.
        if (keys?.length === at) keys.push(condition.key);
      }
    }
    for (const [summed, keys] of keysByColumn) {
      const column = keys.length === items.length ? this.columnFor(parent, SUM, summed) : undefined;
      if (column) found.push({ type: 'key', column, key: sumOfHashes(keys, this.run) });
    }
  }
}
