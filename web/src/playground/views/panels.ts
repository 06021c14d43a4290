// The tabs beside the editor. On a narrow screen they are below it, and the output is one of them.
import { find } from "../../terminal/element.ts";
import { Signal } from "../signal.ts";

export type Panel = "output" | "guide" | "debugger" | "ast" | "ir" | "ir-opt";

/** As in layout.css. */
const NARROW = window.matchMedia("(max-width: 52rem)");

export class Panels {
  readonly changed = new Signal();
  readonly #tabs = [...document.querySelectorAll<HTMLButtonElement>("#panels [role=tab]")];
  #selected: Panel = "guide";

  constructor() {
    for (const tab of this.#tabs)
      tab.addEventListener("click", () => this.select(tab.value as Panel));
    find("#panels").addEventListener("keydown", (event) => this.#press(event));
    NARROW.addEventListener("change", () => this.#arrange());
    this.#arrange();
  }

  get selected(): Panel {
    return this.#selected;
  }

  /** The output needs no selecting where it is always in sight. */
  select(panel: Panel): void {
    if (panel === "output" && !NARROW.matches) return;
    this.#selected = panel;
    const controlled = (tab: HTMLElement) => find(`#${tab.getAttribute("aria-controls")}`);
    for (const tab of this.#tabs) {
      tab.setAttribute("aria-selected", String(tab.value === panel));
      tab.tabIndex = tab.value === panel ? 0 : -1;
    }
    const current = find("#panels [aria-selected=true]");
    for (const tab of this.#tabs) controlled(tab).hidden = controlled(tab) !== controlled(current);
    controlled(current).setAttribute("aria-labelledby", current.id);
    this.changed.raise();
  }

  #arrange(): void {
    find("#output-tab").hidden = !NARROW.matches;
    find(NARROW.matches ? "#output-panel" : "#below").append(find("#output"));
    this.select(this.#selected === "output" ? "guide" : this.#selected);
  }

  #press(event: KeyboardEvent): void {
    const tabs = this.#tabs.filter(({ hidden }) => !hidden);
    const at = tabs.findIndex(({ value }) => value === this.#selected);
    const targets: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: (at + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    tabs.at(target)?.click();
    tabs.at(target)?.focus();
  }
}
