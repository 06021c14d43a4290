// Turns each FILE:LINE or FILE:LINE:COLUMN in an error into a way to get there.
import type { Editor, OpenFile } from "../editor/editor.ts";
import { button } from "../views/controls.ts";

/** The compiler's columns count code points, from 1. */
function offsetOf({ view }: OpenFile, line: number, column: number): number {
  const { doc } = view.state;
  const { from, text } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return from + [...text].slice(0, column - 1).join("").length;
}

export function linkErrors(editor: Editor, text: string): (Node | string)[] {
  const names = editor.files.map(({ name }) => name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  const places = new RegExp(`(?<=^|[\\s(/])(${names.join("|")}):(\\d+)(?::(\\d+))?`, "g");
  const nodes: (Node | string)[] = [];
  let done = 0;
  for (const { 0: place, 1: name, 2: line, 3: column = "1", index } of text.matchAll(places)) {
    const go = () => {
      const file = editor.fileNamed(name);
      if (file) editor.goTo(file, offsetOf(file, Number(line), Number(column)));
    };
    nodes.push(text.slice(done, index), button({ class: "link" }, go, place));
    done = index + place.length;
  }
  return [...nodes, text.slice(done)];
}
