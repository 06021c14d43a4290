// Shows a scrollback, and follows its end unless the reader has scrolled away.
import { element } from "./element.ts";
import type { Piece, Scrollback } from "./scrollback.ts";

/** Gives the nodes that show some text of standard error, such as links to the lines it names. */
export type ErrorRenderer = (text: string) => (Node | string)[];

/** After a paint the page rests this many times as long, so that a flood leaves Stop usable. */
const REST_PER_PAINT = 3;
const LEAST_REST_MILLISECONDS = 16;
const NEAR_END_PIXELS = 24;

interface Shown {
  readonly span: HTMLElement;
  length: number;
}

export class Screen {
  readonly #forgotten = element(
    "p",
    { class: "terminal-forgotten", hidden: "" },
    "Earlier output is no longer kept.",
  );
  readonly #text = element("pre", { translate: "no" });
  /** It is not live, since a flood would drown a screen reader. The Announcer speaks for it. */
  readonly element = element(
    "div",
    {
      class: "terminal-screen",
      role: "log",
      "aria-label": "Output",
      "aria-live": "off",
      tabindex: "0",
    },
    this.#forgotten,
    this.#text,
  );
  readonly #shown = new Map<Piece, Shown>();
  #timer: number | undefined;
  #restedAt = 0;
  #follows = true;
  #lastScrollTop = 0;

  constructor(private readonly renderError: ErrorRenderer) {
    // A phone's keyboard takes half the height as it opens.
    new ResizeObserver(() => this.#keepUp()).observe(this.element);
    this.element.addEventListener("scroll", () => this.#noteScrolling());
  }

  paintSoon(scrollback: Scrollback): void {
    const delay = Math.max(0, this.#restedAt - performance.now());
    this.#timer ??= window.setTimeout(() => this.paint(scrollback), delay);
  }

  paint(scrollback: Scrollback): void {
    const began = performance.now();
    window.clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#noteScrolling();
    for (const [piece, { span }] of this.#shown) {
      if (piece === scrollback.pieces[0]) break;
      span.remove();
      this.#shown.delete(piece);
    }
    for (const piece of scrollback.pieces) this.#show(piece);
    this.#forgotten.hidden = !scrollback.hasForgotten;
    this.#keepUp();
    const ended = performance.now();
    this.#restedAt = ended + Math.max(LEAST_REST_MILLISECONDS, REST_PER_PAINT * (ended - began));
  }

  follow(): void {
    this.#follows = true;
    this.#keepUp();
  }

  setWrapping(wraps: boolean): void {
    this.element.classList.toggle("terminal-unwrapped", !wraps);
    this.#keepUp();
  }

  #show(piece: Piece): void {
    let shown = this.#shown.get(piece);
    if (shown === undefined) {
      shown = { span: element("span", { class: `terminal-${piece.kind}` }), length: 0 };
      this.#shown.set(piece, shown);
      this.#text.append(shown.span);
    }
    if (shown.length === piece.text.length) return;
    if (piece.kind === "error") {
      shown.span.replaceChildren(...this.renderError(piece.text));
    } else {
      // Appending keeps what the reader has selected.
      shown.span.append(piece.text.slice(shown.length));
      shown.span.normalize();
    }
    shown.length = piece.text.length;
  }

  #noteScrolling(): void {
    const { scrollHeight, scrollTop, clientHeight } = this.element;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PIXELS) this.#follows = true;
    else if (scrollTop < this.#lastScrollTop) this.#follows = false;
    this.#lastScrollTop = scrollTop;
  }

  #keepUp(): void {
    if (this.#follows) this.element.scrollTop = this.element.scrollHeight;
    this.#lastScrollTop = this.element.scrollTop;
  }
}
