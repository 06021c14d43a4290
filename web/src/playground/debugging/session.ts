// One run of the editor's script under the debugger.
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { Streams, Transport } from "../../compiler/compiler.ts";
import { languageToRun } from "../catalogue.ts";
import type { Editor } from "../editor/editor.ts";
import { Adapter } from "./adapter.ts";
import { breakpointsOf, setBreakpoints } from "./breakpoints.ts";
import { Inspector } from "./inspector.ts";

export type Motion = "continue" | "next" | "stepIn" | "stepOut";

export interface SessionHost {
  onPause(isPaused: boolean): void;
  /** The script does not compile. */
  onRefusal(): void;
}

export class Session {
  readonly #adapter: Adapter;
  readonly #inspector: Inspector;
  #threadId = 1;
  #isPaused = false;
  #isClosed = false;

  constructor(
    transport: Transport,
    private readonly editor: Editor,
    private readonly streams: Streams,
    private readonly host: SessionHost,
  ) {
    this.#adapter = new Adapter(transport, (event) => this.#hear(event));
    this.#inspector = new Inspector(this.#adapter, editor);
  }

  /** With no breakpoint to run to, it pauses at the start. */
  async launch(): Promise<void> {
    const script = this.editor.read();
    const language = languageToRun(script);
    await this.#adapter.request("initialize", {
      adapterID: "motley",
      pathFormat: "path",
      linesStartAt1: true,
      columnsStartAt1: true,
      supportsVariableType: true,
      supportsVariablePaging: true,
    });
    const { success } = await this.#adapter.request("launch", {
      program: this.editor.main.name,
      ...(language === "" ? {} : { language }),
      stopOnEntry: this.editor.files.every(({ view }) => breakpointsOf(view.state).length === 0),
    });
    if (!success && !this.#isClosed) this.host.onRefusal();
  }

  /** A breakpoint on a line with nothing to run moves to where the adapter has put it. */
  async sendBreakpoints(): Promise<void> {
    const sending = this.editor.files.map(async ({ name, view }) => {
      const lines = breakpointsOf(view.state);
      const { body } = await this.#adapter.request("setBreakpoints", {
        source: { path: name },
        breakpoints: lines.map((line) => ({ line })),
      });
      if (this.#isClosed || breakpointsOf(view.state).join() !== lines.join()) return;
      setBreakpoints(
        view,
        lines.map((line, index) => body?.breakpoints[index]?.line ?? line),
      );
    });
    await Promise.all(sending);
  }

  async move(motion: Motion): Promise<void> {
    if (!this.#isPaused) return;
    this.#setPaused(false);
    this.#inspector.showRunning();
    await this.#adapter.request(motion, { threadId: this.#threadId });
  }

  async pause(): Promise<void> {
    if (!this.#isPaused) await this.#adapter.request("pause", { threadId: this.#threadId });
  }

  close(): void {
    this.#isClosed = true;
    this.#inspector.close();
  }

  #setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.host.onPause(isPaused);
  }

  async #hear({ event, body }: Dap.Event): Promise<void> {
    if (this.#isClosed) return;
    if (event === "initialized") {
      await this.sendBreakpoints();
      await this.#adapter.request("configurationDone", {});
    } else if (event === "stopped") {
      this.#threadId = body.threadId ?? this.#threadId;
      this.#setPaused(true);
      await this.#inspector.showPause(body);
    } else if (event === "output") {
      this.streams.write(body.output, body.category === "stdout" ? "output" : "error");
    }
  }
}
