// The client of the language server or the debug adapter, as tools/playground/Client.cpp imports
// it. All that it has said, and when that was noticed, is kept for a replay.
import { type Call, Wait } from "../../runner/worker/waiting.ts";
import type { Message } from "../protocol.ts";

/** How long a running script may keep the worker from hearing its port. */
const DEAF_MILLISECONDS = { suspending: 50, replaying: 250 };

export class Client {
  #messages: Uint8Array[] = [];
  #wake: (() => void) | undefined;
  /** How many have been taken, sent and polled for in this replay. */
  #now = { taken: 0, sent: 0, polls: 0 };
  /** The most of any replay. */
  readonly #most = { sent: 0, polls: 0 };
  readonly #pollsThatFound = new Set<number>();
  #began = 0;
  #listensAt: number | undefined;

  constructor(
    port: MessagePort,
    private readonly canSuspend: boolean,
  ) {
    port.onmessage = ({ data }: MessageEvent<string>) => {
      this.#messages.push(new TextEncoder().encode(data));
      this.#wake?.();
    };
  }

  /** The imports of an instance that starts from its beginning. */
  rewind(memory: () => ArrayBuffer): Record<string, Call> {
    this.#now = { taken: 0, sent: 0, polls: 0 };
    this.#began = performance.now();
    this.#listensAt = undefined;
    const bytesAt = (address: number | bigint, size?: number | bigint) =>
      new Uint8Array(memory(), Number(address), size === undefined ? size : Number(size));
    return {
      send: (address, size) => this.#send(bytesAt(address, size)),
      poll: () => this.#poll(),
      await_message: () => this.#next().length,
      take_message: (address) => {
        bytesAt(address).set(this.#next());
        this.#now.taken += 1;
      },
    };
  }

  /** Comes when there is a message to take. */
  arrival(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
      if (this.#hasMessage()) resolve();
    });
  }

  /** For a program that will not be replayed. */
  forget(): void {
    this.#messages = this.#messages.slice(this.#now.taken);
    this.#now.taken = 0;
  }

  #hasMessage(): boolean {
    return this.#now.taken < this.#messages.length;
  }

  #next(): Uint8Array {
    const message = this.#messages[this.#now.taken];
    if (message === undefined) throw new Wait(this.arrival());
    return message;
  }

  #send(bytes: Uint8Array): void {
    if (++this.#now.sent <= this.#most.sent) return;
    this.#most.sent = this.#now.sent;
    self.postMessage({ type: "message", text: new TextDecoder().decode(bytes) } satisfies Message);
  }

  #poll(): boolean {
    if (this.#now.polls === this.#most.polls) {
      this.#listenIfDue();
      if (this.#hasMessage()) this.#pollsThatFound.add(this.#most.polls);
      this.#most.polls += 1;
    }
    return this.#pollsThatFound.has(this.#now.polls++);
  }

  #listenIfDue(): void {
    const now = performance.now();
    // A replay goes as far again as it has come, so that all of them take linear time.
    this.#listensAt ??= this.canSuspend
      ? now + DEAF_MILLISECONDS.suspending
      : now + Math.max(DEAF_MILLISECONDS.replaying, now - this.#began);
    if (now < this.#listensAt) return;
    this.#listensAt = undefined;
    throw new Wait(new Promise((resolve) => setTimeout(resolve)));
  }
}
