// Ships as the declarations of `expect-unordered/typed`, on top of those of `expect-unordered/setup`.
export {};

declare global {
  interface ExpectUnorderedEntries {
    typed: true;
  }
}

// The compiler checks a pattern's arguments only once, normally before it has seen the options of the outer call.
// It waits for those if the pattern has a generic overload that returns a function. No call can match these overloads.
declare module '../index.js' {
  function allOf<_>(this: never): () => never;
  function anyOf<_>(this: never): () => never;
  function containing<_>(this: never): () => never;
  function containingNone<_>(this: never): () => never;
  function each<_>(this: never): () => never;
  function exact<_>(this: never): () => never;
  function instanceOf<_>(this: never): () => never;
  function noneOf<_>(this: never): () => never;
  function optional<_>(this: never): () => never;
  function ordered<_>(this: never): () => never;
  function partial<_>(this: never): () => never;
  function recordOf<_>(this: never): () => never;
  function ref<_>(this: never): () => never;
  function satisfies<_>(this: never): () => never;
  function sorted<_>(this: never): () => never;
  function subsetOf<_>(this: never): () => never;
  function unique<_>(this: never): () => never;
  function unordered<_>(this: never): () => never;
  function via<_>(this: never): () => never;
  function withOptions<_>(this: never): () => never;
}
