// The Debug button, and those that take its place while a script is being debugged.
import { showState } from "../../page/state.ts";
import { find } from "../../terminal/element.ts";
import type { Editor } from "../editor/editor.ts";
import { filesOf, type Runs } from "../running/runs.ts";
import type { Panels } from "../views/panels.ts";
import { breakpointToggled } from "./breakpoints.ts";
import { type Motion, Session } from "./session.ts";

export function offerDebugging(editor: Editor, runs: Runs, panels: Panels): void {
  const starters = find("#starters");
  const steppers = find("#steppers");
  const motions = steppers.querySelectorAll<HTMLButtonElement>("button[value]");
  let session: Session | undefined;

  function showSteppers(areShown: boolean): void {
    const hadFocus = (areShown ? starters : steppers).contains(document.activeElement);
    starters.hidden = areShown;
    steppers.hidden = !areShown;
    if (hadFocus) find(areShown ? "#step-over" : "#debug").focus();
  }

  /** The buttons are never `disabled`, which would take the focus from them at each step. */
  function enable(isPaused: boolean): void {
    for (const button of motions) button.setAttribute("aria-disabled", String(!isPaused));
    find("#pause").setAttribute("aria-disabled", String(isPaused));
  }

  function start(): void {
    runs.start((compiler, streams, onEnd) => {
      const run = compiler.debug(filesOf(editor.read()), streams, onEnd);
      let hasPaused = false;
      session = new Session(run, editor, streams, {
        // A plain run shows the errors, and ends as a failure.
        onRefusal: () => runs.runEditor(),
        onPause(isPaused) {
          enable(isPaused);
          showState(isPaused ? "paused" : "running");
          runs.expectInput();
          // Later the user may prefer the IR, or on a phone the output.
          if (isPaused && !hasPaused) panels.select("debugger");
          hasPaused ||= isPaused;
        },
      });
      enable(false);
      showSteppers(true);
      void session.launch();
      return run;
    });
  }

  find("#debug").addEventListener("click", start);
  find("#pause").addEventListener("click", () => session?.pause());
  for (const button of motions)
    button.addEventListener("click", () => session?.move(button.value as Motion));
  breakpointToggled.listen(() => session?.sendBreakpoints());
  // The script that runs would no longer be the one in sight.
  editor.textChanged.listen(() => session && runs.stop());
  runs.ended.listen(() => {
    session?.close();
    session = undefined;
    showSteppers(false);
  });
}
