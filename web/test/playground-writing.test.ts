// The playground's editor, guide and listings.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readCatalogue } from "../site/catalogue.ts";
import { becomes, linkTo, play } from "./playground.ts";

test("colours a script, and keeps the colours while the server is yet to answer", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": 'Tell me "🫖" + 12.\n' }));
  await user.sees("#source .token-string", ['"🫖"']);
  await user.sees("#source .token-number", ["12"]);
  const counts = await user.editor.evaluateHandle((content) => {
    const seen = new Set<number>();
    new MutationObserver(() => seen.add(content.querySelectorAll(".token-string").length)).observe(
      content,
      { childList: true, subtree: true, characterData: true },
    );
    return seen;
  });
  await user.editor.press("Control+End");
  await user.page.keyboard.type("Tell me 345.");
  await user.sees("#source .token-number", ["12", "345"]);
  assert.deepEqual(await counts.evaluate((seen) => [...seen]), [1]);
});

test("shows an error as you type, and fixes it with one click", async (t) => {
  const user = await play(t);
  await user.write('Let price be 3.\nTell me "🫖" + prise.');
  await user.sees("#problem-count", ["1 error"]);
  await user.sees(".cm-lintRange-error", ["prise"]);
  await user.sees("#problems span", ["'prise' is not known; did you mean 'price'?"]);
  await user.button("Change to 'price'").click();
  await user.hasSource('Let price be 3.\nTell me "🫖" + price.');
  await user.sees("#problem-count", ["No problems"]);
});

test("completes, explains and renames a name of several words", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": "Let tea price be 3.\n" }));
  const { keyboard } = user.page;
  await user.sees("#problem-count", ["No problems"]);
  await user.editor.press("Control+End");
  await keyboard.type("Tell me tea p");
  await user.page.getByRole("option", { name: /^tea price/ }).waitFor();
  // CodeMirror ignores a key that comes as the list opens.
  await user.page.waitForTimeout(300);
  await keyboard.press("Tab");
  await keyboard.type(".");
  await user.hasSource("Let tea price be 3.\nTell me tea price.");
  await user.page.locator("#source .token-variable").first().hover();
  assert.match(await user.page.locator(".cm-lsp-hover-tooltip").innerText(), /tea price/);

  await keyboard.press("ArrowLeft");
  await keyboard.press("ArrowLeft");
  await keyboard.press("F2");
  assert.equal(await user.page.getByLabel("Name", { exact: true }).inputValue(), "tea price");
  await keyboard.type("cup cost\n");
  await user.hasSource("Let cup cost be 3.\nTell me cup cost.");
});

test("Enter starts a line, unless a completion has been chosen", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": "Let total be 3.\n" }));
  await user.sees("#problem-count", ["No problems"]);
  await user.editor.press("Control+End");
  for (const keys of [["Enter"], ["ArrowDown", "Enter"]]) {
    await user.page.keyboard.type("Tell me tot");
    await user.page.getByRole("option", { name: /^total/ }).waitFor();
    await user.page.waitForTimeout(300);
    for (const key of keys) await user.page.keyboard.press(key);
  }
  await user.hasSource("Let total be 3.\nTell me tot\nTell me total");
});

test("counts the problems that it does not list", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": "Tell me nope.\n".repeat(120) }));
  await user.sees("#problem-count", ["120 errors"]);
  assert.equal(await user.page.locator("#problems li").count(), 100);
});

test("a script changes language with its main file's extension", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": "print(1 + 2);" }));
  await user.page.locator("#problems .error").first().waitFor();
  await user.button("Rename a.fluentc").click();
  await user.page.getByLabel("Name", { exact: true }).fill("a.colonc");
  await user.button("Rename").click();
  await user.sees("#problem-count", ["No problems"]);
  await user.sees("#guide h2", [":c in five minutes"]);
  await user.page.reload();
  assert.equal(await user.run(), "3\n");
  assert.equal(await user.list("Language").inputValue(), ":c");
});

test("shows where jumps land, and repairs them after an edit", async (t) => {
  const countdown = '"3.vn.\n*^n." .>#n.-n.`n.\n*"0.xn.10.-22.\n*"liftoff.>\n';
  const user = await play(t, linkTo("blandfruit", { "a.bland": countdown }));
  await becomes(async () => (await user.texts(".cm-hint")).length, 2);
  await user.editor.press("ArrowDown");
  await user.editor.press("End");
  await user.page.keyboard.insertText("  STEP");
  await user.page.getByRole("button", { name: /^Repair the jumps/ }).click();
  await user.hasSource(countdown.replace("`n.", "`n.  STEP").replace("-22", "-28"));
  assert.equal(await user.run(), "3 2 1 liftoff");
});

