// A program's standard output and error. Each write goes to the page at once: no timer runs while
// a program does, so what was held back before a long computation would never be shown. Instead a
// program that outruns the page is slowed down, as it would be by a terminal.
import type { Stream } from "../protocol.ts";
import { ask, tell } from "./page.ts";
import { Wait } from "./waiting.ts";

/** The messages that may be on their way. A long one counts as several. */
const BATCH = 500;
const BYTES_PER_MESSAGE = 256;
/** What a slow phone is allowed for a batch, when the worker cannot ask. */
const BATCH_MILLISECONDS = 50;

export class Output {
  readonly #decoders: Record<Stream, TextDecoder> = {
    output: new TextDecoder("utf-8", { ignoreBOM: true }),
    error: new TextDecoder("utf-8", { ignoreBOM: true }),
  };
  /** Bytes of both streams: those of this replay, and the most of any. */
  #written = 0;
  #sent = 0;
  #messages = 0;
  #batchBegan = performance.now();

  constructor(private readonly canSuspend: boolean) {}

  rewind(): void {
    this.#written = 0;
  }

  waitUnlessReady(): void {
    if (this.#messages < BATCH) return;
    if (this.canSuspend) throw new Wait(ask("caughtUp").then(() => this.#beginBatch()));
    const due = this.#batchBegan + (this.#messages / BATCH) * BATCH_MILLISECONDS;
    while (performance.now() < due) {
      // To hear from the page would cost a replay.
    }
    this.#beginBatch();
  }

  write(stream: Stream, bytes: Uint8Array): void {
    const fresh = bytes.subarray(this.#sent - this.#written);
    this.#written += bytes.length;
    if (fresh.length === 0) return;
    this.#sent = this.#written;
    this.#messages += Math.ceil(fresh.length / BYTES_PER_MESSAGE);
    send(stream, this.#decoders[stream].decode(fresh, { stream: true }));
  }

  /** Shows a last character that was never completed. */
  close(): void {
    for (const stream of ["output", "error"] as const)
      send(stream, this.#decoders[stream].decode());
  }

  #beginBatch(): void {
    this.#messages = 0;
    this.#batchBegan = performance.now();
  }
}

function send(stream: Stream, text: string): void {
  if (text !== "") tell({ type: "write", stream, text });
}
