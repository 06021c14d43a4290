// Errors and warnings with their fixes: underlined in the text, and listed under it.
import { setDiagnostics } from "@codemirror/lint";
import type { Diagnostic, PublishDiagnosticsParams } from "vscode-languageserver-protocol";
import { element, find } from "../../terminal/element.ts";
import type { Editor, OpenFile } from "../editor/editor.ts";
import { button } from "../views/controls.ts";
import { type Fix, fixesFor } from "./fixes.ts";
import { spanOf } from "./positions.ts";
import type { Server } from "./server.ts";

/** A sentence is wrong until it is finished, so problems wait for a pause in the typing. */
const PAUSE_MILLISECONDS = 500;
/** In each file. */
const MOST_SHOWN = 100;

interface Problem {
  readonly file: OpenFile;
  readonly severity: "error" | "warning";
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

function isError({ severity = 1 }: Diagnostic): boolean {
  return severity === 1;
}

function count(number: number, noun: string): string[] {
  return number === 0 ? [] : [`${number} ${noun}${number === 1 ? "" : "s"}`];
}

export class Problems {
  readonly #published = new Map<string, PublishDiagnosticsParams>();
  readonly #list = find("#problems");
  readonly #summary = find("#problem-count");
  #timer: number | undefined;
  #pausedAt = 0;
  #round = 0;

  constructor(
    private readonly editor: Editor,
    private readonly server: Server,
  ) {
    server.diagnosed.listen((params) => {
      if (editor.fileAt(params.uri) === undefined) return;
      this.#published.set(params.uri, params);
      this.#showSoon();
    });
    void server.isReady().then(() => this.#summary.replaceChildren());
    editor.loaded.listen(() => {
      this.#published.clear();
      this.#list.replaceChildren();
    });
    editor.textChanged.listen(() => this.#showSoon());
    editor.edited.listen(() => {
      this.#pausedAt = performance.now() + PAUSE_MILLISECONDS;
      this.#showSoon();
    });
  }

  #showSoon(): void {
    this.#round++;
    window.clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#show(), this.#pausedAt - performance.now());
  }

  async #show(): Promise<void> {
    const round = this.#round;
    const found = await Promise.all(this.editor.files.map((file) => this.#examine(file)));
    if (round !== this.#round || this.#published.size === 0) return;
    const problems = found.flat();
    for (const file of this.editor.files) underline(file, problems);
    this.#list.replaceChildren(...problems.map((problem) => this.#row(problem)));
    const all = this.editor.files.flatMap((file) => this.#diagnosticsOf(file));
    const errors = all.filter(isError).length;
    const counts = [...count(errors, "error"), ...count(all.length - errors, "warning")];
    const summary = counts.join(", ") || "No problems";
    // A screen reader speaks it whenever it is set.
    if (this.#summary.textContent !== summary) this.#summary.textContent = summary;
  }

  #diagnosticsOf({ uri }: OpenFile): Diagnostic[] {
    return this.#published.get(uri)?.diagnostics ?? [];
  }

  async #examine(file: OpenFile): Promise<Problem[]> {
    const { doc } = file.view.state;
    const diagnostics = this.#diagnosticsOf(file).slice(0, MOST_SHOWN);
    const fixes = await fixesFor(this.server, this.editor, file, diagnostics);
    return diagnostics.map((diagnostic) => ({
      file,
      severity: isError(diagnostic) ? "error" : "warning",
      line: diagnostic.range.start.line + 1,
      ...spanOf(doc, diagnostic.range),
      message: this.#wordsOf(diagnostic),
      fixes: fixes.filter((fix) => fix.cures(diagnostic)),
    }));
  }

  #wordsOf({ message, relatedInformation = [] }: Diagnostic): string {
    const notes = relatedInformation.map(({ message, location: { uri, range } }) => {
      const place = this.#placeOf(this.editor.fileAt(uri), range.start.line + 1);
      return `${place}: ${message}`;
    });
    return [typeof message === "string" ? message : message.value, ...notes].join("\n");
  }

  #placeOf(file: OpenFile | undefined, line: number): string {
    return file && this.editor.files.length > 1 ? `${file.name}:${line}` : `Line ${line}`;
  }

  #row({ file, severity, line, from, message, fixes }: Problem): HTMLElement {
    return element(
      "li",
      { class: severity },
      element("strong", {}, severity === "error" ? "Error" : "Warning"),
      button({ class: "link" }, () => this.editor.goTo(file, from), this.#placeOf(file, line)),
      element("span", {}, message),
      ...fixes.map(({ title, apply }) => button({ class: "fix" }, apply, title)),
    );
  }
}

function underline(file: OpenFile, problems: readonly Problem[]): void {
  const diagnostics = problems
    .filter((problem) => problem.file === file)
    .map(({ from, to, severity, message, fixes }) => {
      const actions = fixes.map(({ title, apply }) => ({ name: title, apply }));
      return { from, to, severity, message, actions };
    });
  file.view.dispatch(setDiagnostics(file.view.state, diagnostics));
}
