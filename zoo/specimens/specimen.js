import { createRequire } from 'node:module';

/** For libraries whose main entry is CommonJS. */
export const require = createRequire(import.meta.url);

/** A specimen whose two values are made by one function, from `one` and from `other`. */
export const pair = (make, one, other, exceptions) => [() => make(one), () => make(other), exceptions];

/** Two values that are built alike hold functions or counters of their own, so the runners refuse them too. */
export const UNEQUAL = { unequal: 'as in toEqual' };

/** The instance shows nothing of its state, so it matches only itself. */
export const CLOSED = { unequal: 'state that nothing shows', sameCopy: 'nothing shows the state' };

export const ONE_TEXT = { sameCopy: 'the copy is the text of toJSON' };
