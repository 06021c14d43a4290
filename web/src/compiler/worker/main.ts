// The entry of the compiler's worker. It does one job, and then the page terminates it.
import { started } from "../../runner/worker/page.ts";
import { endWith, newWorld, runProgram } from "../../runner/worker/program.ts";
import { newSystem, type Surroundings } from "../../runner/worker/wasi.ts";
import type { Job } from "../protocol.ts";
import { Client } from "./client.ts";
import { Folder } from "./folder.ts";
import { serve } from "./server.ts";

async function work({ data: job, ports: [port] }: MessageEvent<Job>): Promise<void> {
  if (port === undefined) throw new Error("the job came without its port");
  const start = await started();
  const client = new Client(port, start.canSuspend);
  const surroundings: Surroundings = {
    words: ["motley", job.command, ...job.words],
    folders: () => [new Folder(job.files)],
    imports: (memory) => ({ motley: client.rewind(memory) }),
  };
  const world = newWorld(start.canSuspend);
  if (job.command === "serve")
    await endWith(world, () => serve(start.wasm, newSystem(world, surroundings), client));
  else await endWith(world, () => runProgram(start, world, surroundings));
}

self.addEventListener("message", (event) => work(event).catch(reportError), { once: true });
