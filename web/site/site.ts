// Writes all of the playground but motley.wasm.
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bundle, fill } from "../bundle.ts";
import { readCatalogue } from "./catalogue.ts";
import { noticesOf } from "./notices.ts";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // CodeMirror adds a style element, and a static page can have no secret nonce for it.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self'",
  // Unlike one from a file, such a worker is held to this policy, and starts with no network.
  "worker-src blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

export async function writeSite(folder: string): Promise<void> {
  const worker = await bundle("src/compiler/worker/main.ts");
  const page = await bundle("src/playground/main.ts", {
    WORKER_SOURCE: JSON.stringify(worker.script),
    CATALOGUE: JSON.stringify(await readCatalogue("..")),
  });
  const files = {
    "index.html": fill(await readFile("src/playground/index.html", "utf8"), { POLICY }),
    "playground.js": page.script,
    "playground.css": page.style,
    "notices.txt": await noticesOf([...page.packages, ...worker.packages]),
  };
  await mkdir(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  await copyFile("src/playground/icon.svg", join(folder, "icon.svg"));
}
