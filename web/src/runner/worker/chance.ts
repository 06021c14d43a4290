// What a program was told by the clock and the random source, so that a replay is told the same.

export class Chance {
  readonly #answers: Uint8Array[] = [];
  #next = 0;

  rewind(): void {
    this.#next = 0;
  }

  /** Call it once the system has filled `answer`, which it overwrites during a replay. */
  settle(answer: Uint8Array): void {
    const earlier = this.#answers[this.#next++];
    if (earlier === undefined) this.#answers.push(answer.slice());
    else answer.set(earlier);
  }
}
