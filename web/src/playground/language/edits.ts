// Applies the edits that the server proposes.
import { isolateHistory } from "@codemirror/commands";
import type { WorkspaceEdit } from "vscode-languageserver-protocol";
import type { Editor } from "../editor/editor.ts";
import { spanOf } from "./positions.ts";

/** What it gives does nothing once the text has changed, since an edit's places would be wrong. */
export function editsOfPresentText(editor: Editor): (edit: WorkspaceEdit | undefined) => void {
  const docs = new Map(editor.files.map(({ uri, view }) => [uri, view.state.doc]));
  return (edit) => {
    const targets = Object.entries(edit?.changes ?? {});
    if (targets.some(([uri]) => editor.fileAt(uri)?.view.state.doc !== docs.get(uri))) return;
    for (const [uri, edits] of targets) {
      const view = editor.fileAt(uri)?.view;
      view?.dispatch({
        changes: edits.map(({ range, newText }) => ({
          ...spanOf(view.state.doc, range),
          insert: newText,
        })),
        annotations: isolateHistory.of("full"),
      });
    }
  };
}
