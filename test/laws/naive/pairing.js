/** Whether each of `wanted` can have one of `offered` to itself, by trying every permutation. */
export function pairsByPermutation(wanted, offered, fits) {
  if (wanted.length === 0) return true;
  const [first, ...rest] = wanted;
  return offered.some((item, at) => fits(first, item) && pairsByPermutation(rest, offered.toSpliced(at, 1), fits));
}

/** The same answer by Kuhn's algorithm, from a table of all comparisons that is filled in as it is read. */
export function pairsByTable(wanted, offered, fits) {
  const table = wanted.map(() => []);
  const owners = offered.map(() => -1);
  const place = (row, tried) =>
    offered.some((item, column) => {
      table[row][column] ??= fits(wanted[row], item);
      if (!table[row][column] || tried.has(column)) return false;
      tried.add(column);
      if (owners[column] !== -1 && !place(owners[column], tried)) return false;
      owners[column] = row;
      return true;
    });
  return wanted.every((_, row) => place(row, new Set()));
}

export function pairs(wanted, offered, fits) {
  return (offered.length <= 4 ? pairsByPermutation : pairsByTable)(wanted, offered, fits);
}

/** Whether `wanted` is a subsequence of `offered`, by trying every choice of places. */
export function pairsInOrder(wanted, offered, fits) {
  let starts = [0];
  for (const want of wanted) {
    starts = offered.flatMap((item, at) => (starts.some((start) => start <= at) && fits(want, item) ? [at + 1] : []));
  }
  return starts.length > 0;
}

/** Whether `wanted` is a run of `offered` without gaps: at its `'start'`, at its `'end'`, or anywhere. */
export function pairsInRun(wanted, offered, fits, where) {
  const last = offered.length - wanted.length;
  const starts = { start: [0], end: [last] }[where] ?? Array.from({ length: last + 1 }, (_, at) => at);
  return last >= 0 && starts.some((start) => wanted.every((want, at) => fits(want, offered[start + at])));
}
