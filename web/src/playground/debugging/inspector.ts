// The debugger's panel: why the script has paused, its pending calls, and the variables of one.
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { element, find } from "../../terminal/element.ts";
import type { Editor } from "../editor/editor.ts";
import { button } from "../views/controls.ts";
import type { Adapter } from "./adapter.ts";
import { clearPlace, showPlace } from "./place.ts";
import { Variables } from "./variables.ts";

const CALLS_AT_A_TIME = 50;

/** It lasts for one run. */
export class Inspector {
  readonly #why = find("#pause-reason");
  readonly #details = find("#pause-details");
  readonly #calls = find("#calls");
  readonly #variables: Variables;
  /** Counts what the user does, so that a late answer is known. */
  #moment = 0;

  constructor(
    private readonly adapter: Adapter,
    private readonly editor: Editor,
  ) {
    this.#variables = new Variables(adapter);
    find("#debug-advice").hidden = true;
    this.showRunning();
  }

  async showPause({ reason, text, description, threadId = 1 }: Dap.StoppedEvent["body"]) {
    const moment = ++this.#moment;
    this.#variables.notePause();
    const { frames, rows } = await this.#fetchCalls(threadId, 0);
    const [top] = frames;
    if (moment !== this.#moment || top === undefined) return;
    const hasFailed = reason === "exception";
    this.#why.textContent = hasFailed
      ? `Failed on line ${top.line}: ${text}`
      : `${description ?? "Paused"} on line ${top.line}.`;
    this.#why.classList.toggle("failing", hasFailed);
    this.#calls.replaceChildren(...rows);
    await this.#select(top);
  }

  /** What was shown stays, so that a step does not make it blink. */
  showRunning(): void {
    this.#moment++;
    this.#why.textContent = "Running…";
    this.#why.classList.remove("failing");
    this.#details.inert = true;
    clearPlace(this.editor);
  }

  close(): void {
    this.showRunning();
    this.#why.textContent = "";
    this.#details.hidden = true;
    find("#debug-advice").hidden = false;
  }

  async #fetchCalls(threadId: number, startFrame: number) {
    const { body } = await this.adapter.request("stackTrace", {
      threadId,
      startFrame,
      levels: CALLS_AT_A_TIME,
    });
    const frames = body?.stackFrames ?? [];
    const rows = frames.map((frame) => this.#row(frame));
    const shown = startFrame + frames.length;
    const left = (body?.totalFrames ?? 0) - shown;
    if (left > 0) {
      const more = element("li", {});
      const fetchMore = async () =>
        more.replaceWith(...(await this.#fetchCalls(threadId, shown)).rows);
      more.append(button({ class: "link" }, fetchMore, `Show more (${left} left)`));
      rows.push(more);
    }
    return { frames, rows };
  }

  #row(frame: Dap.StackFrame): HTMLElement {
    const place = this.editor.files.length > 1 ? `${frame.source?.name}:` : "line ";
    const words = [element("span", {}, frame.name), " ", element("small", {}, place + frame.line)];
    const attributes = { class: "call", value: String(frame.id) };
    return element(
      "li",
      {},
      button(attributes, () => this.#select(frame), ...words),
    );
  }

  async #select(frame: Dap.StackFrame): Promise<void> {
    const moment = ++this.#moment;
    for (const call of this.#calls.querySelectorAll<HTMLButtonElement>(".call"))
      call.setAttribute("aria-current", String(call.value === String(frame.id)));
    showPlace(this.editor, frame);
    const sections = await this.#variables.of(frame);
    if (moment !== this.#moment) return;
    const none = element("p", {}, "No variable has a value yet.");
    find("#variables").replaceChildren(...(sections.length > 0 ? sections : [none]));
    this.#details.hidden = false;
    this.#details.inert = false;
  }
}
