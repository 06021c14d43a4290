// Joins the editor to the language server.
import {
  findReferencesKeymap,
  hoverTooltips,
  jumpToDefinitionKeymap,
  serverCompletion,
} from "@codemirror/lsp-client";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Editor } from "../editor/editor.ts";
import { hintMarks, refreshHints } from "./hints.ts";
import { Problems } from "./problems.ts";
import { renameAtCursor } from "./rename.ts";
import type { Server } from "./server.ts";
import { refreshTokens, tokenMarks } from "./tokens.ts";

const features: Extension = [
  tokenMarks.extension,
  hintMarks.extension,
  serverCompletion({ override: true }),
  hoverTooltips(),
  keymap.of([...jumpToDefinitionKeymap, ...findReferencesKeymap]),
];

export function languageSupport(
  server: Server,
  editor: Editor,
  uri: string,
  language: string,
): Extension {
  const rename = () => {
    void renameAtCursor(server, editor);
    return true;
  };
  return [server.client.plugin(uri, language), features, keymap.of([{ key: "F2", run: rename }])];
}

export function connect(editor: Editor, server: Server): void {
  let isBusy = false;
  let isStale = false;

  /** One round at a time, so that quick typing in a long script piles up no work. */
  async function refresh(): Promise<void> {
    isStale = true;
    if (isBusy) return;
    isBusy = true;
    while (isStale) {
      isStale = false;
      server.noteChange();
      const { shown } = editor;
      await Promise.all([refreshTokens(server, shown), refreshHints(server, shown)]);
    }
    isBusy = false;
  }

  new Problems(editor, server);
  editor.textChanged.listen(refresh);
  editor.shownChanged.listen(refresh);
  server.client.workspace.displayFile = (uri) => {
    const file = editor.fileAt(uri);
    if (file !== undefined) editor.show(file);
    editor.focus();
    return Promise.resolve(file?.view ?? null);
  };
}
