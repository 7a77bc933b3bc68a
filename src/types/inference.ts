// Helpers that steer what the compiler infers for a generic call, and when it evaluates a type.
//
// This folder often writes `[Open, 0] extends [unknown, 1] ? Early : Final`. The condition is always false, but the
// compiler cannot decide it until the type parameter `Open` is inferred. Until then it uses both branches, to infer from
// and to give the arguments their contextual types. After that only `Final` is left. The condition is written out where
// cost matters, because the type arguments of a helper are all evaluated for every call.
//
// Two more idioms recur. The compiler caches a conditional type, so `[T] extends [unknown] ? X : never` is a cached `X`.
// `[X][0]` is `X` without the name of its alias, which would only clutter error messages.

/** Accepts every value. Unlike `unknown`, it does not swallow the other members of a union. */
// biome-ignore lint/complexity/noBannedTypes: `{}` is meant as any value but null and undefined.
export type Anything = {} | null | undefined;

// biome-ignore lint/suspicious/noExplicitAny: each use says why `unknown` would not do.
export type Any = any;

/** `Early` while the type parameter `Open` is still being inferred, and `never` once it is known. */
export type WhileInferring<Open, Early> = [Open, 0] extends [unknown, 1] ? Early : never;

/**
 * Infers `Given` as the type of an argument whose contextual type is `Context`. A plain `Given | Context` would infer
 * only one member of a union, and a bare `Given` in the first branch would hide `Context`.
 */
export type Capture<Given, Context> = [Given, 0] extends [unknown, 1] ? Given & WhileInferring<Given, never> : Context;

/** `T`, without being used for inference. It stands in for `NoInfer`, which TypeScript 5.0 lacks. */
export type NoInference<T, Open = T> = [T][[Open] extends [unknown] ? 0 : never];

/**
 * Accepts a `Fallback` if `T` depends on a type parameter of the user's own function, and is `never` otherwise.
 * For a generic `T` the compiler cannot resolve the index, and checks an argument against its constraint, the key.
 */
export type IfGeneric<T, Fallback> = { generic: Fallback }[[T, 0] extends [unknown, 1] ? 'generic' : never];

/** `Allowed`, or `Fallback` where a generic type keeps the compiler from working `Allowed` out. */
export type OrIfGeneric<Allowed, Fallback = Anything> = [Allowed | IfGeneric<Allowed, Fallback>][0];

/**
 * The result of a conditional type, which is hidden from inference and from contextual types until it is decided.
 * The last branch is `any` because the compiler leaves that out of a contextual type.
 */
export type Deferred<Conditional, Bound = Anything, Fallback = Bound> =
  ([Conditional] extends [infer Result extends Bound] ? Result : Any) | IfGeneric<Conditional, Fallback>;
