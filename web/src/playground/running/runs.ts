// One run at a time, in the terminal.
import type { Compiler, Ending, Files, Run, Streams } from "../../compiler/compiler.ts";
import { describe, showState } from "../../page/state.ts";
import { find } from "../../terminal/element.ts";
import { Terminal } from "../../terminal/terminal.ts";
import { languageToRun } from "../catalogue.ts";
import type { Editor } from "../editor/editor.ts";
import { Signal } from "../signal.ts";
import type { Panels } from "../views/panels.ts";
import type { Script } from "../work/script.ts";
import { linkErrors } from "./error-links.ts";

export type Starter = (
  compiler: Compiler,
  streams: Streams,
  onEnd: (ending: Ending) => void,
) => Run;

export function filesOf({ files }: Script): Files {
  return new Map(files.map(({ name, text }) => [name, text]));
}

export class Runs {
  readonly ended = new Signal();
  readonly #stopButton = find<HTMLButtonElement>("#stop");
  readonly #terminal = new Terminal({
    onInterrupt: () => this.stop(),
    onWaiting: (isWaiting) => this.#wait(isWaiting),
    renderError: (text) => (this.#isOfEditor ? linkErrors(this.editor, text) : [text]),
  });
  #current: Run | undefined;
  #isOfEditor = false;
  #hasAsked = false;

  constructor(
    private readonly compiler: Promise<Compiler>,
    private readonly editor: Editor,
    private readonly panels: Panels,
  ) {
    const wrapBox = find<HTMLInputElement>("#wrap");
    wrapBox.addEventListener("change", () => this.#terminal.setWrapping(wrapBox.checked));
    find("#output").append(this.#terminal.element);
    find("#run").addEventListener("click", () => this.runEditor());
    this.#stopButton.addEventListener("click", () => this.stop());
    editor.loaded.listen(() => this.#clear());
  }

  runEditor(): void {
    this.start(starterOf(this.editor.read()));
  }

  /** Runs a script that is not in the editor. If `input` is given, it is all the input. */
  runAside(script: Script, input: string | undefined): void {
    const lines = input?.split("\n");
    const readLine = async () => {
      const line = lines?.shift() ?? null;
      if (line !== null) this.#terminal.write(`${line}\n`, "input");
      return line;
    };
    this.start((compiler, streams, onEnd) =>
      starterOf(script)(compiler, lines ? { ...streams, readLine } : streams, onEnd),
    );
    this.#isOfEditor = false;
  }

  start(starter: Starter): void {
    this.stop();
    this.#isOfEditor = true;
    this.#hasAsked = false;
    this.panels.select("output");
    this.#terminal.open();
    showState("running");
    this.#stopButton.disabled = false;
    const streams: Streams = {
      write: (text, stream) => this.#terminal.write(text, stream),
      readLine: () => this.#terminal.readLine(),
    };
    // The compiler may still be on its way.
    const waiting = { stop: () => this.#finish({ how: "stopped" }) };
    this.#current = waiting;
    this.compiler.then(
      (compiler) => {
        if (this.#current === waiting)
          this.#current = starter(compiler, streams, (ending) => this.#finish(ending));
      },
      () => {
        if (this.#current === waiting)
          this.#finish({ how: "crashed", reason: "the compiler did not load" });
      },
    );
  }

  stop(): void {
    this.#current?.stop();
  }

  /** Lets the next read take the focus, as the first one does. */
  expectInput(): void {
    this.#hasAsked = false;
  }

  /** The last script's errors would link to lines of the next. */
  #clear(): void {
    this.stop();
    this.#terminal.open();
    this.#terminal.close("Press Run, and what the script prints appears here.");
    find("#state").replaceChildren();
    find("#state").removeAttribute("class");
  }

  #wait(isWaiting: boolean): void {
    showState(isWaiting ? "waiting" : "running");
    if (!isWaiting || this.#hasAsked) return;
    this.#hasAsked = true;
    this.panels.select("output");
    this.#terminal.focus();
  }

  #finish(ending: Ending): void {
    const [state, notice] = describe(ending);
    this.#current = undefined;
    this.#terminal.close(notice);
    showState(state);
    const hadFocus = document.activeElement === this.#stopButton;
    this.#stopButton.disabled = true;
    this.ended.raise();
    if (hadFocus) find("#run").focus();
  }
}

function starterOf(script: Script): Starter {
  const language = languageToRun(script);
  const job = { files: filesOf(script), main: script.files[0].name, language };
  return (compiler, streams, onEnd) => compiler.run(job, streams, onEnd);
}
