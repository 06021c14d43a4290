// What the page and the worker say to each other.

export type Stream = "output" | "error";

export type Ending =
  | { readonly how: "exited"; readonly status: number }
  | { readonly how: "stopped" }
  | { readonly how: "crashed"; readonly reason: string };

/** The page's first message. Each later one is an answer. */
export interface Start {
  readonly wasm: Uint8Array<ArrayBuffer> | WebAssembly.Module;
  readonly canSuspend: boolean;
}

/** The worker's questions, with the type of each answer. It asks one at a time. */
export interface Answers {
  /** A line without its end, or null for the end of input. */
  readonly line: string | null;
  /** Comes when the page has taken all the output sent before the question. */
  readonly caughtUp: true;
}

export type Report =
  | { readonly type: "write"; readonly stream: Stream; readonly text: string }
  | { readonly type: "ask"; readonly question: keyof Answers }
  | { readonly type: "end"; readonly ending: Ending };
