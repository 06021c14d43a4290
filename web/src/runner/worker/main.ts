// The worker's entry. It runs one program, and then the page terminates it.
import { WASIProcExit } from "@bjorn3/browser_wasi_shim";
import type { Ending, Start } from "../protocol.ts";
import { Chance } from "./chance.ts";
import { Input } from "./input.ts";
import { Output } from "./output.ts";
import { started, tell } from "./page.ts";
import { runReplaying, runSuspending } from "./waiting.ts";
import { newSystem } from "./wasi.ts";

async function run({ wasm, canSuspend }: Start): Promise<Ending> {
  const world = { input: new Input(), output: new Output(canSuspend), chance: new Chance() };
  try {
    const program = await WebAssembly.compile(wasm);
    if (canSuspend) await runSuspending(program, newSystem(world));
    else await runReplaying(program, () => newSystem(world));
    return { how: "exited", status: 0 };
  } catch (thrown) {
    if (thrown instanceof WASIProcExit) return { how: "exited", status: thrown.code };
    return { how: "crashed", reason: String(thrown) };
  } finally {
    world.output.close();
  }
}

void started()
  .then(run)
  .then((ending) => tell({ type: "end", ending }));
