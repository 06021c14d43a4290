// The terminal on another page, with no runner behind it.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { scratch, visit } from "./browser.ts";

test("a page can link errors to their lines, however the text is cut", async (t) => {
  await build({ entryPoints: ["test/embedder.ts"], bundle: true, outdir: scratch });
  const page = join(scratch, "embedder.html");
  writeFileSync(page, '<!doctype html><body><script src="embedder.js"></script>');
  const user = await visit(t, page);
  await user.shows("wrong");
  assert.equal(await user.text(), "a.nms:1:1 printed\na.nms:12:3: wrong\n");
  assert.deepEqual(await user.page.getByRole("link").allTextContents(), ["a.nms:12:3"]);
  assert.match(user.faults.splice(0).join(), /^file:[^,]*embedder\.js$/);
});
