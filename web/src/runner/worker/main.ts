// The worker's entry. It runs one program, and then the page terminates it.
import { started } from "./page.ts";
import { endWith, newWorld, runProgram } from "./program.ts";

void started().then((start) => {
  const world = newWorld(start.canSuspend);
  return endWith(world, () => runProgram(start, world, { words: ["script"] }));
});
