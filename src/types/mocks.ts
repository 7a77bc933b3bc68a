// A mock function is a list of calls, and a call is a list of arguments.

/** A function or a class. */
export type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** What the `spyOn` of Jest and Vitest returns. Its type is not callable. */
interface Spy<Args = unknown> {
  mock: { calls: Args[] };
  mockClear(): unknown;
}

/** Any function may be a mock, since a method keeps its type when a spy replaces it. */
export type Mock = Callable | Spy;

declare global {
  /** A runner whose mock type hides the mocked function adds a key here that recovers it. */
  interface ExpectUnorderedMocked<T> {}
}

/** The mocked function, in each of the places where a mock's type may keep it. */
type Mocked<T> =
  | T
  | (T extends { getMockImplementation(): infer Implementation } ? Implementation : never)
  | ExpectUnorderedMocked<T>[keyof ExpectUnorderedMocked<T>];

/** `true` if the last three signatures differ. The compiler repeats a signature if there are fewer. */
type IsOverloaded<T> = T extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
}
  ? [A, B, C] extends [B, C, A]
    ? false
    : true
  : false;

type ParametersOf<T> =
  T extends Spy<infer Args>
    ? Args
    : T extends ((...args: infer Args) => unknown) | (abstract new (...args: infer Args) => unknown)
      ? Args
      : unknown[];

/** Marks a tuple as the arguments of a call. No value has the key. */
export interface Call<Args> {
  readonly 'expect-unordered:arguments': Args;
}

/** A stub such as `vi.fn(() => 1)` declares no parameters, but is still called with arguments. */
type CallWith<Args> = Args extends [] ? unknown[] & Call<unknown[]> : Args & Call<Args>;

/** One call of the mock `T`. */
export type CallOf<T> = CallWith<true extends IsOverloaded<Mocked<T>> ? unknown[] : ParametersOf<T>>;
