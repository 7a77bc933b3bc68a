/**
 * Reads or prints a user's value, and gives undefined if that throws. A message must come out whatever getters and
 * proxies do. To compare values, use `recompare`.
 */
export function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
