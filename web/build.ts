// npm run build -- OUT: writes the page of the html target, with its script and styles inside it.
// `motley build` fills in the rest: @NAME@ and @PROGRAM@.
import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { bundle, fill } from "./bundle.ts";

const SHIM = "@bjorn3/browser_wasi_shim";

/** Refuses text that the HTML parser, or `motley build`, would not leave alone. */
function inert(text: string): string {
  const [found] = text.match(/<\/script|<\/style|<!--|--!?>|@[A-Z]+@/i) ?? [];
  if (found !== undefined) throw new Error(`cannot put ${found} into the page`);
  return text;
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

const [out] = process.argv.slice(2);
if (out === undefined) throw new Error("usage: npm run build -- OUT");

const worker = await bundle("src/runner/worker/main.ts");
const { script, style } = await bundle("src/page/main.ts", {
  WORKER_SOURCE: JSON.stringify(worker.script),
});
const licence = await readFile(`node_modules/${SHIM}/LICENSE-MIT`, "utf8");
const parts: Record<string, string> = {
  POLICY: [
    "default-src 'none'",
    `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    "worker-src blob:",
    // The empty icon, without which a browser asks the host for one.
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; "),
  STYLE: `<style>${inert(style)}</style>`,
  SCRIPT: `<script>${inert(script)}</script>`,
  NOTICES: `<!-- This page holds ${SHIM}, under this licence:\n\n${inert(licence)}-->`,
};
await writeFile(out, fill(await readFile("src/page/page.html", "utf8"), parts));
