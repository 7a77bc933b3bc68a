// Stands in for src/core/pairing/join.ts, which would pair most rows before the index is asked about them.
export const join = () => undefined;
