// A program's standard input. All of it is kept, for a replay.
import { ask } from "./page.ts";
import { Wait } from "./waiting.ts";

export class Input {
  /** With their line ends. An empty one is the end of input. */
  readonly #lines: Uint8Array[] = [];
  #line = 0;
  #offset = 0;

  rewind(): void {
    this.#line = this.#offset = 0;
  }

  waitUnlessReady(): void {
    if (this.#line === this.#lines.length) throw new Wait(this.#fetch());
  }

  /** Like a terminal, it gives at most one line. */
  read(size: number): Uint8Array {
    const line = this.#lines[this.#line];
    if (line === undefined) return new Uint8Array();
    const bytes = line.subarray(this.#offset, this.#offset + size);
    this.#offset += bytes.length;
    if (this.#offset === line.length) {
      this.#line += 1;
      this.#offset = 0;
    }
    return bytes;
  }

  async #fetch(): Promise<void> {
    const line = await ask("line");
    this.#lines.push(new TextEncoder().encode(line === null ? "" : `${line}\n`));
  }
}
