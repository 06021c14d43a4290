// Highlighting, from the compiler's own tokens.
import { Text } from "@codemirror/state";
import { Decoration } from "@codemirror/view";
import type { SemanticTokens } from "vscode-languageserver-protocol";
import { element } from "../../terminal/element.ts";
import type { OpenFile } from "../editor/editor.ts";
import { Marks } from "../editor/marks.ts";
import type { SourceFile } from "../work/script.ts";
import { offsetOf } from "./positions.ts";
import type { Server } from "./server.ts";

interface Token {
  readonly from: number;
  readonly to: number;
  readonly className: string;
}

/** The old colours move with the text until new ones come, so nothing flickers. */
export const tokenMarks = new Marks();

async function tokensOf(server: Server, uri: string, doc: Text): Promise<Token[]> {
  const answer = await server.request<SemanticTokens>("textDocument/semanticTokens/full", {
    textDocument: { uri },
  });
  const types = server.client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes ?? [];
  const data = answer?.data ?? [];
  const tokens: Token[] = [];
  let line = 0;
  let character = 0;
  for (let at = 0; at < data.length; at += 5) {
    const [lines = 0, characters = 0, length = 0, type = 0] = data.slice(at, at + 4);
    line += lines;
    character = lines === 0 ? character + characters : characters;
    const from = offsetOf(doc, { line, character });
    const to = offsetOf(doc, { line, character: character + length });
    if (from < to) tokens.push({ from, to, className: `token-${types[type]}` });
  }
  return tokens;
}

export async function refreshTokens(server: Server, { uri, view }: OpenFile): Promise<void> {
  const { doc } = view.state;
  const tokens = await tokensOf(server, uri, doc);
  if (view.state.doc !== doc) return;
  tokenMarks.set(
    view,
    // What is typed at the end of a token is most likely more of it.
    tokens.map(({ from, to, className }) =>
      Decoration.mark({ class: className, inclusiveEnd: true }).range(from, to),
    ),
  );
}

let passages = 0;

/** Colours a script that is in no editor. */
export async function highlight(
  server: Server,
  languageId: string,
  { name, text }: SourceFile,
): Promise<(Node | string)[]> {
  if (!(await server.isReady())) return [text];
  // In a folder of its own, where no script of the user's looks.
  const uri = `file:///guide/${passages++}/${name}`;
  server.client.notification("textDocument/didOpen", {
    textDocument: { uri, languageId, version: 0, text },
  });
  const tokens = await tokensOf(server, uri, Text.of(text.split("\n")));
  server.client.didClose(uri);
  const nodes = tokens.flatMap(({ from, to, className }, index) => [
    text.slice(tokens[index - 1]?.to ?? 0, from),
    element("span", { class: className }, text.slice(from, to)),
  ]);
  return [...nodes, text.slice(tokens.at(-1)?.to ?? 0)];
}
