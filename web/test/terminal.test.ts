// The page as someone meets it: by keyboard, by screen reader, on a phone and from a host.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test } from "node:test";
import axe from "axe-core";
import { type Visit, visit } from "./browser.ts";
import { pageOfProgram } from "./programs.ts";

const SCREENS = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 320, height: 568 }, isMobile: true, hasTouch: true },
};

function focused({ page }: Visit): Promise<string | null> {
  return page.locator(":focus").evaluate((it) => it.ariaLabel ?? it.textContent);
}

function distanceFromEnd({ page }: Visit): Promise<number> {
  return page.getByRole("log").evaluate((it) => it.scrollHeight - it.scrollTop - it.clientHeight);
}

test("works by keyboard alone", async (t) => {
  const user = await visit(t, pageOfProgram("echo"));
  const { keyboard } = user.page;
  await user.reaches("Waiting for input");
  await keyboard.type("one\ntwo");
  await keyboard.press("Control+d");
  await user.reaches("Failed");
  assert.equal(await user.textOf("input"), "one\ntwo\n");
  assert.equal(await focused(user), "Output");

  await keyboard.press("Shift+Tab");
  await keyboard.press("Enter");
  await user.reaches("Waiting for input");
  await keyboard.type("copied");
  await keyboard.press("Control+a");
  await keyboard.press("Control+c");
  assert.ok(await user.button("Stop").isEnabled());
  await keyboard.press("End");
  await keyboard.press("Control+c");
  await user.reaches("Stopped");

  await user.button("Run again").press("Enter");
  await user.reaches("Waiting for input");
  await user.button("Stop").press("Enter");
  assert.equal(await focused(user), "Run again");
});

test("pasted lines each follow their prompt", async (t) => {
  const user = await visit(t, pageOfProgram("echo"));
  await user.field.fill("a");
  await user.paste("b\r\nc\nd");
  await user.shows("got c\n");
  assert.match(await user.text(), /^(.*> )ab\ngot ab\n\1c\ngot c\n/);
  assert.equal(await user.field.inputValue(), "d");
});

test("lines that were typed ahead do not reach the next run", async (t) => {
  const user = await visit(t, pageOfProgram("burst"));
  await user.paste("a\nb\n");
  assert.equal(await user.field.getAttribute("placeholder"), "2 typed ahead");
  await user.button("Run again").click();
  assert.equal(await user.field.getAttribute("placeholder"), "");
});

test("follows the output, unless the reader has scrolled back", async (t) => {
  const user = await visit(t, pageOfProgram("burst"));
  await user.shows("\n3000\n");
  assert.ok((await distanceFromEnd(user)) <= 1);
  await user.page.getByRole("log").evaluate((log) => log.scrollTo(0, 100));
  await user.button("Stop").click();
  assert.equal(await user.page.getByRole("log").evaluate((log) => log.scrollTop), 100);
  await user.button("Run again").click();
  await user.shows("\n3000\n");
  assert.ok((await distanceFromEnd(user)) <= 1);
});

test("a screen reader hears prompts and endings, and only the end of a flood", async (t) => {
  const hears = (user: Visit, hasText: RegExp) =>
    user.page.locator("[aria-live=polite]", { hasText }).waitFor({ state: "attached" });
  const asked = await visit(t, pageOfProgram("echo"));
  await hears(asked, /\d> \nWaiting for input/);
  await asked.button("End input").click();
  await hears(asked, /no more\nThe program failed/);

  const flooded = await visit(t, pageOfProgram("burst"));
  await hears(flooded, /\n3000\n$/);
  for (const spoken of await flooded.page.locator("[aria-live=polite] p").allTextContents())
    assert.ok(spoken.length < 1100);
});

for (const [name, screen] of Object.entries(SCREENS)) {
  for (const colorScheme of ["light", "dark"] as const) {
    test(`fits a ${name}, and passes axe's audit in ${colorScheme}`, async (t) => {
      const user = await visit(t, pageOfProgram("echo"), { ...screen, colorScheme });
      const { page } = user;
      const audit = () => page.evaluate(`${axe.source}; axe.run().then((it) => it.violations)`);
      const scrollsSideways = () =>
        page.getByRole("log").evaluate((log) => log.scrollWidth > log.clientWidth);
      await user.answer("wide".repeat(100));
      await user.shows("got wide");
      assert.deepEqual(await audit(), []);
      assert.equal(await scrollsSideways(), false);
      await page.getByLabel("Wrap lines").uncheck();
      assert.equal(await scrollsSideways(), true);
      const size = await page
        .locator("html")
        .evaluate((html) => ({ width: html.scrollWidth, height: html.scrollHeight }));
      assert.deepEqual(size, screen.viewport);
      await user.button("End input").click();
      await user.reaches("Failed");
      assert.deepEqual(await audit(), []);
    });
  }
}

test("works from a host with no special headers, and may load nothing from it", async (t) => {
  const asked: (string | undefined)[] = [];
  const host = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("Content-Type", "text/html").end(readFileSync(pageOfProgram("echo")));
  }).listen(0, "127.0.0.1");
  t.after(() => host.close());
  await once(host, "listening");
  const { port } = host.address() as AddressInfo;
  const user = await visit(t, new URL(`http://127.0.0.1:${port}/some/folder/`));
  await user.answer("hosted");
  await user.shows("got hosted");
  assert.deepEqual(user.faults, []);

  await assert.rejects(user.page.evaluate(() => fetch("other")));
  assert.match(user.faults.splice(0).join(), /Content Security Policy/);
  assert.deepEqual(asked, ["/some/folder/"]);
});
