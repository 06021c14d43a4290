// Two opinions on a script's colours: its grammar's, by VS Code's own engine, and the server's.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as lsp from "vscode-languageserver-protocol/node";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { LANGUAGES } from "../vscode/languages/all.ts";
import { grammarOf } from "../vscode/languages/language.ts";

export interface Token {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  /** A grammar's innermost scope, or the server's token type. */
  readonly kind: string;
}

const engine = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
await oniguruma.loadWASM(readFileSync(engine));

const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    const grammar = LANGUAGES.map(grammarOf).find(({ scopeName }) => scopeName === scope);
    return textmate.parseRawGrammar(JSON.stringify(grammar), "grammar.json");
  },
});

export function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

export async function grammarTokens(id: string, text: string): Promise<Token[]> {
  const grammar = await registry.loadGrammar(`source.${id}`);
  if (!grammar) throw new Error(`no grammar for ${id}`);
  let state = textmate.INITIAL;
  return linesOf(text).flatMap((content, line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(content, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex: start, endIndex: end, scopes }) =>
      scopes.length > 1 ? [{ line, start, end, kind: scopes.at(-1) ?? "" }] : [],
    );
  });
}

export async function startServer(motley: string) {
  const child = spawn(motley, ["lsp"], { stdio: ["pipe", "pipe", "inherit"] });
  const server = lsp.createProtocolConnection(child.stdout, child.stdin);
  server.onClose(() => server.dispose());
  server.listen();
  const { capabilities } = await server.sendRequest(lsp.InitializeRequest.type, {
    processId: null,
    rootUri: null,
    capabilities: {},
  });
  const kinds = capabilities.semanticTokensProvider?.legend.tokenTypes ?? [];

  async function tokens(uri: string, languageId: string, text: string): Promise<Token[]> {
    const textDocument = { uri, languageId, version: 1, text };
    await server.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    const answer = await server.sendRequest(lsp.SemanticTokensRequest.type, { textDocument });
    await server.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument });

    const data = answer?.data ?? [];
    const found: Token[] = [];
    for (let at = 0, line = 0, start = 0; at < data.length; at += 5) {
      const [down = 0, across = 0, length = 0, kind = 0] = data.slice(at, at + 4);
      line += down;
      start = (down === 0 ? start : 0) + across;
      found.push({ line, start, end: start + length, kind: kinds[kind] ?? "" });
    }
    return found;
  }
  return { tokens, stop: () => child.stdin.end() };
}
