// The server's hints inside the text, such as where a jump lands.
import { Decoration, WidgetType } from "@codemirror/view";
import type { InlayHint } from "vscode-languageserver-protocol";
import { element } from "../../terminal/element.ts";
import type { OpenFile } from "../editor/editor.ts";
import { Marks } from "../editor/marks.ts";
import { offsetOf, wholeOf } from "./positions.ts";
import type { Server } from "./server.ts";

export const hintMarks = new Marks();

class Hint extends WidgetType {
  constructor(readonly label: string) {
    super();
  }

  override eq(other: Hint): boolean {
    return other.label === this.label;
  }

  override toDOM(): HTMLElement {
    return element("span", { class: "cm-hint" }, this.label);
  }
}

export async function refreshHints(server: Server, { uri, view }: OpenFile): Promise<void> {
  const { doc } = view.state;
  const hints = await server.request<InlayHint[]>("textDocument/inlayHint", {
    textDocument: { uri },
    range: wholeOf(doc),
  });
  if (view.state.doc !== doc) return;
  const marks = (hints ?? []).map(({ position, label }) => {
    const text = typeof label === "string" ? label : label.map(({ value }) => value).join("");
    return Decoration.widget({ widget: new Hint(text), side: 1 }).range(offsetOf(doc, position));
  });
  hintMarks.set(view, marks);
}
