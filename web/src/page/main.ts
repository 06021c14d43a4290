// The page that `motley build --target html` writes: one program, and a terminal for it.
import "../theme.css";
import { type Ending, type Run, run } from "../runner/runner.ts";
import { Terminal } from "../terminal/terminal.ts";
import "./page.css";

/** The bundle of runner/worker/main.ts, which build.ts puts in. */
declare const WORKER_SOURCE: string;

const STATES = {
  running: "Running",
  waiting: "Waiting for input",
  finished: "Finished",
  stopped: "Stopped",
  failed: "Failed",
};
type State = keyof typeof STATES;

function find<Found extends HTMLElement>(selector: string): Found {
  const found = document.querySelector<Found>(selector);
  if (found === null) throw new Error(`the page has no ${selector}`);
  return found;
}

const stateLabel = find("#state");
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

function showState(state: State): void {
  stateLabel.className = state;
  stateLabel.textContent = STATES[state];
}

function describe(ending: Ending): [State, string] {
  switch (ending.how) {
    case "stopped":
      return ["stopped", "The program was stopped."];
    case "crashed":
      return ["failed", `The browser could not go on with the program: ${ending.reason}`];
    case "exited":
      if (ending.status === 0) return ["finished", "The program has finished."];
      return ["failed", `The program failed, with status ${ending.status}.`];
  }
}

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
