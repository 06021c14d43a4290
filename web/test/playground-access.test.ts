// The playground as someone meets it: by keyboard, by screen reader, on a phone and from a host.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import { folder, isInSight, linkTo, play, site } from "./playground.ts";

const SCREENS = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 320, height: 568 }, isMobile: true, hasTouch: true },
};
const SCRIPT = `Is this a comment?
How to know twice with n: 2 * n!
Tell me "twice: " + twice 3.
Tell me 1 / 0.
`;

for (const [name, screen] of Object.entries(SCREENS)) {
  test(`fits a ${name}, and passes axe's audit in light and dark`, async (t) => {
    const user = await play(t, linkTo("fluentc", { "a.fluentc": SCRIPT }), screen);
    const { page } = user;
    await page.evaluate(axe.source);
    async function audit(): Promise<void> {
      const faultsOf = (options: string) =>
        page.evaluate(`axe.run(${options}).then(({ violations }) =>
          violations.flatMap(({ id, nodes }) => nodes.map((it) => [id, it.html, it.failureSummary])))`);
      await page.emulateMedia({ colorScheme: "light" });
      assert.deepEqual(await faultsOf(""), []);
      await page.emulateMedia({ colorScheme: "dark" });
      assert.deepEqual(await faultsOf('{ runOnly: ["color-contrast"] }'), []);
      const size = await page
        .locator("html")
        .evaluate((html) => ({ width: html.scrollWidth, height: html.scrollHeight }));
      assert.deepEqual(size, screen.viewport);
    }
    await page.locator("#guide .token-keyword").first().waitFor();
    await audit();
    await user.button("Debug").click();
    await page.locator("#calls button").waitFor();
    await audit();
    await user.button("Stop").click();
    await user.tab("IR").click();
    await page.locator("#listing .cm-line", { hasText: "twice" }).first().click();
    await audit();
    await user.write("Let price be 1. Tell me prise.");
    await user.button("Change to 'price'").waitFor();
    await user.button("Run").click();
    await user.reaches("Failed");
    await audit();
    await user.button("Help").click();
    assert.ok(await isInSight(page.locator("#help-dialog h2")));
    await audit();
  });
}

test("a long name leaves a phone room for the button that adds a file", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a very long name.fluentc": "" }), SCREENS.phone);
  assert.ok(await isInSight(user.button("Add a file")));
});

test("Tab passes through the editor, indents once you write, and leaves after Escape", async (t) => {
  const user = await play(t, linkTo("epl", { "a.epl": "" }));
  const { keyboard } = user.page;
  const isInEditor = () => user.editor.evaluate((it) => it === document.activeElement);
  // The problem's link would otherwise join the order of tabs at any moment.
  await user.sees("#problem-count", ["1 error"]);
  await user.button("Debug").press("Tab");
  assert.ok(await isInEditor());
  await keyboard.press("Tab");
  assert.ok(!(await isInEditor()));
  for (const key of ["Shift+Tab", "1", "Tab"]) await keyboard.press(key);
  assert.equal(await user.source(), "    1");
  for (const key of ["Escape", "Tab"]) await keyboard.press(key);
  assert.ok(!(await isInEditor()));

  await user.tab("Guide").press("ArrowLeft");
  await user.sees("[role=tab][aria-selected=true]:focus", ["Optimised"]);
});

test("has a policy that keeps it to its own host, which serves nothing else", async (t) => {
  const { page } = await play(t);
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  assert.match(policy ?? "", /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
  assert.doesNotMatch(policy ?? "", /\*|http/);
  assert.equal((await fetch(`${site}..%2Fsite%2Findex.html`)).status, 404);
});

test("has the licence of each package that it depends on", () => {
  const notices = readFileSync(join(folder, "notices.txt"), "utf8");
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const [name, version] of Object.entries(dependencies))
    assert.ok(notices.includes(`==== ${name} ${version} ====`), name);
  assert.match(notices, /==== style-mod .*Permission is hereby granted/s);
});
