// The tree and the IR, linked by line with the source.
import { standardKeymap } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Listing, ListingParams } from "../../compiler/compiler.ts";
import { find } from "../../terminal/element.ts";
import type { Editor } from "../editor/editor.ts";
import { LineMarks } from "../editor/marks.ts";
import type { Server } from "../language/server.ts";
import type { Panels } from "./panels.ts";

const REFRESH_MILLISECONDS = 250;
const ABOUT: Record<ListingParams["stage"], string> = {
  ast: "How the compiler read the script.",
  ir: "The script as simple steps, before the optimiser.",
  "ir-opt": "The same steps, after the optimiser.",
};

export const linkedLines = new LineMarks("cm-linked");

export class ListingView {
  readonly #about = find("#listing-about");
  readonly #view = new EditorView({ parent: find("#listing") });
  #lines: Listing["lines"] = [];
  #timer: number | undefined;
  /** Counts requests and edits, so that a late answer is known. */
  #asked = 0;

  constructor(
    private readonly editor: Editor,
    private readonly server: Server,
    private readonly panels: Panels,
  ) {
    panels.changed.listen(() => this.#clear());
    editor.loaded.listen(() => this.#clear());
    editor.textChanged.listen(() => this.#refreshSoon(REFRESH_MILLISECONDS));
    editor.cursorMoved.listen(() => this.#followSource());
    editor.shownChanged.listen(() => this.#followSource());
  }

  #clear(): void {
    this.#show([]);
    this.#about.textContent = "Compiling…";
    this.#refreshSoon(0);
  }

  #refreshSoon(delay: number): void {
    this.#asked++;
    window.clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#refresh(), delay);
  }

  async #refresh(): Promise<void> {
    if (!(this.panels.selected in ABOUT)) return;
    const stage = this.panels.selected as ListingParams["stage"];
    const asked = this.#asked;
    const params: ListingParams = { textDocument: { uri: this.editor.main.uri }, stage };
    const listing = await this.server.request<Listing>("motley/listing", params);
    if (asked !== this.#asked) return;
    this.#about.textContent = listing
      ? `${ABOUT[stage]} Choose a line on either side to see what it matches.`
      : "There is nothing to show until the script compiles.";
    this.#show(listing?.lines ?? []);
    this.#followSource();
  }

  #show(lines: Listing["lines"]): void {
    this.#lines = lines;
    this.#markSource(undefined);
    // The gutter has the number of the line in the source.
    const formatNumber = (number: number) => {
      if (number > lines.length) return lines.length > 0 ? "000" : "";
      const line = lines[number - 1]?.line;
      return line === undefined ? "" : String(line + 1);
    };
    const extensions = [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({
        "aria-label": "Listing",
        inputmode: "none",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ selectionSet, state }) => {
        if (selectionSet) this.#followListing(state.doc.lineAt(state.selection.main.head).number);
      }),
      keymap.of(standardKeymap),
      lineNumbers({ formatNumber }),
      linkedLines.extension,
    ];
    const doc = lines.map(({ text }) => text).join("\n");
    this.#view.setState(EditorState.create({ doc, extensions }));
  }

  /** Marks what came from a line of the source, and gives the first such line of the listing. */
  #markListing(uri: string | undefined, line: number | undefined): number | undefined {
    const numbers = this.#lines.flatMap((listed, index) =>
      line !== undefined && listed.line === line && listed.uri === uri ? [index + 1] : [],
    );
    linkedLines.mark(this.#view, numbers);
    return numbers[0];
  }

  #markSource(listed: Listing["lines"][number] | undefined): void {
    for (const { uri, view } of this.editor.files)
      linkedLines.mark(
        view,
        listed?.uri === uri && listed.line !== undefined ? [listed.line + 1] : [],
      );
  }

  #followSource(): void {
    if (this.#lines.length === 0 || this.#view.hasFocus) return;
    const { uri, view } = this.editor.shown;
    this.#markSource(undefined);
    const first = this.#markListing(
      uri,
      view.state.doc.lineAt(view.state.selection.main.head).number - 1,
    );
    if (first !== undefined) scrollTo(this.#view, first);
  }

  #followListing(number: number): void {
    const listed = this.#lines[number - 1];
    const file = this.editor.files.find(({ uri }) => uri === listed?.uri);
    if (file !== undefined && listed?.line !== undefined) {
      this.editor.show(file);
      scrollTo(file.view, listed.line + 1);
    }
    this.#markListing(listed?.uri, listed?.line);
    this.#markSource(listed);
  }
}

function scrollTo(view: EditorView, number: number): void {
  const { doc } = view.state;
  const { from } = doc.line(Math.min(number, doc.lines));
  view.dispatch({ effects: EditorView.scrollIntoView(from, { yMargin: 80 }) });
}
