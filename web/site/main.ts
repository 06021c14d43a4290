// npm run playground -- FOLDER [--serve] [--port N]: writes the playground round the motley.wasm
// in FOLDER, and with --serve offers it to this machine alone.
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import { serve } from "./serve.ts";
import { writeSite } from "./site.ts";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { serve: { type: "boolean" }, port: { type: "string", default: "8000" } },
});
const [folder] = positionals;
if (folder === undefined) throw new Error("usage: npm run playground -- FOLDER [--serve]");

await writeSite(folder);
if (values.serve) {
  try {
    const { address, port } = (await serve(folder, Number(values.port))).address() as AddressInfo;
    console.log(`The playground is at http://${address}:${port}/ until you press Ctrl-C.`);
  } catch (error) {
    console.error(`cannot serve the playground: ${(error as Error).message}`);
    console.error("Choose another port with --port N.");
    process.exitCode = 1;
  }
}
