// What the page and the compiler's worker say to each other, besides what runner/protocol.ts has.

/** The text of each file, by its name. There are no folders. */
export type Files = ReadonlyMap<string, string>;

/** The page's first message. With it comes the port on which the client's messages will arrive. */
export interface Job {
  readonly command: "serve" | "run" | "debug";
  /** The rest of the command line: see tools/playground/Main.cpp. */
  readonly words: readonly string[];
  readonly files: Files;
}

/** From the language server or the debug adapter, to its client. */
export interface Message {
  readonly type: "message";
  readonly text: string;
}
