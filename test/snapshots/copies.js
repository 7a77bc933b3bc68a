import { stable } from 'expect-unordered';

/** Tests that `stable` makes this copy of a value. */
export function copies(title, value, options, expected) {
  test(title, () => expect(stable(value, options)).toStrictEqual(expected));
}
