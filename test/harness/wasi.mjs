// Runs a WASI program in Node's engine, on its usual stack: node wasi.mjs PROGRAM [FLAG...]
// The program may use the current folder, and what its arguments name by an absolute path.
import { readFileSync, readdirSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

// Node 20 can abort when a fast call into WASI makes it collect garbage.
setFlagsFromString("--no-turbo-fast-api-calls");
// It would say on standard error that WASI is experimental.
process.removeAllListeners("warning");
const { WASI } = await import("node:wasi");

const args = process.argv.slice(2);
const preopens = { ".": "." };
for (const entry of readdirSync("/", { withFileTypes: true }))
  if (entry.isDirectory() && args.some(word => word.startsWith(`/${entry.name}/`)))
    preopens[`/${entry.name}`] = `/${entry.name}`;

const wasi = new WASI({ version: "preview1", args, env: process.env, preopens, returnOnExit: true });
const module = new WebAssembly.Module(readFileSync(args[0]));
const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi.wasiImport });
process.exitCode = wasi.start(instance);
