// Ways to steer what the compiler infers for a generic call.

/** `Hint` while the call's type parameter `Open` is being inferred, and `never` from then on. */
export type Meanwhile<Open, Hint> = [Open, 0] extends [unknown, 1] ? Hint : never;

/** `T`, from which nothing is inferred. It stands for `NoInfer`, which TypeScript 5.0 lacks. */
export type Held<T, Open = T> = [T][[Open] extends [unknown] ? 0 : never];

/**
 * Around `[Open] extends [unknown] ? T : never`, it is `T`, which is neither worked out nor looked into until `Open`
 * is inferred. As a type argument of a helper, `T` would be worked out at once.
 */
export type Later<Undecided> = [Undecided] extends [infer Decided] ? Decided : never;
