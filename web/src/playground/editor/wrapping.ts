// Long lines wrap, and go on a little deeper than they began, so that blocks keep their shape.
import type { Extension, Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

const HANG_COLUMNS = 2;
/** Deeper than this would leave a phone no room. */
const MOST_COLUMNS = 16;

/** The style of a line's element. */
export function hangOf(line: string): string {
  const columns = Math.min(line.search(/[^ ]|$/) + HANG_COLUMNS, MOST_COLUMNS);
  // Tab stops would move with the margin.
  return `--hang: ${line.includes("\t") ? 0 : columns}ch`;
}

function hangsOf({ state, viewport }: EditorView): DecorationSet {
  const hangs: Range<Decoration>[] = [];
  for (let at = viewport.from; at <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(at);
    hangs.push(Decoration.line({ attributes: { style: hangOf(text) } }).range(from));
    at = to + 1;
  }
  return Decoration.set(hangs);
}

export const wrapping: Extension = [EditorView.lineWrapping, EditorView.decorations.of(hangsOf)];
