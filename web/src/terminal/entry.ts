// The field in which the user types, and the lines that were typed before they were asked for.
import { element } from "./element.ts";

/** Null is the end of input. */
export type Line = string | null;

export class Entry {
  readonly #field = element("input", {
    type: "text",
    "aria-label": "Input",
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    enterkeyhint: "send",
  });
  readonly #send = element("button", { type: "submit", class: "primary" }, "Send");
  readonly #end = element(
    "button",
    { type: "button", title: "Ctrl+D", "aria-keyshortcuts": "Control+D" },
    "End input",
  );
  readonly element = element(
    "form",
    { class: "terminal-entry" },
    this.#field,
    this.#send,
    this.#end,
  );
  #typedAhead: Line[] = [];
  #reader: ((line: Line) => void) | undefined;

  constructor() {
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#give([this.#takeText()]);
      this.focus();
    });
    this.#end.addEventListener("click", () => this.endInput());
    this.#field.addEventListener("paste", (event) => this.#paste(event));
    this.reset(false);
  }

  get isWaiting(): boolean {
    return this.#reader !== undefined;
  }

  get isOpen(): boolean {
    return !this.#field.disabled;
  }

  get hasSelection(): boolean {
    return this.#field.selectionStart !== this.#field.selectionEnd;
  }

  /** Forgets what was typed. A read that is waiting never ends. */
  reset(isOpen: boolean): void {
    for (const control of [this.#field, this.#send, this.#end]) control.disabled = !isOpen;
    this.#field.value = "";
    this.#typedAhead = [];
    this.#reader = undefined;
    this.#update();
  }

  focus(): void {
    this.#field.focus();
  }

  read(): Promise<Line> {
    return new Promise((resolve) => {
      this.#reader = resolve;
      this.#update();
    });
  }

  endInput(): void {
    const text = this.#takeText();
    this.#give(text === "" ? [null] : [text, null]);
  }

  #takeText(): string {
    const text = this.#field.value;
    this.#field.value = "";
    return text;
  }

  #give(lines: Line[]): void {
    for (const line of lines) this.#typedAhead.push(line);
    this.#update();
  }

  /** The field itself would join the lines. */
  #paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\r\n]/.test(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.#field;
    const lines = (value.slice(0, selectionStart ?? 0) + pasted).split(/\r\n?|\n/);
    this.#field.value = lines.pop() + value.slice(selectionEnd ?? 0);
    this.#give(lines);
  }

  #update(): void {
    if (this.#reader !== undefined && this.#typedAhead.length > 0) {
      this.#reader(this.#typedAhead.shift() ?? null);
      this.#reader = undefined;
    }
    this.#field.placeholder = this.#hint();
  }

  #hint(): string {
    if (this.isWaiting) return "Type here";
    return this.#typedAhead.length > 0 ? `${this.#typedAhead.length} typed ahead` : "";
  }
}
