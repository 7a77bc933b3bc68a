// Cases here are built by long chains of choices that depend on each other, which combinators express badly. So a
// case is a function of a tree of random picks, and shrinks with that tree. A pick of 0 is always the simplest.
import fc from 'fast-check';
import { randomFrom } from '../../support/data.js';

const blank = () => ({ picks: [], parts: [] });

class Draw {
  /** Without `random`, it replays `tree`. */
  constructor(tree, random) {
    this.random = random;
    this.place = { tree, pick: 0, part: 0 };
  }

  fraction() {
    const { picks } = this.place.tree;
    if (this.random) picks.push(this.random());
    return picks[this.place.pick++] ?? 0;
  }

  integer(min, max) {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  chance(probability) {
    return probability > 0 && this.fraction() >= 1 - probability;
  }

  pick(choices) {
    return choices[this.integer(0, choices.length - 1)];
  }

  /** Gives `make` picks of its own, so that shrinking them leaves the others in place. */
  apart(make) {
    const outer = this.place;
    if (this.random) outer.tree.parts.push(blank());
    this.place = { tree: outer.tree.parts[outer.part++] ?? blank(), pick: 0, part: 0 };
    const value = make();
    this.place = outer;
    return value;
  }

  list(min, max, make) {
    return this.apart(() => {
      const length = this.random ? min + Math.floor(this.random() * (max - min + 1)) : this.place.tree.parts.length;
      return Array.from({ length: Math.min(length, max) }, (_, at) => this.apart(() => make(at)));
    });
  }

  shuffle(items) {
    const left = [...items];
    return this.apart(() => items.map(() => left.splice(this.integer(0, left.length - 1), 1)[0]));
  }
}

function* smallerThan({ picks, parts }) {
  for (const at of parts.keys()) yield { picks, parts: parts.toSpliced(at, 1) };
  for (const [at, pick] of picks.entries()) if (pick > 0) yield { picks: picks.with(at, 0), parts };
  for (const [at, part] of parts.entries()) {
    for (const smaller of smallerThan(part)) yield { picks, parts: parts.with(at, smaller) };
  }
}

class Drawn extends fc.Arbitrary {
  constructor(make) {
    super();
    this.make = make;
  }

  generate(source) {
    const tree = blank();
    return new fc.Value(this.make(new Draw(tree, randomFrom(source.nextInt(-(2 ** 31), 2 ** 31 - 1)))), tree);
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(_value, tree) {
    return fc.stream(smallerThan(tree)).map((smaller) => new fc.Value(this.make(new Draw(smaller)), smaller));
  }
}

/** The arbitrary of what `make(draw)` returns. */
export const drawn = (make) => new Drawn(make);
