// Serves the playground from a folder of a plain host, and works it as a user does.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import type { TestContext } from "node:test";
import { deflateSync } from "node:zlib";
import type { Locator, Page } from "playwright-core";
import { serve } from "../site/serve.ts";
import { writeSite } from "../site/site.ts";
import { type Options, scratch, Visit, visit } from "./browser.ts";
import { MOTLEY } from "./motley.ts";

export const folder = join(scratch, "site");
await writeSite(folder);
copyFileSync(resolve(MOTLEY, "../../playground/motley.wasm"), join(folder, "motley.wasm"));
const host = (await serve(folder, 0, "/some/where/")).unref();
export const site = `http://127.0.0.1:${(host.address() as AddressInfo).port}/some/where/`;

export function fragmentOf(value: unknown): string {
  return `#v1.${deflateSync(JSON.stringify(value)).toString("base64url")}`;
}

/** A link to a script, whose files are given by name. */
export function linkTo(language: string, files: Record<string, string>): string {
  return fragmentOf({
    language,
    files: Object.entries(files).map(([name, text]) => ({ name, text })),
  });
}

/** Waits for `read` to give what is expected. */
export async function becomes<Value>(read: () => Promise<Value>, expected: Value): Promise<void> {
  for (const deadline = Date.now() + 15_000; ; ) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/** Whether both its ends show, with no scrolling. */
export function isInSight(control: Locator): Promise<boolean> {
  return control.evaluate((it) => {
    const { left, right, top, height } = it.getBoundingClientRect();
    return [left + 2, right - 2].every((x) =>
      it.contains(document.elementFromPoint(x, top + height / 2)),
    );
  });
}

export class Player extends Visit {
  override button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  get editor(): Locator {
    return this.page.getByRole("textbox", { name: /^Source of/ });
  }

  tab(name: string): Locator {
    return this.page.getByRole("tab", { name, exact: true });
  }

  list(name: "Language" | "Script"): Locator {
    return this.page.getByRole("combobox", { name, exact: true });
  }

  texts(selector: string): Promise<string[]> {
    return this.page.locator(selector).filter({ visible: true }).allTextContents();
  }

  sees(selector: string, expected: string[]): Promise<void> {
    return becomes(() => this.texts(selector), expected);
  }

  /** Of a script that is short enough to be drawn whole. */
  source(): Promise<string> {
    return this.editor.evaluate((content) => {
      const copy = content.cloneNode(true) as HTMLElement;
      for (const extra of copy.querySelectorAll(".cm-hint, .cm-placeholder")) extra.remove();
      return Array.from(copy.children, (line) => line.textContent).join("\n");
    });
  }

  hasSource(expected: string): Promise<void> {
    return becomes(() => this.source(), expected);
  }

  async write(text: string): Promise<void> {
    await this.editor.press("Control+a");
    await this.page.keyboard.insertText(text);
  }

  async isSaved(): Promise<void> {
    await this.sees("#saved", ["Saved"]);
  }

  /** The text of the main file of each saved script. */
  savedTexts(): Promise<string[]> {
    return this.page.evaluate(() =>
      Object.values(localStorage)
        .map((record) => JSON.parse(record).files[0].text)
        .sort(),
    );
  }

  async isTold(words: string): Promise<void> {
    await this.page.locator(".notice", { hasText: words }).waitFor();
  }

  async run(): Promise<string> {
    await this.button("Run").click();
    await this.reaches("Finished");
    return this.textOf("output");
  }

  async openFiles(files: Record<string, Buffer | string>): Promise<void> {
    const choosing = this.page.waitForEvent("filechooser");
    await this.button("Open").click();
    await (await choosing).setFiles(
      Object.entries(files).map(([name, bytes]) => ({
        name,
        mimeType: "",
        buffer: Buffer.from(bytes),
      })),
    );
  }

  async newTab(): Promise<Player> {
    const page = await this.page.context().newPage();
    await page.goto(site);
    return playerOf(page);
  }
}

async function playerOf(page: Page): Promise<Player> {
  const player = new Player(page);
  await player.editor.waitFor();
  return player;
}

/** It waits until a link has been opened or refused. */
export async function play(t: TestContext, link = "", options: Options = {}): Promise<Player> {
  const { page } = await visit(t, new URL(link, site), { site, ...options });
  const player = await playerOf(page);
  if (link !== "") await player.isTold("link");
  return player;
}