test("includes a file from another tab, and follows its name", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": 'Run "b c.fluentc".\nTell me n.' }));
  const name = user.page.getByLabel("Name", { exact: true });
  await user.page.locator("#problems .error").first().waitFor();
  await user.button("Add a file").click();
  await name.fill("a.fluentc");
  assert.match(await name.evaluate((it: HTMLInputElement) => it.validationMessage), /already/);
  await name.fill("other.fluentc");
  await name.press("Enter");
  await user.sees("#files [aria-current=true]", ["other.fluentc"]);
  await user.write("Let n be 7.");
  await user.button("Rename other.fluentc").click();
  await name.fill("b c.fluentc");
  await name.press("Enter");
  await user.sees("#problem-count", ["No problems"]);
  assert.equal(await user.run(), "7\n");

  await user.button("Remove b c.fluentc").click();
  await user.button("Remove").click();
  await user.page.locator("#problems .error").first().waitFor();
});

test("keeps markup in a script as text, wherever it is shown", async (t) => {
  const markup = "<img src=x>";
  const user = await play(
    t,
    linkTo("blandfruit", { [`${markup}.bland`]: `"1.v${markup}.*^${markup}.>` }),
  );
  await user.page.locator("#source .token-variable").first().hover();
  assert.ok((await user.page.locator(".cm-lsp-hover-tooltip").innerText()).includes(markup));
  await user.tab("Tree").click();
  await user.page.locator("#listing .cm-line", { hasText: markup }).first().waitFor();
  await user.button("Debug").click();
  await user.reaches("Paused");
  await user.button("Step over").click();
  await user.sees(".cm-paused", [`v${markup}.`]);
  await user.button("Step over").click();
  await user.page.locator("#variables .name", { hasText: markup }).waitFor();
  assert.equal(await user.page.locator("img[src=x]").count(), 0);
});

test("runs each snippet of each guide, with its input, and leaves the editor alone", async (t) => {
  const user = await play(t);
  for (const { title, guide } of await readCatalogue("..")) {
    await user.list("Language").selectOption(title);
    await user.page.locator("#guide .snippet [class^=token-]").first().waitFor();
    const before = await user.source();
    const snippets = guide.filter((passage) => typeof passage !== "string");
    assert.ok(snippets.length >= 4);
    for (const [index, { output = "", error }] of snippets.entries()) {
      await user.button(`Run snippet ${index + 1}`).dispatchEvent("click");
      await user.reaches(error === undefined ? "Finished" : "Failed");
      assert.equal((await user.textOf("output")).trimEnd(), output.trimEnd());
      const said = await user.textOf("error");
      // The manual has its own name for the file.
      assert.ok(said.includes(error?.replace(/^[\w.]+:/, "") ?? ""), said);
    }
    assert.equal(await user.source(), before);
  }
});

test("links the tree and the IR with the source, both ways", async (t) => {
  const user = await play(t, linkTo("numskull", { "a.nms": "1 = 77\n2 = 88\n1!\n" }));
  const linked = async (pane: string) => (await user.texts(`${pane} .cm-linked`)).join("\n");
  for (const stage of ["Tree", "IR"]) {
    await user.tab(stage).click();
    await user.page.locator("#listing .cm-line", { hasText: "77" }).last().click();
    await becomes(() => linked("#source"), "1 = 77");
    await user.page.locator("#source .cm-line", { hasText: "88" }).click();
    await becomes(async () => /88/.test(await linked("#listing")), true);
    assert.doesNotMatch(await linked("#listing"), /77/);
  }
  await user.write("1 = =");
  await user.sees("#listing-about", ["There is nothing to show until the script compiles."]);
});

test("starts another language server after a crash, once the text changes", async (t) => {
  const prelude = `Worker = class extends Worker {
    constructor(url) { super(url); window.firstWorker ??= this; } }`;
  const user = await play(t, linkTo("numskull", { "a.nms": "1!" }), { prelude });
  await user.sees("#problem-count", ["No problems"]);
  await user.page.evaluate(
    'firstWorker.dispatchEvent(new ErrorEvent("error", { message: "ouch" }))',
  );
  await user.isTold("cannot be checked as you type: ouch");
  await user.write("1 = =");
  await user.sees("#problem-count", ["1 error"]);
  await user.sees(".notice.alert", []);
});
