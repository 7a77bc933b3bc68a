/** `core` inside `levels` layers. `wrap` gets the value so far, and how many layers that has. */
export function nest(levels, core, wrap) {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value, level);
  return value;
}

class Link {
  constructor(next) {
    this.next = next;
  }
}

const SINGLE = {
  objects: (inner) => ({ next: inner }),
  arrays: (inner) => [inner],
  Maps: (inner) => new Map([['next', inner]]),
  Sets: (inner) => new Set([inner]),
  instances: (inner) => new Link(inner),
  causes: (inner) => new Error('no', { cause: inner }),
};

const WRAPS = Object.values(SINGLE);

/** The ways to make one level of data. */
export const CONTAINERS = { ...SINGLE, 'mixed containers': (inner, level) => WRAPS[level % WRAPS.length](inner) };
