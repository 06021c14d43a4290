// JavaScript Promise Integration, which TypeScript's own library does not describe.
declare namespace WebAssembly {
  const Suspending: new (call: (...parameters: never[]) => Promise<unknown>) => ImportValue;
  function promising(exported: () => unknown): () => Promise<unknown>;
}
