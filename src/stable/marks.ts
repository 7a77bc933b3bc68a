import { advance, type Cursor, expandDeep, POSITION } from '../core/options/path.js';

/** How far the paths of `mask` and `ids` have come at one place. Immutable, with its steps cached, as a Scope is. */
export class Marks {
  readonly isMasked: boolean;
  /** The label of the ids here. Where the paths of two end at one place, it is the first. */
  readonly label: string | undefined;
  private readonly steps = [new Map<unknown, Marks>(), new Map<unknown, Marks>()];

  private constructor(
    private readonly cursors: readonly Cursor[],
    private readonly known: Marks[],
  ) {
    const ended = cursors.filter(({ step }) => step === undefined).map(({ origin }) => origin);
    this.isMasked = ended.some(({ option }) => option === 'mask');
    this.label = ended.find(({ option }) => option === 'ids')?.setting as string | undefined;
    known.push(this);
  }

  static atRoot(cursors: readonly Cursor[]): Marks {
    return new Marks(expandDeep(cursors), []);
  }

  key(key: unknown, ignoresCase = false): Marks {
    if (this.cursors.length === 0) return this;
    const steps = this.steps[ignoresCase ? 1 : 0];
    let marks = steps.get(key);
    if (marks === undefined) {
      const next = advance(this.cursors, key, ignoresCase);
      const isSame = ({ cursors }: Marks): boolean =>
        cursors.length === next.length && cursors.every((cursor, at) => cursor === next[at]);
      marks = this.known.find(isSame) ?? new Marks(next, this.known);
      steps.set(key, marks);
    }
    return marks;
  }

  item(): Marks {
    return this.key(POSITION);
  }
}
