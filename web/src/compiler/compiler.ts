// Motley itself, as WebAssembly in workers: its language server, its interpreter and its debug
// adapter. This is the page's half; worker/ is the other.
import { type Ending, type Run, run, type Streams } from "../runner/runner.ts";
import type { Files, Job, Message } from "./protocol.ts";

export type { Ending, Files, Run, Streams };

export interface Script {
  readonly files: Files;
  /** The name of the file to run. */
  readonly main: string;
  /** As for `--lang`. Without it, the file's name decides. */
  readonly language?: string;
  readonly flags?: readonly string[];
}

/** Carries the JSON of whole messages, with no headers. */
export interface Transport {
  send(message: string): void;
  subscribe(handler: (message: string) => void): void;
  unsubscribe(handler: (message: string) => void): void;
}

/** The result of the request `motley/listing`, which is null if the script has errors. */
export interface Listing {
  /** `line` counts from 0, in the document `uri`. */
  readonly lines: readonly { text: string; uri?: string; line?: number }[];
}

export interface ListingParams {
  readonly textDocument: { readonly uri: string };
  readonly stage: "ast" | "ir" | "ir-opt";
}

/** What the language server calls a file. Such documents can include each other by name. */
export function uriOf(name: string): string {
  return `file:///${encodeURIComponent(name)}`;
}

export class Compiler {
  /** `newWorker` makes a worker from the bundle of compiler/worker/main.ts. */
  static async load(wasmUrl: string | URL, newWorker: () => Worker): Promise<Compiler> {
    const response = await fetch(wasmUrl);
    if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
    // Streaming would need the host to know the file's type.
    return new Compiler(await WebAssembly.compile(await response.arrayBuffer()), newWorker);
  }

  private constructor(
    private readonly wasm: WebAssembly.Module,
    private readonly newWorker: () => Worker,
  ) {}

  /**
   * A language server, which has no files but the open documents. If it cannot go on, it calls
   * `onCrash` once and answers no more. The same text would end the next one too.
   */
  serve(onCrash: (reason: string) => void): Transport & Run {
    const { worker, transport } = this.#begin({ command: "serve", files: new Map(), words: [] });
    let lastWords = "";
    const streams: Streams = {
      write: (text) => {
        lastWords += text;
      },
      readLine: () => Promise.resolve(null),
    };
    const server = run(worker, this.wasm, streams, (ending) => {
      if (ending.how === "crashed") onCrash(ending.reason);
      else if (ending.how === "exited") onCrash(lastWords.replace("motley: error: ", "").trim());
    });
    return { ...transport, ...server };
  }

  /** Errors and warnings go to the stream "error", as `motley run` words them. */
  run(script: Script, streams: Streams, onEnd: (ending: Ending) => void): Run {
    const { files, main, language = "", flags = [] } = script;
    const { worker } = this.#begin({ command: "run", files, words: [language, main, ...flags] });
    return run(worker, this.wasm, streams, onEnd);
  }

  /**
   * A debug adapter for one run, in which the path of a file is its name. The script uses `streams`,
   * and no request is answered while it waits for a line. `onEnd` follows the last message.
   */
  debug(files: Files, streams: Streams, onEnd: (ending: Ending) => void): Transport & Run {
    const { worker, transport } = this.#begin({ command: "debug", files, words: [] });
    return { ...transport, ...run(worker, this.wasm, streams, onEnd) };
  }

  #begin(job: Job): { worker: Worker; transport: Transport } {
    const worker = this.newWorker();
    const { port1: near, port2: far } = new MessageChannel();
    const handlers = new Set<(message: string) => void>();
    // They come the same way as the output, so as to keep their place in it.
    worker.addEventListener("message", ({ data }: MessageEvent<Message>) => {
      if (data.type === "message") for (const handler of [...handlers]) handler(data.text);
    });
    worker.postMessage(job, [far]);
    const transport: Transport = {
      send: (message) => near.postMessage(message),
      subscribe: (handler) => void handlers.add(handler),
      unsubscribe: (handler) => void handlers.delete(handler),
    };
    return { worker, transport };
  }
}
