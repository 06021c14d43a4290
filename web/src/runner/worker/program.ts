// One program, from its start to the report of its end.
import { WASIProcExit } from "@bjorn3/browser_wasi_shim";
import type { Ending, Start } from "../protocol.ts";
import { Chance } from "./chance.ts";
import { Input } from "./input.ts";
import { Output } from "./output.ts";
import { tell } from "./page.ts";
import { runReplaying, runSuspending } from "./waiting.ts";
import { newSystem, type Surroundings, type World } from "./wasi.ts";

export function newWorld(canSuspend: boolean): World {
  return { input: new Input(), output: new Output(canSuspend), chance: new Chance() };
}

export async function compile(wasm: Start["wasm"]): Promise<WebAssembly.Module> {
  return wasm instanceof Uint8Array ? await WebAssembly.compile(wasm) : wasm;
}

export async function runProgram(
  { wasm, canSuspend }: Start,
  world: World,
  surroundings: Surroundings,
): Promise<void> {
  const program = await compile(wasm);
  if (canSuspend) await runSuspending(program, newSystem(world, surroundings));
  else await runReplaying(program, () => newSystem(world, surroundings));
}

/** Tells the page how `program` ended. */
export async function endWith(world: World, program: () => Promise<void>): Promise<void> {
  const ending = await program().then(
    (): Ending => ({ how: "exited", status: 0 }),
    (thrown): Ending =>
      thrown instanceof WASIProcExit
        ? { how: "exited", status: thrown.code }
        : { how: "crashed", reason: String(thrown) },
  );
  world.output.close();
  tell({ type: "end", ending });
}
