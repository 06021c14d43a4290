// Has a screen reader speak new output whenever it pauses, and only the end of a long stretch.
import { element } from "./element.ts";

const PAUSE_MILLISECONDS = 250;
const SPOKEN_LENGTH = 1000;
const KEPT_ANNOUNCEMENTS = 3;

export class Announcer {
  readonly element = element("div", { class: "terminal-announcer", "aria-live": "polite" });
  #unspoken = "";
  #addedAt = 0;
  #timer: number | undefined;

  add(text: string): void {
    this.#unspoken += text;
    if (this.#unspoken.length > 2 * SPOKEN_LENGTH)
      this.#unspoken = this.#unspoken.slice(-SPOKEN_LENGTH - 1);
    this.#addedAt = performance.now();
    this.#timer ??= window.setTimeout(() => this.#speakIfPaused(), PAUSE_MILLISECONDS);
  }

  clear(): void {
    this.#unspoken = "";
    this.element.replaceChildren();
  }

  #speakIfPaused(): void {
    const left = this.#addedAt + PAUSE_MILLISECONDS - performance.now();
    this.#timer = left > 0 ? window.setTimeout(() => this.#speakIfPaused(), left) : undefined;
    if (left > 0 || this.#unspoken === "") return;
    const preface = this.#unspoken.length > SPOKEN_LENGTH ? "Long output, which ends: " : "";
    // A new node is spoken even if it says the same as the last.
    this.element.append(element("p", {}, preface, this.#unspoken.slice(-SPOKEN_LENGTH)));
    this.#unspoken = "";
    if (this.element.childElementCount > KEPT_ANNOUNCEMENTS) this.element.firstChild?.remove();
  }
}
