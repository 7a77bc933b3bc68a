// A brand rather than a class, since the CommonJS and ESM copies of the package can meet in one test.
const DELIBERATE = Symbol.for('expect-unordered.error');

/** Levels of values and patterns that one comparison may be inside at once. */
export const DEPTH_LIMIT = 2_500;

function branded<E extends Error>(error: E): E {
  return Object.defineProperty(error, DELIBERATE, { value: true });
}

/** The test itself is wrong. The message says what to write instead. */
export function usageError(message: string): TypeError {
  return branded(new TypeError(message));
}

export function limitError(message: string): RangeError {
  return branded(new RangeError(message));
}

export function tooDeep(): RangeError {
  return limitError(
    'The values are nested beyond the limit: 1,000 levels of data, or 200 levels of any-order lists or patterns. ' +
      'Compare a part of them, or cut the walk short with the option `except`.',
  );
}

/** Usage and limit errors end the assertion, where a predicate's own errors only count against it. */
export function isDeliberate(error: unknown): boolean {
  return typeof error === 'object' && error !== null && DELIBERATE in error;
}

export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  return (name === 'RangeError' || name === 'InternalError') && /call stack size|much recursion/.test(`${message}`);
}

/** The stack can run out before DEPTH_LIMIT does, and users should hear of the limit either way. */
export function withinStack<T>(walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep() : error;
  }
}

/** Makes the stack of a usage or limit error start at the user's call of `entry`. Other errors keep theirs. */
export function fromCallOf(entry: (...args: never) => unknown, error: unknown): unknown {
  if (isDeliberate(error)) Error.captureStackTrace?.(error as Error, entry);
  return error;
}
