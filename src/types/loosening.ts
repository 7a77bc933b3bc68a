// The options that change which values fit a type. Throughout this folder, `On` is the names of those in force.

/** These options let values of another type fit. */
export type OtherTypes = 'json' | 'numeric';

/** These let other values of the same type fit, which matters for literal types and tuples. */
export type OtherValues = 'ignoreCase' | 'whitespace' | 'within' | 'ignoreOrder' | 'deep';

type Loosening = OtherTypes | OtherValues | 'transform';

/** The option names that a call inferred. A call without options infers nothing, which leaves `PropertyKey`. */
export type OptionsIn<Names, Sought = Loosening> = PropertyKey extends Names ? never : Extract<Sought, Names>;

/** `Then` if one of these options is in force, and `never` otherwise. */
export type Under<On, Names extends Loosening, Then> = On extends Names ? Then : never;
