declare global {
  /** `expect-unordered/typed` adds the key `typed`. Global, so that the ESM and the CommonJS declarations both see it. */
  interface ExpectUnorderedEntries {}
}

/** Whether the project lists `expect-unordered/typed`. Where this is tested, the other branch costs nothing. */
export type IsTyped = 'typed' extends keyof ExpectUnorderedEntries ? true : false;
