// A language's five-minute page, with snippets that run.
import { element, find } from "../../terminal/element.ts";
import { type Language, type Snippet, scriptOf } from "../catalogue.ts";
import { hangOf } from "../editor/wrapping.ts";
import type { Server } from "../language/server.ts";
import { highlight } from "../language/tokens.ts";
import type { Script } from "../work/script.ts";
import { button, icon } from "./controls.ts";

export interface GuideActions {
  run(script: Script, input: string | undefined): void;
  open(script: Script): void;
}

/** Gives each line an element, so that it wraps as in the editor. No token spans two lines. */
function linesOf(nodes: readonly (Node | string)[]): HTMLElement[] {
  const lines: HTMLElement[] = [];
  let line = element("code", {});
  const pieces = nodes.flatMap<Node | string>((it) =>
    typeof it === "string" ? it.split(/(\n)/) : it,
  );
  for (const node of pieces) {
    line.append(node);
    if (node !== "\n") continue;
    line.setAttribute("style", hangOf(line.textContent));
    lines.push(line);
    line = element("code", {});
  }
  return lines;
}

export class Guide {
  readonly #panel = find("#guide");
  #language: Language | undefined;

  constructor(
    private readonly server: Server,
    private readonly actions: GuideActions,
  ) {}

  show(language: Language): void {
    if (language === this.#language) return;
    this.#language = language;
    let snippets = 0;
    this.#panel.replaceChildren(
      element("h2", {}, `${language.title} in five minutes`),
      ...language.guide.map((passage) =>
        typeof passage === "string"
          ? this.#prose(language, passage)
          : this.#snippet(language, passage, ++snippets),
      ),
    );
    this.#panel.scrollTop = 0;
  }

  #prose(language: Language, html: string): Node {
    const template = element("template", {});
    template.innerHTML = html;
    for (const link of template.content.querySelectorAll("button")) {
      const example = language.examples.find(({ name }) => name === link.value);
      if (example) link.onclick = () => this.actions.open(scriptOf(language, example));
    }
    return template.content;
  }

  #snippet(language: Language, snippet: Snippet, number: number): Node {
    const file = { name: `snippet${number}${language.extension}`, text: snippet.code };
    const script = scriptOf(language, file);
    const code = element("pre", { translate: "no" }, ...linesOf([snippet.code]));
    void highlight(this.server, language.name, file).then((nodes) =>
      code.replaceChildren(...linesOf(nodes)),
    );
    const streams = Object.entries({
      Input: snippet.input,
      Output: snippet.output,
      Error: snippet.error,
    }).flatMap(([label, text]) =>
      text === undefined
        ? []
        : [element("dt", {}, label), element("dd", {}, element("pre", { translate: "no" }, text))],
    );
    const run = () => this.actions.run(script, snippet.input);
    const edit = () => this.actions.open(script);
    const buttons = element(
      "div",
      { class: "snippet-buttons" },
      button({ class: "quiet", "aria-label": `Run snippet ${number}` }, run, icon("run"), "Run"),
      button(
        { class: "quiet", "aria-label": `Edit snippet ${number}` },
        edit,
        icon("rename"),
        "Edit",
      ),
    );
    const footer = element(
      "div",
      { class: "snippet-footer" },
      element("dl", {}, ...streams),
      buttons,
    );
    return element("div", { class: "snippet" }, code, footer);
  }
}
