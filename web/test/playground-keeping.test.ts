// The playground loses no work.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { becomes, fragmentOf, linkTo, type Player, play, site } from "./playground.ts";

const MINE = 'Tell me "mine".';
const SAMPLE_LINK = readFileSync("test/samples/link-v1.txt", "utf8").trim();
const SAMPLE_RECORD = readFileSync("test/samples/saved-v1.txt", "utf8");

async function chooseOwn(user: Player, name: string): Promise<void> {
  const own = user.page.locator("optgroup[label='Your scripts'] option", { hasText: name });
  await user.list("Script").selectOption((await own.textContent()) ?? "");
}

async function downloadBy(user: Player, button: string): Promise<[string, string]> {
  const downloading = user.page.waitForEvent("download");
  await user.page.getByRole("button", { name: button, exact: true }).first().click();
  const download = await downloading;
  return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
}

test("work survives a reload at once, and whatever else is opened", async (t) => {
  const user = await play(t);
  await user.write(MINE);
  await user.page.reload();
  await user.hasSource(MINE);
  const detours = [
    () => user.list("Script").selectOption("guess.fluentc"),
    () => user.list("Language").selectOption("Numskull"),
    () => user.button("Edit snippet 1").click(),
    () => user.button("New").click(),
    () => user.page.goto(site + SAMPLE_LINK),
    () => user.openFiles({ "a.nms": "1!" }),
  ];
  let text = MINE;
  for (const detour of detours) {
    await user.editor.press("Control+End");
    await user.page.keyboard.insertText(".");
    text += ".";
    await detour();
    await becomes(async () => (await user.source()).includes("mine"), false);
    await chooseOwn(user, "hanoi.fluentc");
    await user.hasSource(text);
  }
  assert.deepEqual(await user.savedTexts(), ["1!", text]);

  await user.button("Delete").click();
  await user.page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await user.hasSource("1!");
  assert.deepEqual(await user.savedTexts(), ["1!"]);
});

test("each new script has a name of its own", async (t) => {
  const user = await play(t);
  for (const name of ["script.fluentc", "script2.fluentc", "script3.fluentc"]) {
    await user.button("New").click();
    await user.sees("#files .tab", [name]);
    await user.write(MINE);
  }
});

test("a link opens with the end of a sentence stuck to it", async (t) => {
  const user = await play(t, `${linkTo("numskull", { "a.nms": "1!" })}).`);
  await user.hasSource("1!");
});

test("two tabs follow each other, and keep both versions if they edit at once", async (t) => {
  const first = await play(t);
  await first.write("one");
  await first.isSaved();
  const second = await first.newTab();
  await second.hasSource("one");
  await second.write("two");
  await first.hasSource("two");
  assert.deepEqual(await first.savedTexts(), ["two"]);

  // While the clock stands still, neither tab saves.
  const { clock } = first.page.context();
  await clock.pauseAt(Date.now() + 60_000);
  await first.write("left");
  await second.write("right");
  await clock.resume();
  await becomes(() => first.savedTexts(), ["left", "right"]);
  assert.deepEqual([await first.source(), await second.source()], ["left", "right"]);
  const notices = [...(await first.texts(".notice")), ...(await second.texts(".notice"))];
  assert.match(notices.join(), /also edited in another tab/);

  await second.page.evaluate(() => localStorage.clear());
  await first.sees("#saved", []);
  await first.page.reload();
  await first.hasSource("left");
});

test("an edit that another tab wrote over unseen is saved again", async (t) => {
  const first = await play(t);
  await first.write("seen");
  await first.isSaved();
  const second = await first.newTab();
  await second.page.evaluate(() => {
    const [[key, record] = ["", ""]] = Object.entries(localStorage);
    const files = [{ name: "a.fluentc", text: "blind" }];
    localStorage.setItem(
      key,
      JSON.stringify({ ...JSON.parse(record), files, revision: "b", parent: "a" }),
    );
  });
  await first.isTold("another tab");
  assert.ok((await first.savedTexts()).includes("seen"));
  assert.ok((await first.savedTexts()).includes("blind"));
});

