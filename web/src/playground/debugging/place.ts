// Marks the place in the source at which a script is paused.
import { Decoration, EditorView } from "@codemirror/view";
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { Editor } from "../editor/editor.ts";
import { Marks } from "../editor/marks.ts";
import { offsetOf } from "../language/positions.ts";

export const placeMarks = new Marks();

const LINE = Decoration.line({ class: "cm-paused-line" });
const STATEMENT = Decoration.mark({ class: "cm-paused" });

export function clearPlace(editor: Editor): void {
  for (const { view } of editor.files) placeMarks.set(view, []);
}

export function showPlace(editor: Editor, frame: Dap.StackFrame): void {
  clearPlace(editor);
  const file = editor.fileNamed(frame.source?.name);
  if (file === undefined || frame.line < 1) return;
  const { doc } = file.view.state;
  const at = (line: number, column: number) =>
    offsetOf(doc, { line: line - 1, character: Math.max(column - 1, 0) });
  const from = at(frame.line, frame.column);
  const line = doc.lineAt(from);
  const to = frame.endColumn ? at(frame.endLine ?? frame.line, frame.endColumn) : line.to;
  editor.show(file);
  placeMarks.set(file.view, [
    LINE.range(line.from),
    ...(from < to ? [STATEMENT.range(from, to)] : []),
  ]);
  file.view.dispatch({ effects: EditorView.scrollIntoView(from, { yMargin: 72 }) });
}
