// Says how a run is going, in the page's element #state. The playground has one too.
import type { Ending } from "../runner/runner.ts";
import { find } from "../terminal/element.ts";
import "./state.css";

const STATES = {
  running: "Running",
  waiting: "Waiting for input",
  paused: "Paused",
  finished: "Finished",
  stopped: "Stopped",
  failed: "Failed",
};
export type State = keyof typeof STATES;

export function showState(state: State): void {
  const label = find("#state");
  label.className = state;
  label.textContent = STATES[state];
}

/** Gives the last state, and a notice for the terminal. */
export function describe(ending: Ending): [State, string] {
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
