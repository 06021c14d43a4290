// The changes that the server offers to make.
import type { CodeAction, Diagnostic, Range } from "vscode-languageserver-protocol";
import type { Editor, OpenFile } from "../editor/editor.ts";
import { spanOf } from "./positions.ts";
import type { Server } from "./server.ts";

export interface Fix {
  readonly title: string;
  /** Does nothing once the text has changed, since its places would be wrong. */
  apply(): void;
}

export async function fixesFor(
  server: Server,
  editor: Editor,
  file: OpenFile,
  range: Range,
  diagnostics: readonly Diagnostic[],
): Promise<(Fix & Pick<CodeAction, "diagnostics">)[]> {
  const docs = new Map(editor.files.map(({ uri, view }) => [uri, view.state.doc]));
  const actions = await server.request<CodeAction[]>("textDocument/codeAction", {
    textDocument: { uri: file.uri },
    range,
    context: { diagnostics },
  });
  return (actions ?? []).map(({ title, edit, diagnostics = [] }) => ({
    title,
    diagnostics,
    apply() {
      const targets = Object.entries(edit?.changes ?? {});
      if (targets.some(([uri]) => editor.fileAt(uri)?.view.state.doc !== docs.get(uri))) return;
      for (const [uri, edits] of targets) {
        const target = editor.fileAt(uri);
        if (target === undefined) continue;
        const { doc } = target.view.state;
        const changes = edits.map((edit) => ({ ...spanOf(doc, edit.range), insert: edit.newText }));
        target.view.dispatch({ changes, userEvent: "fix" });
        editor.goTo(target, (changes[0]?.from ?? 0) + (changes[0]?.insert.length ?? 0));
      }
    },
  }));
}
