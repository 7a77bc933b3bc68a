declare global {
  /** `expect-unordered/typed` adds the key `typed`. It is global so that the ESM and CommonJS types both see it. */
  interface ExpectUnorderedEntries {}
}

/** Whether the project lists `expect-unordered/typed`. The branch that this rules out costs the compiler nothing. */
export type IsTyped = 'typed' extends keyof ExpectUnorderedEntries ? true : false;
