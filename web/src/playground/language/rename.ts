// Renames what the cursor is on. lsp-client's own command takes a name to be a single word.
import type { WorkspaceEdit } from "vscode-languageserver-protocol";
import type { Editor } from "../editor/editor.ts";
import { askForName } from "../views/dialog.ts";
import { NEWS, warn } from "../views/notices.ts";
import { editsOfPresentText } from "./edits.ts";
import { positionOf } from "./positions.ts";
import type { Server } from "./server.ts";

export async function renameAtCursor({ client }: Server, editor: Editor): Promise<void> {
  const { uri, view } = editor.shown;
  const position = positionOf(view.state.doc, view.state.selection.main.head);
  const place = { textDocument: { uri }, position };
  const applyEdit = editsOfPresentText(editor);
  client.sync();
  try {
    const old = await client.request<object, { placeholder: string } | null>(
      "textDocument/prepareRename",
      place,
    );
    if (old === null) throw new Error("there is no name at the cursor");
    const title = `Rename '${old.placeholder}'`;
    const newName = await askForName(title, "Rename", old.placeholder, () => undefined);
    if (newName === undefined) return;
    applyEdit(
      await client.request<object, WorkspaceEdit>("textDocument/rename", { ...place, newName }),
    );
  } catch (error) {
    warn(NEWS, `Nothing was renamed: ${(error as Error).message}.`);
  }
}
