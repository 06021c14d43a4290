// What `motley build --target html` writes.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { test } from "node:test";
import { scratch, visit, WAYS_TO_WAIT } from "./browser.ts";
import { MOTLEY, pageOfScript } from "./motley.ts";

function save(name: string, text: string): string {
  writeFileSync(join(scratch, name), text);
  return name;
}

for (const language of readdirSync("../examples")) {
  for (const file of readdirSync(`../examples/${language}`)) {
    const expected = `../test/examples/${language}/${parse(file).name}`;
    // A page takes no flags.
    if (existsSync(`${expected}.args`)) continue;
    test(`${language}/${file} prints what it should, from under 600 kB`, async (t) => {
      const page = pageOfScript(resolve("../examples", language, file));
      assert.ok(statSync(page).size < 600_000, `${statSync(page).size} bytes`);
      const user = await visit(t, page);
      if (existsSync(`${expected}.in`)) await user.paste(readFileSync(`${expected}.in`, "utf8"));
      await user.page.getByRole("log").press("Control+d");
      await user.reaches("Finished");
      assert.equal(await user.textOf("output"), readFileSync(`${expected}.out`, "utf8"));
    });
  }
}

test("a replay draws the same random numbers, and Run again draws others", async (t) => {
  const script = "float x; string s; rnd(x); print(x); input(s); print(x); input(s); print(x);";
  const user = await visit(t, pageOfScript(save("dice.colonc", script)), { way: "replaying" });
  const draws = [];
  for (let round = 0; round < 2; ++round) {
    await user.answer("one");
    await user.answer("two");
    await user.reaches("Finished");
    draws.push(await user.textOf("output"));
    await user.button("Run again").click();
  }
  for (const drawn of draws) assert.match(drawn, /^(\d\S*\n)\1\1$/);
  assert.notEqual(draws[0], draws[1]);
});

test("a script's name, text and error stay text", async (t) => {
  const name = `<!--<script>"'&amp; @PROGRAM@ $& <img src=x>é.colonc`;
  const script = save(name, 'int n; print("</script><!--"); input(n);');
  const user = await visit(t, pageOfScript(script));
  await user.answer("<b>");
  await user.reaches("Failed");
  assert.equal(await user.page.title(), name);
  assert.equal(await user.page.getByRole("heading").textContent(), name);
  const here = spawnSync(MOTLEY, ["run", "--engine", "compiler", script], {
    cwd: scratch,
    input: "<b>\n",
    encoding: "utf8",
  });
  assert.equal(await user.textOf("output"), "</script><!--\n");
  assert.equal(await user.textOf("error"), here.stderr);
});

test("a name with stray bytes and controls is spelt out, without its folder", async (t) => {
  // Node cannot pass an argument that is not UTF-8.
  const commands = `mkdir '<'; name=$(printf '</title>\\377\\n.nms'); echo '72#' > "$name"
    "$0" build --target html "$name" -o stray.html`;
  execFileSync("sh", ["-ec", commands, MOTLEY], { cwd: scratch });
  const user = await visit(t, join(scratch, "stray.html"));
  await user.reaches("Finished");
  assert.equal(await user.page.title(), "title>\\xFF\\n.nms");
});

test("a page of the default name replaces only an earlier such page", () => {
  const page = join(scratch, "index.html");
  const build = (script: string) =>
    spawnSync(MOTLEY, ["build", "--target", "html", save("index.nms", script)], { cwd: scratch });
  assert.equal(build("72#").status, 0);
  assert.equal(statSync(page).mode & 0o111, 0);
  const first = readFileSync(page, "utf8");
  assert.equal(build("73#").status, 0);
  assert.notEqual(readFileSync(page, "utf8"), first);

  save("index.html", "<!doctype html>\nMine");
  assert.match(build("72#").stderr.toString(), /'index.html' is a text file and will not be/);
  assert.equal(readFileSync(page, "utf8"), "<!doctype html>\nMine");
});

/** Reads how many calls are to be pending. Each calls a function that keeps so many values. */
function recursion(kept: number): string {
  const names = Array.from(
    { length: kept },
    (_, n) => `kept${String.fromCharCode(97 + n / 26, 97 + (n % 26))}`,
  );
  const script = [
    "How to know dive with n:",
    `  Let depth be ${kept === 0 ? "1" : "work with n"}.`,
    "  If n > 1, Let depth be depth + (dive with n - 1).",
    "  depth!",
    "How to know work with n:",
    ...names.map((name, n) => `  Let ${name} be n / ${n + 3}.`),
    `  ${[1, ...names].join(" + ")}!`,
    'Let wanted be Ask me for a number "".',
    "Tell me dive with wanted.",
  ];
  return save("dive.fluentc", script.join("\n"));
}

/** Stands in for a browser with a smaller stack: the `i64.const 999` of calls left becomes 8191. */
function withHigherLimit(page: string): string {
  const text = readFileSync(page, "utf8");
  const encoded = /id="program"[^>]*>([^<]+)/.exec(text)?.[1] ?? "";
  const program = Buffer.from(encoded, "base64");
  program.set([0x42, 0xff, 0x3f], program.indexOf(Buffer.from([0x42, 0xe7, 0x07])));
  writeFileSync(page, text.replace(encoded, program.toString("base64")));
  return page;
}

for (const way of WAYS_TO_WAIT) {
  for (const level of ["-O0", "-O2"]) {
    test(`${way} ${level}: 1000 calls may be pending, and no more`, async (t) => {
      const user = await visit(t, pageOfScript(recursion(0), level), { way });
      await user.answer("1000");
      await user.shows("\n1000\nThe program has finished");
      await user.button("Run again").click();
      await user.answer("1001");
      await user.reaches("Failed");
      assert.match(await user.textOf("error"), /^dive.fluentc:3:\d+: runtime error: too many/);
    });
  }

  test(`${way}: to overflow the engine's stack below the limit is a located error`, async (t) => {
    const page = withHigherLimit(pageOfScript(recursion(1), "-O0"));
    const user = await visit(t, page, { way });
    await user.answer("1000000");
    await user.reaches("Failed");
    assert.match(await user.textOf("error"), /^dive.fluentc:[23]:\d+: runtime .* browser's stack/);
  });
}
