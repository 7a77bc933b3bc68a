/** Users' values can throw wherever they are touched, and printing must not. */
export function orNothing<T>(print: () => T): T | undefined {
  try {
    return print();
  } catch {
    return undefined;
  }
}
