// Runs the language server. It returns after each message, so it never has to be suspended.

import type { Start } from "../../runner/protocol.ts";
import { compile } from "../../runner/worker/program.ts";
import {
  type Exports,
  enterGuarded,
  instantiate,
  type System,
} from "../../runner/worker/waiting.ts";
import type { Client } from "./client.ts";

interface ServerExports extends Exports {
  /** Handles the client's next message. */
  readonly motley_serve: () => void;
}

/** It ends only by throwing. */
export async function serve(wasm: Start["wasm"], system: System, client: Client): Promise<never> {
  const exports = (await instantiate(await compile(wasm), system, system.imports)) as ServerExports;
  for (;;) {
    await client.arrival();
    await enterGuarded(exports, exports.motley_serve, (entry) => entry());
    client.forget();
  }
}