test("with storage full, edits wait until there is room", async (t) => {
  const user = await play(t);
  await user.page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size > 0; ) {
      try {
        localStorage.setItem(String(key++), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await user.write(MINE);
  await user.isTold("storage is full");
  await user.list("Script").selectOption("guess.fluentc");
  await chooseOwn(user, "hanoi.fluentc");
  await user.hasSource(MINE);
  await user.sees("#saved", ["Not saved"]);
  await (await user.newTab()).page.evaluate(() => localStorage.clear());
  await user.isSaved();
  assert.deepEqual(await user.savedTexts(), [MINE]);
  await user.sees(".notice", []);
});

test("with storage blocked, it warns before leaving, and a reload keeps the script", async (t) => {
  const prelude = `Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("Access is denied", "SecurityError"); } })`;
  const user = await play(t, "", { prelude });
  const questions: string[] = [];
  user.page.on("dialog", (dialog) => {
    questions.push(dialog.type());
    return dialog.accept();
  });
  await user.write(MINE);
  await user.isTold("blocks storage");
  await user.page.reload();
  await user.hasSource(MINE);
  assert.deepEqual(questions, ["beforeunload"]);
  assert.deepEqual(await downloadBy(user, "Download"), ["hanoi.fluentc", MINE]);
});

test("reads saved work of version 1, and leaves alone what it cannot read", async (t) => {
  const user = await play(t);
  const records = {
    "motley.script.sample": SAMPLE_RECORD,
    "motley.script.cut": SAMPLE_RECORD.slice(0, 150),
    "motley.script.later": '{"version":2,"anything":[]}',
  };
  await user.page.evaluate((all) => void Object.assign(localStorage, all), records);
  const later = await user.newTab();
  assert.equal(await later.run(), "🫖 3.60\n");
  await later.isTold("from a newer playground");
  assert.deepEqual(await downloadBy(later, "Download it"), [
    "damaged-work.txt",
    records["motley.script.cut"],
  ]);
  await later.button("New").click();
  await later.write(MINE);
  await later.isSaved();
  const kept = await later.page.evaluate(() => ({ ...localStorage }));
  assert.deepEqual({ ...kept, ...records }, kept);
});

test("a link of version 1 opens without running, and one made here opens elsewhere", async (t) => {
  const user = await play(t, SAMPLE_LINK, { permissions: ["clipboard-read", "clipboard-write"] });
  await user.sees("#problem-count", ["No problems"]);
  assert.deepEqual([await user.texts("#state"), await user.savedTexts()], [[], []]);
  await user.page.reload();
  await user.button("Share").click();
  await user.page.getByText("The link is on your clipboard.").waitFor();
  const reader = await play(t, await user.page.evaluate(() => navigator.clipboard.readText()));
  await reader.sees("#files .tab", ["thé.fluentc", "price list.fluentc"]);
  assert.equal(await reader.run(), "🫖 3.60\n");
});

test("a link that cannot be read gets a message", async (t) => {
  const user = await play(t);
  await user.write(MINE);
  const file = { name: "a.nms", text: "" };
  const overhead = JSON.stringify({ language: "numskull", files: [file] }).length;
  const ofSize = (size: number) => linkTo("numskull", { "a.nms": " ".repeat(size - overhead) });
  for (const [fragment, words] of [
    [SAMPLE_LINK.slice(0, -3), "damaged"],
    ["#v1.%%%", "damaged"],
    [fragmentOf(null), "damaged"],
    [fragmentOf({ language: "numskull", files: [] }), "damaged"],
    [fragmentOf({ language: "numskull", files: [file, file] }), "damaged"],
    [linkTo("numskull", { "../a.nms": "" }), "damaged"],
    [SAMPLE_LINK.replace("v1", "v2"), "newer playground"],
    [linkTo("seventh", { a: "" }), "newer playground"],
    [ofSize((1 << 20) + 1), "more than 1 MiB"],
    [ofSize(1 << 26), "more than 1 MiB"],
  ] as const) {
    await user.page.goto(site + fragment);
    await user.isTold(words);
    await user.button("Dismiss").click();
    assert.equal(await user.source(), MINE);
  }
  await user.page.goto(site + ofSize(1 << 20));
  await user.sees("#files .tab", ["a.nms"]);
});

test("opens files as people save them, or says why not", async (t) => {
  const user = await play(t);
  const text = 'Tell me "thé 🫖".\nTell me 2.\n';
  const crlf = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  for (const [name, bytes] of Object.entries({
    "notepad.fluentc": Buffer.from(crlf),
    "MAC.FLUENTC": Buffer.from(text.replaceAll("\n", "\r")),
    "little.fluentc": Buffer.from(crlf, "utf16le"),
    "big.fluentc": Buffer.from(crlf, "utf16le").swap16(),
  })) {
    await user.openFiles({ [name]: bytes });
    await user.sees("#files .tab", [name]);
    assert.deepEqual(await downloadBy(user, "Download"), [name, text]);
  }
  for (const [bytes, words] of [
    [Buffer.from("thé.", "latin1"), "a.nms is not text in UTF-8"],
    [Buffer.from("1!", "utf16le"), "a.nms has NUL characters"],
    [Buffer.alloc((1 << 20) + 1, " "), "a.nms is larger than 1 MiB"],
  ] as const) {
    await user.openFiles({ "a.nms": bytes });
    await user.isTold(words);
  }
  assert.equal(await user.source(), text);
});

test("finds or asks for the language of files, and for the one to run", async (t) => {
  const user = await play(t);
  const dialog = user.page.getByRole("dialog");
  async function answer(question: RegExp, choice: string): Promise<void> {
    await dialog.getByRole("combobox", { name: question }).selectOption(choice);
    await dialog.getByRole("button", { name: "Open" }).click();
  }
  await user.openFiles({
    "part.fluentc": "Let n be 4.",
    "main.txt": 'Run "part.fluentc". Tell me n.',
  });
  await answer(/Which file/, "main.txt");
  await answer(/Which language/, "FluentC");
  await user.sees("#files .tab", ["main.txt", "part.fluentc"]);
  assert.equal(await user.run(), "4\n");

  for (const example of ["expressive/pascal.epl", "epl/transfers.epl"]) {
    await user.openFiles({ [example.replace("/", "-")]: readFileSync(`../examples/${example}`) });
    await user.sees("#files .tab", [example.replace("/", "-")]);
    assert.equal(
      await user.run(),
      readFileSync(`../test/examples/${example.replace(".epl", ".out")}`, "utf8"),
    );
  }
});
