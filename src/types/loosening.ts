// The options that let more values fit a type. Everywhere in this folder, `On` is the names of those in force.

/** These let values of another type fit. */
export type OtherTypes = 'json' | 'numeric';

/** These let other values of the same type fit, which matters for literal types, tuples and `null`. */
export type OtherValues = 'ignoreCase' | 'whitespace' | 'within' | 'nullAsAbsent' | 'ignoreOrder' | 'deep';

type Loosening = OtherTypes | OtherValues | 'transform';

/** Those among the `Names` that a call inferred. Without options it infers nothing, and leaves `PropertyKey`. */
export type Among<Names> = PropertyKey extends Names ? never : Extract<Loosening, Names>;

/** `Then` if one of these options is in force, else nothing. */
export type Under<On, Names extends Loosening, Then> = On extends Names ? Then : never;
