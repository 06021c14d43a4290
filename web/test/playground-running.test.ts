// Running and debugging in the playground.
import assert from "node:assert/strict";
import { test } from "node:test";
import { becomes, isInSight, linkTo, type Player, play, site } from "./playground.ts";

const FACTORIAL = `How to know the factorial of with n:
  Let result exist. Let result be 1.
  If n > 1, Let result be n * the factorial of n - 1.
  result!

Let size be Ask me for a number "Size?".
Tell me the factorial of size.
`;

async function pausesOn(user: Player, line: number): Promise<void> {
  await user.sees("#pause-reason", [`Paused on line ${line}.`]);
  await user.page.locator("#pause-details:not([inert])").waitFor();
}

function lineNumber(user: Player, line: number) {
  return user.page.locator("#source .cm-lineNumbers").getByText(String(line), { exact: true });
}

test("takes input as the script asks, and stops an endless loop", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": FACTORIAL }));
  await user.editor.press("Control+Enter");
  await user.reaches("Waiting for input");
  await user.page.keyboard.type("5\n");
  await user.reaches("Finished");
  assert.match(await user.text(), />5\n120\n/);
  assert.equal(await user.source(), FACTORIAL);

  await user.write('While 1 = 1, Tell me "again".');
  await user.button("Run").click();
  await user.shows("again");
  await user.button("Stop").click();
  await user.reaches("Stopped");
});

test("links an error to its place in an included file", async (t) => {
  const files = { "a.fluentc": 'Run "b (1).fluentc".', "b (1).fluentc": '\nTell me "🫖" + 1 / 0.' };
  const user = await play(t, linkTo("fluentc", files));
  await user.button("Run").click();
  await user.reaches("Failed");
  await user.page.getByRole("log").getByRole("button", { name: "b (1).fluentc:2:" }).last().click();
  await user.page.keyboard.insertText("^");
  await user.hasSource('\nTell me "🫖" + 1 ^/ 0.');
});

test("clears the output when another script opens", async (t) => {
  const user = await play(t, linkTo("fluentc", { "script.fluentc": "Tell me 1 / 0." }));
  await user.button("Run").click();
  await user.reaches("Failed");
  await user.button("New").click();
  await becomes(() => user.text(), "Press Run, and what the script prints appears here.\n");
  await user.sees("#state", []);
});

test("the editor, Run and Debug agree on a script's dialect", async (t) => {
  const onlyEpl = "To run:\n    When 1 is less than 2, print 7.\n";
  const user = await play(t, linkTo("expressive", { "a.epl": onlyEpl }));
  await user.page.locator("#problem-count", { hasText: /^(No problems|1 warning)$/ }).waitFor();
  assert.equal(await user.run(), "7");
  await user.button("Debug").click();
  await user.reaches("Paused");

  await user.openFiles({ "b.txt": onlyEpl });
  await user.page.getByRole("dialog").getByRole("combobox").selectOption("Expressive");
  await user.page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await user.sees("#files .tab", ["b.txt.epl"]);
  assert.equal(await user.run(), "7");
});

test("stops at a breakpoint, and shows each pending call's variables", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": FACTORIAL }));
  await lineNumber(user, 4).click();
  await user.button("Debug").click();
  await user.answer("3");
  await pausesOn(user, 4);
  await user.sees("#calls small", ["line 4", "line 3", "line 3", "line 7"]);
  await user.sees("#variables li", ["n 1", "result 1", "size 3"]);
  await user.page.locator("#calls button").nth(2).click();
  await user.sees("#variables li", ["n 3", "result 1", "size 3"]);

  await user.button("Continue").click();
  await user.sees("#variables li", ["n 2", "result 2", "size 3"]);
  await lineNumber(user, 4).click();
  await user.button("Continue").click();
  await user.reaches("Finished");
  assert.match(await user.textOf("output"), />6\n$/);
  await user.sees(".cm-paused-line", []);
});

test("debugs by keyboard, and a breakpoint moves with its line", async (t) => {
  const script = "How to greet:\n  Tell me 1.\nLet n be 1.\ngreet.\nLet n be 2.\nTell me n.\n";
  const user = await play(t, linkTo("fluentc", { "a.fluentc": script }));
  const { keyboard } = user.page;
  await user.editor.focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "F9", "Control+Home", "Enter"])
    await keyboard.press(key);
  await user.sees(".cm-breakpoint", ["5"]);
  for (const [key, line] of [
    ["Control+Shift+Enter", 5],
    ["F11", 2],
    ["F10", 3],
    ["Shift+F11", 6],
    ["F10", 7],
  ] as const) {
    await keyboard.press(key);
    await pausesOn(user, line);
  }
  await user.sees("#variables mark", ["2"]);
  await keyboard.press("Enter");
  await user.reaches("Stopped");
});

test("pauses an endless loop, and at an error", async (t) => {
  const user = await play(t, linkTo("fluentc", { "a.fluentc": "While 1 = 1, Let n be 1." }));
  await user.button("Debug").click();
  await pausesOn(user, 1);
  await user.button("Continue").click();
  await user.reaches("Running");
  await user.button("Pause").click();
  await pausesOn(user, 1);

  await user.write("Let n be 0.\nTell me 1 / n.");
  await user.button("Debug").click();
  await pausesOn(user, 1);
  await user.button("Continue").click();
  await user.page.locator("#pause-reason", { hasText: /^Failed on line 2: .*zero/ }).waitFor();
  await user.button("Continue").click();
  await user.reaches("Failed");

  await user.write("Tell me (.");
  await user.button("Debug").click();
  await user.shows("a.fluentc:1:");
  await user.reaches("Failed");
});

test("unfolds a long list a page at a time, and keeps it unfolded", async (t) => {
  const script = "To run:\n    Let row be the list from 1 to 150.\n    Print 1.\n    Print 2.\n";
  const user = await play(t, linkTo("epl", { "a.epl": script }));
  const elements = async () => (await user.texts("#variables details li .name")).length;
  await lineNumber(user, 3).click();
  await user.button("Debug").click();
  await user.page.locator("#variables summary").click();
  await becomes(elements, 100);
  await user.button("Show more (50 left)").click();
  await becomes(elements, 150);
  await user.button("Step over").click();
  await pausesOn(user, 4);
  assert.equal(await elements(), 100);
  await user.page.locator("#debugger").evaluate((panel) => panel.scrollTo(0, 0));
  assert.ok(await isInSight(user.page.locator("#calls button")));
});

test("says so if the compiler does not load, and still saves", async (t) => {
  const user = await play(t);
  await user.page.route(`${site}motley.wasm`, (route) => route.fulfill({ body: "<html>" }));
  await user.page.reload();
  await user.isTold("The compiler did not load");
  await user.write("Tell me 1.");
  await user.editor.press("Control+Space");
  await user.button("Run").click();
  await user.reaches("Failed");
  await becomes(() => user.savedTexts(), ["Tell me 1."]);
});
