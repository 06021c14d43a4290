// Opens pages in the Chromium on the PATH, and works them as a user does.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, type TestContext } from "node:test";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

export const scratch = mkdtempSync(join(tmpdir(), "motley-web-"));
let browser: Browser;

before(async () => {
  browser = await chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic"],
  });
});

after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/** To replay is what a browser does that cannot suspend WebAssembly. */
export const WAYS_TO_WAIT = ["suspending", "replaying"] as const;

export interface Options extends BrowserContextOptions {
  readonly way?: (typeof WAYS_TO_WAIT)[number];
  /** The start of the URLs that the page may load. */
  readonly site?: string;
  /** Runs before the page's own scripts. */
  readonly prelude?: string;
}

export class Visit {
  /** Requests for anything but the page, broken policies and uncaught errors. */
  readonly faults: string[] = [];

  constructor(readonly page: Page) {}

  get field() {
    return this.page.getByRole("textbox", { name: "Input" });
  }

  button(name: string) {
    return this.page.getByRole("button", { name });
  }

  text(): Promise<string> {
    return this.page.locator("[role=log] pre").evaluate((pre) => pre.textContent);
  }

  async textOf(kind: "output" | "error" | "input"): Promise<string> {
    return (await this.page.locator(`.terminal-${kind}`).allTextContents()).join("");
  }

  async shows(text: string): Promise<void> {
    await this.page.waitForFunction(
      (wanted) => document.querySelector("[role=log]")?.textContent.includes(wanted),
      text,
    );
  }

  async reaches(state: string): Promise<void> {
    await this.page.locator("#state", { hasText: state }).waitFor();
  }

  async answer(line: string): Promise<void> {
    await this.reaches("Waiting for input");
    await this.field.fill(line);
    await this.field.press("Enter");
  }

  async paste(text: string): Promise<void> {
    await this.field.evaluate((field, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
    }, text);
  }
}

/** `place` is a path or a URL. The test fails if the visit ends with any faults. */
export async function visit(t: TestContext, place: string | URL, options: Options = {}) {
  const url = (place instanceof URL ? place : pathToFileURL(place)).href;
  const context = await browser.newContext(options);
  const page = await context.newPage();
  context.setDefaultTimeout(20_000);
  const made = new Visit(page);
  t.after(async () => {
    await context.close();
    assert.deepEqual(made.faults, []);
  });
  context.on("weberror", (error) => made.faults.push(error.error().message));
  context.on(
    "console",
    (message) => message.type() === "error" && made.faults.push(message.text()),
  );
  const allowed = options.site === undefined ? ["blob:"] : ["blob:", options.site];
  context.on("request", (request) => {
    const isAllowed = allowed.some((start) => request.url().startsWith(start));
    if (request.url() !== url && !isAllowed) made.faults.push(request.url());
  });
  if (options.prelude !== undefined) await context.addInitScript(options.prelude);
  if (options.way === "replaying") await page.addInitScript("delete WebAssembly.Suspending");
  await page.goto(url);
  return made;
}
