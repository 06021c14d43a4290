// The changes that the server offers to make.
import type { CodeAction, Diagnostic } from "vscode-languageserver-protocol";
import type { Editor, OpenFile } from "../editor/editor.ts";
import { editsOfPresentText } from "./edits.ts";
import { wholeOf } from "./positions.ts";
import type { Server } from "./server.ts";

export interface Fix {
  readonly title: string;
  cures(diagnostic: Diagnostic): boolean;
  apply(): void;
}

function keyOf({ message, range: { start } }: Diagnostic): string {
  return JSON.stringify([message, start.line, start.character]);
}

export async function fixesFor(
  server: Server,
  editor: Editor,
  file: OpenFile,
  diagnostics: readonly Diagnostic[],
): Promise<Fix[]> {
  if (diagnostics.length === 0) return [];
  const applyEdit = editsOfPresentText(editor);
  const actions = await server.request<CodeAction[]>("textDocument/codeAction", {
    textDocument: { uri: file.uri },
    range: wholeOf(file.view.state.doc),
    context: { diagnostics },
  });
  return (actions ?? []).map(({ title, edit, diagnostics: cured = [] }) => {
    const keys = new Set(cured.map(keyOf));
    return {
      title,
      cures: (diagnostic) => keys.has(keyOf(diagnostic)),
      apply() {
        applyEdit(edit);
        editor.show(file);
        editor.focus();
      },
    };
  });
}
