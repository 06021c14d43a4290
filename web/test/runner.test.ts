// Input, output and Stop, by each way of waiting.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { visit, WAYS_TO_WAIT } from "./browser.ts";
import { pageOfProgram } from "./programs.ts";

for (const way of WAYS_TO_WAIT) {
  test(`${way}: reads lines and their end, with the same clock and random numbers`, async (t) => {
    const user = await visit(t, pageOfProgram("echo"), { way });
    await user.reaches("Waiting for input");
    const prompt = await user.text();
    assert.match(prompt, /^[0-9a-f]{16} \d{19}> $/);
    await user.answer("né 😀");
    await user.answer("");
    await user.button("End input").click();
    await user.reaches("Failed");
    assert.equal(
      await user.text(),
      `${prompt}né 😀\ngot né 😀\n${prompt}\ngot \n${prompt}\nEnd of input\n` +
        "no more\nThe program failed, with status 3.\n",
    );
    assert.equal(await user.textOf("error"), "no more\n");

    await user.button("Run again").click();
    await user.reaches("Waiting for input");
    const second = await user.text();
    assert.equal(second.length, prompt.length);
    assert.notEqual(second.slice(0, 16), prompt.slice(0, 16));
  });

  test(`${way}: reads a line that is longer than the program's buffer`, async (t) => {
    const user = await visit(t, pageOfProgram("echo"), { way });
    await user.answer("€".repeat(33 * 40));
    await user.shows("got \n");
    assert.equal((await user.textOf("output")).match(/got €{33}/g)?.length, 40);
  });

  test(`${way}: any bytes stay text`, async (t) => {
    const user = await visit(t, pageOfProgram("bytes"), { way });
    await user.reaches("Finished");
    assert.equal(
      await user.textOf("output"),
      "\ufeff</script><!-- <img src=x> &amp; \"'\n␀␛[2J␡\t|\ufffd|\ufffd|\né€😀\nlast\n\ufffd",
    );
  });

  test(`${way}: shows all that was printed before a loop, which Stop ends`, async (t) => {
    const user = await visit(t, pageOfProgram("burst"), { way });
    await user.shows("\n3000\n");
    const closed = user.page.workers()[0]?.waitForEvent("close");
    assert.ok(closed);
    await user.button("Stop").click();
    await closed;
    const lines = Array.from({ length: 3000 }, (_, index) => `${index + 1}\n`);
    assert.equal(await user.text(), `${lines.join("")}The program was stopped.\n`);
  });

  for (const manner of ["lines", "blocks", "kinds"]) {
    test(`${way}: an endless flood of ${manner} is bounded, and stops`, async (t) => {
      const user = await visit(t, pageOfProgram("flood"), { way });
      await user.answer(manner);
      await user.page.getByText("Earlier output is no longer kept.").waitFor();
      await setTimeout(500);
      await user.button("Stop").click();
      await user.reaches("Stopped");
      const text = await user.text();
      assert.ok(text.endsWith("\nThe program was stopped.\n"));
      assert.ok(text.length < 500_000, `${text.length} characters`);
      assert.ok((await user.page.locator("pre *").count()) <= 10_000);
      if (manner !== "lines") return;
      const numbers = Array.from(text.matchAll(/line (\d+)\n/g), ([, number]) => Number(number));
      assert.ok(numbers.length >= 4999 && numbers.length < 5200, `${numbers.length} lines`);
      assert.ok(numbers.every((number, index) => number - index === numbers[0]));
    });
  }

  test(`${way}: reaches past 2 GiB, and reports a trap`, async (t) => {
    const user = await visit(t, pageOfProgram("high"), { way });
    await user.reaches("Failed");
    assert.match(await user.text(), /^high\nThe browser could not go on .*unreachable\n$/);
  });
}

test("a program that can be suspended waits for a page that is busy", async (t) => {
  const user = await visit(t, pageOfProgram("flood"));
  await user.reaches("Waiting for input");
  // Drops the page's answer that it has caught up.
  await user.page.evaluate(() => {
    Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
      apply(post, worker, message) {
        if (message[0] !== true) Reflect.apply(post, worker, message);
      },
    });
  });
  await user.answer("kinds");
  await user.shows("x".repeat(500));
  await setTimeout(300);
  assert.equal(await user.text(), `kinds\n${"x".repeat(500)}`);
});
