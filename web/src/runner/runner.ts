// Runs a WASI program in a worker. This is the page's half; worker/ is the other.
import type { Answers, Ending, Report, Start, Stream } from "./protocol.ts";

export type { Ending };

/** Where a program's output goes and its input comes from. */
export interface Streams {
  write(text: string, stream: Stream): void;
  /** Gives null for the end of input. */
  readLine(): Promise<string | null>;
}

export interface Run {
  /** Does nothing once the run has ended. */
  stop(): void;
}

/**
 * Uses up `worker`, which must be a new one built on worker/program.ts. It calls `onEnd` once,
 * and leaves `streams` alone from then on.
 */
export function run(
  worker: Worker,
  wasm: Start["wasm"],
  streams: Streams,
  onEnd: (ending: Ending) => void,
): Run {
  const listening = new AbortController();
  const { signal } = listening;
  const answers: { [Question in keyof Answers]: () => Promise<Answers[Question]> } = {
    line: () => streams.readLine(),
    caughtUp: () => Promise.resolve(true),
  };

  function end(ending: Ending): void {
    if (signal.aborted) return;
    listening.abort();
    worker.terminate();
    onEnd(ending);
  }

  async function hear({ data: report }: MessageEvent<Report>): Promise<void> {
    switch (report.type) {
      case "write":
        return streams.write(report.text, report.stream);
      case "ask":
        return worker.postMessage(await answers[report.question]());
      case "end":
        return end(report.ending);
    }
  }

  function crash(event: ErrorEvent): void {
    end({ how: "crashed", reason: event.message || "its worker did not start" });
  }

  worker.addEventListener("message", hear, { signal });
  worker.addEventListener("error", crash, { signal });
  worker.postMessage({ wasm, canSuspend: "Suspending" in WebAssembly } satisfies Start);
  return { stop: () => end({ how: "stopped" }) };
}
