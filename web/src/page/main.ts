// The page that `motley build --target html` writes: one program, and a terminal for it.
import "../theme.css";
import { type Ending, type Run, run } from "../runner/runner.ts";
import { find } from "../terminal/element.ts";
import { Terminal } from "../terminal/terminal.ts";
import "./page.css";
import { describe, showState } from "./state.ts";

/** The bundle of runner/worker/main.ts, which build.ts puts in. */
declare const WORKER_SOURCE: string;

const wrapBox = find<HTMLInputElement>("#wrap");
const stopButton = find<HTMLButtonElement>("#stop");
const againButton = find<HTMLButtonElement>("#again");
const wasm = Uint8Array.from(atob(find("#program").textContent), (byte) => byte.charCodeAt(0));
const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

let current: Run | undefined;
let hasAsked = false;

const terminal = new Terminal({
  onInterrupt: () => current?.stop(),
  onWaiting(isWaiting) {
    showState(isWaiting ? "waiting" : "running");
    // Only once, so as not to pull someone who is reading away from the output.
    if (!hasAsked) terminal.focus();
    hasAsked = true;
  },
});

function finish(ending: Ending): void {
  const [state, notice] = describe(ending);
  terminal.close(notice);
  showState(state);
  if (document.activeElement === stopButton) againButton.focus();
  stopButton.disabled = true;
}

function start(): void {
  current?.stop();
  hasAsked = false;
  terminal.open();
  showState("running");
  stopButton.disabled = false;
  current = run(new Worker(workerUrl), wasm, terminal, finish);
}

find("main").append(terminal.element);
wrapBox.addEventListener("change", () => terminal.setWrapping(wrapBox.checked));
stopButton.addEventListener("click", () => current?.stop());
againButton.addEventListener("click", start);
start();
