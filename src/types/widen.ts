// Accepts an expected value whose type is wider than the received one, such as a `string` for `'open' | 'sent'`.
//
// `Allowed` is a type from expected.ts, and `Given` is the inferred type of the argument. Where the two overlap,
// `Allowed` is widened at just that place. It stays the same elsewhere, so an error still points at the wrong key.
import type { RunnerMatcher, Slot } from './expected.js';
import type { Anything, OrIfGeneric } from './inference.js';
import type { Callable } from './mocks.js';
import type { Primitive } from './parts.js';
import type { KeysIn, LastKey } from './paths.js';

/** The paths of `except` and of `only`. What they leave out is never compared, so it may have any type. */
export interface Selection<Except = unknown, Only = unknown> {
  except: Except;
  only: Only;
}

/** A key is recognised by its name alone, at any depth, which errs towards accepting it. */
type IsLeftOut<Key, By extends Selection> =
  Key extends LastKey<By['except']>
    ? true
    : [By['only']] extends [never]
      ? false
      : Key extends KeysIn<By['only']>
        ? false
        : true;

/** Everything below the end of a path in `only` is compared. */
type SelectionBelow<Key, By extends Selection> = Key extends LastKey<By['only']> ? Selection<By['except'], never> : By;

/** The received type, which the slot in `Allowed` holds. */
type Received<Allowed> = Allowed extends Slot<infer T, unknown> ? T : never;

/** A primitive as it is, and an object as just its kind. */
type Outline<T> = T extends Primitive ? T : T extends readonly unknown[] ? { kind: 'array' } : { kind: 'object' };

/** The literal values in `Allowed`. Here `null` and `undefined` count only if the received type has them. */
type Literals<Allowed> =
  Exclude<Allowed, Callable | RunnerMatcher | RegExp | null | undefined> | Extract<Received<Allowed>, null | undefined>;

/** The primitives and the kinds of object that two types have in common. */
type Overlap<A, B> = A extends Primitive ? A & Extract<B, Primitive> : Extract<Outline<A>, Outline<B>>;

type IsUnknown<T> = unknown extends T ? true : false;

/** Whether `T` is a single object type, and not a primitive or a union. */
type IsOneObject<T, Whole = T> = T extends Primitive ? false : [Whole] extends [T] ? true : false;

/** Whether `Given` is a base class or an interface of the received type. The literal `{}` is neither. */
type IsSupertype<Given, T> = number extends Given ? false : [Extract<T, Given>] extends [never] ? false : true;

type ItemAt<List extends readonly unknown[], At> = At extends `${infer N extends number}` ? List[N] : List[number];

/** Accepts the same tuples. With a literal `length`, an error would point at the whole tuple and not into it. */
type HideLength<Tuple> = Tuple extends readonly unknown[] ? readonly [...Tuple, ...never[]] : never;

/** An array literal is widened item by item, so that one wrong literal among right ones is still an error. */
type WidenArray<Allowed, Given, By extends Selection> = Allowed extends readonly unknown[]
  ? number extends Allowed['length']
    ? HideLength<{ [At in keyof Given]: Widen<ItemAt<Allowed, At>, Given[At], By> }>
    : number extends Given['length' & keyof Given]
      ? readonly Widen<Allowed[number], Given[number & keyof Given], By>[]
      : HideLength<{ [At in keyof Allowed]: Widen<Allowed[At], Given[At & keyof Given], By> }>
  : Allowed;

type WidenField<Allowed, Given, Key extends keyof Given, By extends Selection> =
  IsLeftOut<Key, By> extends true ? unknown : Widen<Allowed, Given[Key], SelectionBelow<Key, By>>;

/** The keys of `Given` that `except` names. The received type need not have them. */
type Excepted<Given, By extends Selection> = Extract<keyof Given, LastKey<By['except']>>;

/** For an index signature the keys are taken from `Given`, because an interface never fits one. */
type WidenFields<Allowed, Given, By extends Selection> = [Extract<string | number, keyof Allowed>] extends [never]
  ? {
      [Key in keyof Allowed]: Key extends keyof Given ? WidenField<Allowed[Key], Given, Key, By> : Allowed[Key];
    } & { [Key in Excepted<Given, By>]?: unknown }
  : { [Key in keyof Given]: WidenField<Allowed[keyof Allowed], Given, Key, By> };

/** Widens each member of `Allowed` that is the same kind of object as `Given`, which is not an array. */
type WidenObject<Allowed, Given, By extends Selection> = Allowed extends
  | Primitive
  | Callable
  | RunnerMatcher
  | RegExp
  | Date
  | readonly unknown[]
  ? Allowed
  : Allowed extends Iterable<infer Item>
    ? Allowed | (Given extends Iterable<infer GivenItem> ? Iterable<Widen<Item, GivenItem, By>> : never)
    : [(keyof Given & keyof Allowed) | Excepted<Given, By>] extends [never]
      ? Allowed
      : WidenFields<Allowed, Given, By>;

/**
 * `Allowed`, widened so that `Given` fits wherever one of its values could match. One object type, nullable or not, is
 * widened part by part. A primitive or a union is accepted whole if it overlaps: a deeper check might never end.
 */
export type WidenAlways<Allowed, Given, By extends Selection, Value = NonNullable<Given>> = true extends
  | IsUnknown<Allowed>
  | IsUnknown<Given>
  ? Allowed | Anything
  : true extends IsOneObject<Value>
    ? true extends IsSupertype<Value, Received<Allowed>>
      ? Allowed | Given
      :
          | (Value extends readonly unknown[] ? WidenArray<Allowed, Value, By> : WidenObject<Allowed, Value, By>)
          | Exclude<Given, Value>
    : [Overlap<Given, Literals<Allowed>>] extends [never]
      ? Allowed
      : Allowed | Given;

/** Skips the work for a part that fits already. */
type Widen<Allowed, Given, By extends Selection> = [
  OrIfGeneric<[Given, By['except']] extends [Allowed, never] ? Allowed : WidenAlways<Allowed, Given, By>>,
][0];
