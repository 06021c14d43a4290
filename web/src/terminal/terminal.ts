// A terminal that shows text and reads lines. It knows nothing of what runs behind it.
import { Announcer } from "./announcer.ts";
import { element } from "./element.ts";
import { Entry, type Line } from "./entry.ts";
import { type ErrorRenderer, Screen } from "./screen.ts";
import { type Kind, Scrollback } from "./scrollback.ts";
import "./terminal.css";

export interface TerminalOptions {
  /** The user has pressed Ctrl+C. */
  onInterrupt(): void;
  /** A read has begun to wait for the user, or has stopped waiting. */
  onWaiting(isWaiting: boolean): void;
  readonly renderError?: ErrorRenderer;
}

export class Terminal {
  readonly element: HTMLElement;
  readonly #screen: Screen;
  readonly #entry = new Entry();
  readonly #announcer = new Announcer();
  #scrollback = new Scrollback();

  constructor(private readonly options: TerminalOptions) {
    this.#screen = new Screen(options.renderError ?? ((text) => [text]));
    const parts = [this.#screen, this.#entry, this.#announcer].map((part) => part.element);
    this.element = element("div", { class: "terminal" }, ...parts);
    this.element.addEventListener("keydown", (event) => this.#press(event));
    this.#screen.element.addEventListener("click", () => {
      if (this.#entry.isWaiting && !this.#hasSelection()) this.focus();
    });
  }

  /** Clears the screen, and takes input from now on. */
  open(): void {
    this.#scrollback = new Scrollback();
    this.#announcer.clear();
    this.#entry.reset(true);
    this.#showCursor(false);
    this.#screen.paint(this.#scrollback);
    this.#screen.follow();
  }

  /** Ends the text with a notice, and takes no more input. */
  close(notice: string): void {
    // A control that is disabled drops the focus.
    if (this.#entry.element.contains(document.activeElement)) this.#screen.element.focus();
    this.#entry.reset(false);
    this.#showCursor(false);
    this.#notify(notice);
    this.#screen.paint(this.#scrollback);
  }

  write(text: string, kind: Kind): void {
    const shown = this.#scrollback.add(text, kind);
    if (kind !== "input") this.#announcer.add(shown);
    this.#screen.paintSoon(this.#scrollback);
  }

  /** A line is echoed when it is read, so one that was typed ahead still follows its prompt. */
  async readLine(): Promise<Line> {
    const reading = this.#entry.read();
    const waits = this.#entry.isWaiting;
    if (waits) {
      this.#showCursor(true);
      this.#screen.paint(this.#scrollback);
      this.#announcer.add("\nWaiting for input.\n");
      this.options.onWaiting(true);
    }
    const line = await reading;
    if (waits) {
      this.#showCursor(false);
      this.#screen.follow();
      this.options.onWaiting(false);
    }
    if (line === null) this.#notify("End of input");
    else this.write(`${line}\n`, "input");
    return line;
  }

  focus(): void {
    this.#entry.focus();
  }

  /** Long lines wrap at first. Otherwise they scroll sideways, which suits pictures and tables. */
  setWrapping(wraps: boolean): void {
    this.#screen.setWrapping(wraps);
  }

  #notify(notice: string): void {
    this.write(`${this.#scrollback.isAtLineStart ? "" : "\n"}${notice}\n`, "notice");
  }

  #showCursor(isShown: boolean): void {
    this.element.classList.toggle("terminal-waiting", isShown);
  }

  #hasSelection(): boolean {
    return this.#entry.hasSelection || document.getSelection()?.type === "Range";
  }

  #press(event: KeyboardEvent): void {
    const isPlainControl = event.ctrlKey && !event.shiftKey && !event.altKey && !event.metaKey;
    if (!isPlainControl || !this.#entry.isOpen) return;
    const key = event.key.toLowerCase();
    if (key === "d") this.#entry.endInput();
    else if (key === "c" && !this.#hasSelection()) this.options.onInterrupt();
    else return;
    event.preventDefault();
  }
}
