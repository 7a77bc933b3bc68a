const errorOf = (body) => {
  try {
    body();
  } catch (error) {
    return error;
  }
};

/** Ends in the error that names a limit, with and without `.not`. */
export function hitsLimit(title, body, limit) {
  test(title, () => {
    for (const that of [(value) => expect(value), (value) => expect(value).not]) {
      const error = errorOf(() => body(that));
      expect(error?.name).toBe('RangeError');
      expect(error.message).toMatch(limit);
    }
  });
}

export const DEPTH_LIMIT = /limit: 1,000 levels of data, or 200 levels/;
