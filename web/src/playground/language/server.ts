// The connection to the language server, which outlives any one server.
import { LSPClient } from "@codemirror/lsp-client";
import type { PublishDiagnosticsParams } from "vscode-languageserver-protocol";
import type { Compiler } from "../../compiler/compiler.ts";
import { Signal } from "../signal.ts";
import { warn, withdraw } from "../views/notices.ts";

const TIMEOUT_MILLISECONDS = 60_000;

export class Server {
  readonly diagnosed = new Signal<[PublishDiagnosticsParams]>();
  readonly client = new LSPClient({
    timeout: TIMEOUT_MILLISECONDS,
    // Hovers quote the script. Of markup, only the line breaks that the client adds get through.
    sanitizeHTML: (html) => html.replace(/<(?!br>)/g, "&lt;"),
    notificationHandlers: {
      "textDocument/publishDiagnostics": (_, params) => {
        this.diagnosed.raise(params);
        return true;
      },
    },
    extensions: [
      {
        clientCapabilities: {
          textDocument: {
            publishDiagnostics: { versionSupport: true, relatedInformation: true },
            codeAction: {
              codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } },
            },
            inlayHint: {},
          },
        },
      },
    ],
  });
  /** Settles once the compiler has loaded, or failed to. */
  readonly #loading: Promise<unknown>;
  #restart: (() => void) | undefined;
  /** Ends the wait of each request, when the server crashes. */
  readonly #waiting = new Set<(answer: null) => void>();
  #isUp = false;

  constructor(compiler: Promise<Compiler>) {
    this.#hangUp();
    this.#loading = compiler.then(
      (loaded) => this.#start(loaded),
      () => undefined,
    );
  }

  /** After a crash, a new server is worth a try only once the text has changed. */
  noteChange(): void {
    this.client.sync();
    this.#restart?.();
  }

  /** Gives false if there is no server to be had. */
  async isReady(): Promise<boolean> {
    await this.#loading;
    return this.#isUp;
  }

  /** Asks about the text as it is when the server is ready. A failure gives null. */
  async request<Result>(method: string, params: object): Promise<Result | null> {
    if (!(await this.isReady())) return null;
    this.client.sync();
    return new Promise((resolve) => {
      this.#waiting.add(resolve);
      void this.client
        .request<object, Result | null>(method, params)
        .then(resolve, () => resolve(null))
        .finally(() => this.#waiting.delete(resolve));
    });
  }

  #start(compiler: Compiler): void {
    this.#restart = undefined;
    this.#isUp = true;
    withdraw("server");
    this.client.sync();
    this.client.connect(compiler.serve((reason) => this.#crash(compiler, reason)));
  }

  #hangUp(): void {
    this.#isUp = false;
    this.client.disconnect();
    // Or else it would ask for completions meanwhile, and save notifications for the next server.
    Object.assign(this.client, { serverCapabilities: {}, transport: null });
  }

  #crash(compiler: Compiler, reason: string): void {
    this.#hangUp();
    for (const resolve of this.#waiting) resolve(null);
    this.#restart = () => this.#start(compiler);
    warn("server", `This script cannot be checked as you type: ${reason}`);
  }
}
