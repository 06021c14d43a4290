// The compiler in a browser's worker: running, serving, debugging, and its limits there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type TestContext, test } from "node:test";
import { buildSync } from "esbuild";
import { uriOf } from "../src/compiler/compiler.ts";
import { type Options, scratch, visit, WAYS_TO_WAIT } from "./browser.ts";
import { MOTLEY } from "./motley.ts";
import type { Outcome, Pilot, Trial } from "./pilot.ts";

declare const pilot: Pilot;

function bundle(entry: string, define: Record<string, string> = {}): string {
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, define, write: false });
  return outputFiles[0]?.text ?? "";
}

const PAGE = join(scratch, "pilot.html");
const script = bundle("test/pilot.ts", {
  WORKER_SOURCE: JSON.stringify(bundle("src/compiler/worker/main.ts")),
  WASM_IN_BASE64: JSON.stringify(
    readFileSync(resolve(MOTLEY, "../../playground/motley.wasm"), "base64"),
  ),
});
writeFileSync(PAGE, `<!doctype html><meta charset="utf-8"><script>${script}</script>`);

async function open(t: TestContext, options: Options = {}) {
  const { page } = await visit(t, PAGE, options);
  const send = (message: object) => page.evaluate((sent) => pilot.send(sent), message);
  const next = (member: string, value?: unknown) =>
    page.evaluate((wanted) => pilot.next(...wanted), [member, value] as const);
  return {
    page,
    next,
    run: (trial: Trial) => page.evaluate((given) => pilot.run(given), trial),

    async serve() {
      await page.evaluate(() => pilot.serve());
      await this.request("initialize", { capabilities: {} });
    },
    async request(method: string, params: object) {
      await send({ jsonrpc: "2.0", id: 1, method, params });
      return next("id", 1);
    },
    async edit(name: string, text: string) {
      const textDocument = { uri: uriOf(name), languageId: "", version: 1, text };
      await send({ jsonrpc: "2.0", method: "textDocument/didOpen", params: { textDocument } });
      return next("method", "textDocument/publishDiagnostics");
    },

    async debug({ files, lines = [] }: Trial, breakpoints: number[]) {
      const [path] = Object.keys(files);
      await page.evaluate((given) => pilot.debug(...given), [files, lines] as [
        typeof files,
        string[],
      ]);
      await this.command("initialize", { adapterID: "motley" });
      await send({ seq: 1, type: "request", command: "launch", arguments: { program: path } });
      await next("event", "initialized");
      await this.command("setBreakpoints", {
        source: { path },
        breakpoints: breakpoints.map((line) => ({ line })),
      });
      await this.command("configurationDone");
    },
    async command(command: string, more: object = {}) {
      await send({ seq: 1, type: "request", command, arguments: { threadId: 1, ...more } });
      const response = await next("command", command);
      assert.equal(response.success, true, JSON.stringify(response));
      return response.body;
    },
    async lineOfStop(): Promise<number> {
      await next("event", "stopped");
      return (await this.command("stackTrace")).stackFrames[0].line;
    },
  };
}

const exited = (status: number, output: string, error = ""): Outcome => ({
  output,
  error,
  ending: { how: "exited", status },
});

/** From the generators of the native tests of limits. */
function large(language: string, shape: string, size: number): string {
  const generator = `../test/${language}/Inputs/large.py`;
  return execFileSync("python3", [generator, shape, String(size)], { encoding: "utf8" });
}

const ADD = 'int a; int b;\nprint("é?");\ninput(a);\ninput(b);\nprint(a + b);\n';
const SPIN = 'int n; print("H");\nwhile (true) { n = 1 - n; };\n';
const DIVE = `How to know dive with n:
  Let depth be 1.
  If n > 1, Let depth be (dive with n - 1) + 1.
  depth!
Tell me dive with DEPTH.`;
const HOGS = {
  "a.colonc": 'string s; s = "H";\nwhile (s != "") { s = s + s; };',
  "a.nms": "1 ?= 1 [\n0.5+2 = 1\n2 += 1000000007\n]\n",
  "a.epl":
    "To run:\n  Let L be a list of strings.\n  While true, add 1.5 as a string at the end of L.\n",
  "a.fluentc": `How to sink:\n  ${Array.from({ length: 2000 }, (_, n) => `Let v${n} be 1 / 3`).join("; ")}; sink; Tell me ${Array.from({ length: 2000 }, (_, n) => `v${n}`).join(" + ")}.\nsink.`,
};
const TOO_DEEP = "the script is nested too deeply for this browser's stack";
/** Up to this depth no script may be refused. The languages' own limit is 1,000. */
const SURE_DEPTH = 250;

function nestedScripts(depth: number): [name: string, text: string, output: string][] {
  const nest = (opener: string, middle: string, closer: string) =>
    opener.repeat(depth) + middle + closer.repeat(depth);
  return [
    ["a.colonc", `int n;${nest("while(n<1){", "n=1;print(n);", "};")}`, "1"],
    ["a.colonc", `print(${nest("(1+", "0", ")")});`, `${depth}`],
    ["a.nms", nest("1 ?= 1 {\n", "7!\n", "}\n"), "7"],
    ["a.fluentc", large("fluentc", "blocks", depth), "7"],
    ["a.fluentc", large("fluentc", "parentheses", depth), "7"],
    ["a.fluentc", large("fluentc", "signs", depth), "7"],
    ["a.fluentc", large("fluentc", "calls", depth), "7"],
    ["a.epl", large("expressive", "blocks", depth), `${depth}`],
    ["a.epl", large("expressive", "list_type", depth), "[]"],
    ["a.epl", large("expressive", "tokens", Math.min(depth, 500)), "True"],
    ["a.epl", large("epl", "nested", depth), `${depth}`],
    ["a.epl", large("epl", "tries", depth), `${depth - 1}`],
  ];
}
const NESTED = [SURE_DEPTH, 1000].flatMap((depth) =>
  nestedScripts(depth).map(([name, text, output]) => ({ name, text, output, depth })),
);

for (const way of WAYS_TO_WAIT) {
  test(`${way}: input, and Stop`, async (t) => {
    const { run } = await open(t, { way });
    assert.deepEqual(
      await run({ files: { "größe €.colonc": ADD }, lines: ["2", "40"] }),
      exited(0, "é?\n42\n"),
    );
    const { ending } = await run({ files: { spin: SPIN }, language: "colonc", stopAt: "H" });
    assert.deepEqual(ending, { how: "stopped" });
  });

  test(`${way}: 250,000 calls may be pending`, async (t) => {
    const { run } = await open(t, { way });
    const dive = (depth: string) => run({ files: { "a.fluentc": DIVE.replace("DEPTH", depth) } });
    assert.deepEqual(await dive("250000"), exited(0, "250000\n"));
    assert.match((await dive("250001")).error, /^a.fluentc:3:\d+: runtime error: too many calls/);
  });

  test(`${way}: deep nesting runs, or is refused clearly`, async (t) => {
    const { run } = await open(t, { way });
    for (const { name, text, output, depth } of NESTED) {
      const outcome = await run({ files: { [name]: text } });
      const which = `${depth} levels of ${text.slice(0, 50)}`;
      if (depth > SURE_DEPTH && outcome.error.includes(TOO_DEEP)) t.diagnostic(`refused ${which}`);
      else assert.equal(outcome.output.trim(), output, `${which}: ${JSON.stringify(outcome)}`);
    }
  });

  test(`${way}: a breakpoint, a step and a variable, between two inputs`, async (t) => {
    const user = await open(t, { way });
    await user.debug({ files: { "a.colonc": ADD }, lines: ["2", "40"] }, [4]);
    assert.equal(await user.lineOfStop(), 4);
    await user.command("next");
    assert.equal(await user.lineOfStop(), 5);
    const [{ id: frameId }] = (await user.command("stackTrace")).stackFrames;
    assert.equal(
      (await user.command("evaluate", { expression: "b", frameId, context: "hover" })).result,
      "40",
    );
    await user.command("continue");
    await user.next("event", "terminated");
    assert.deepEqual(await user.page.evaluate(() => pilot.debugged()), {
      output: "é?\n42\n",
      error: "",
    });
    const unheard = await user.page.evaluate(() => pilot.unheard());
    assert.deepEqual(
      unheard.filter(({ event }) => event === "stopped"),
      [],
      "a replay repeats nothing",
    );
  });

  test(`${way}: an endless loop can be paused, and paused again`, async (t) => {
    const user = await open(t, { way });
    await user.debug({ files: { "a.colonc": SPIN } }, []);
    await user.page.waitForFunction(() => pilot.debugged().output !== "");
    for (let round = 0; round < 2; round++) {
      await user.command("pause");
      assert.equal(await user.lineOfStop(), 2);
      await user.command("continue");
    }
  });
}

test("errors have their notes, and warnings are shown", async (t) => {
  const { run } = await open(t);
  const files = { "a.fluentc": 'Let n be 0.\nRun "b.fluentc".', "b.fluentc": "Tell me 1 / n." };
  const failed = await run({ files });
  assert.deepEqual(failed.ending, { how: "exited", status: 1 });
  assert.match(failed.error, /^b.fluentc:1:\d+: runtime error: .*note: .*n/s);
  assert.match((await run({ files: { "a.colonc": "int;" } })).error, /^a.colonc:1:4: error: /);
  const stuck = 'int n; print("H");\nwhile (n < 1) { print("H"); };';
  assert.match((await run({ files: { "a.colonc": stuck }, stopAt: "H" })).error, /: warning: /);
  assert.match(
    (await run({ files: { "a.txt": "" } })).error,
    /cannot tell the language of 'a.txt'/,
  );
});

test("a flag can name a file to read, but none to write", async (t) => {
  const { run } = await open(t);
  const files = { "a.nms": '1"\n1!\n', data: "42" };
  assert.deepEqual(await run({ files, flags: ["-i", "data", "-t"] }), exited(0, "42"));
  assert.match((await run({ files, flags: ["-o", "data"] })).error, /Read-only file system/);
});

test("a script that eats all memory gets a located error", async (t) => {
  const { run } = await open(t);
  for (const [name, text] of Object.entries(HOGS)) {
    const { error, ending } = await run({ files: { [name]: text } });
    assert.match(error, /^a\.\w+:[23]:\d+: runtime error: out of memory/m, name);
    assert.deepEqual(ending, { how: "exited", status: 1 });
  }
});

test("the debugger can show what has eaten all memory", async (t) => {
  const user = await open(t);
  const crumbs = `To run:
  Let L be a list of lists of numbers.
  While true:
    Let M be a list of numbers containing 7.
    Add M at the end of L.`;
  await user.debug({ files: { "a.epl": crumbs } }, []);
  assert.equal(await user.lineOfStop(), 4);
  const [{ id: frameId }] = (await user.command("stackTrace")).stackFrames;
  const list = await user.command("evaluate", { expression: "L", frameId, context: "hover" });
  const page = { variablesReference: list.variablesReference, start: 0, count: 1000 };
  assert.equal((await user.command("variables", page)).variables[999].value, "[7]");
  await user.command("continue");
  assert.deepEqual(await user.next("end"), { end: { how: "exited", status: 1 } });
  const { error } = await user.page.evaluate(() => pilot.debugged());
  assert.deepEqual(error.match(/error: .*/g), ["error: out of memory"]);
});

test("Numskull's flat arrays leave most memory to its scattered cells", async (t) => {
  const { run } = await open(t);
  // It starts 100 arrays, and then fills a hash table of 128 MiB.
  const text = `1 = 0
1 ?< 100 [\n2 = 1\n2 /= 128\n1000+2 = 7\n1++\n]
1 ?< 2200000 [\n2 = 1\n2 *= 1000000007\n0+2 = 7\n1++\n]
0+2!`;
  assert.deepEqual(await run({ files: { "a.nms": text } }), exited(0, "7"));
});

test("the server's documents include each other", async (t) => {
  const user = await open(t);
  await user.serve();
  const missing = await user.edit("a b.fluentc", 'Run "é.fluentc".');
  assert.equal(missing.params.diagnostics.length, 1);
  await user.edit("é.fluentc", "\nTell me 7.");
  const textDocument = { uri: uriOf("a b.fluentc") };
  const { result } = await user.request("motley/listing", { textDocument, stage: "ast" });
  assert.deepEqual([result.lines[1].uri, result.lines[1].line], [uriOf("é.fluentc"), 1]);
});

test("the server takes deep nesting, or says why it has ended", async (t) => {
  const user = await open(t);
  await user.serve();
  for (const { name, text, depth } of NESTED) {
    await user.edit(name, text);
    const params = { textDocument: { uri: uriOf(name) }, stage: "ast" };
    const { result, end } = await user.request("motley/listing", params);
    if (depth > SURE_DEPTH && end === TOO_DEEP) await user.serve();
    else assert.ok(result?.lines.length > 0, `${depth} levels of ${text.slice(0, 50)}: ${end}`);
  }
});

test("the deepest list can be freed", async (t) => {
  const { run } = await open(t, { way: "replaying" });
  const name = (depth: number) => `v${"x".repeat(depth)}`;
  const wraps = Array.from(
    { length: 1000 },
    (_, n) =>
      `  Let ${name(n + 1)} be a list of ${"lists of ".repeat(n)}numbers containing ${name(n)}.\n`,
  );
  const text = `To wrap:\n  Let v be 1.\n${wraps.join("")}To run:\n  Wrap.\n  Print 7.\n`;
  assert.equal((await run({ files: { "a.epl": text } })).output, "7");
});

test("a server that runs out of memory says so, and another can be started", async (t) => {
  const user = await open(t);
  await user.serve();
  await user.edit("a.bland", "<".repeat(2_000_000));
  const { end } = await user.request("motley/listing", {
    textDocument: { uri: uriOf("a.bland") },
    stage: "ir",
  });
  assert.match(end, /ran out of memory/);
  await user.serve();
  assert.equal((await user.edit("a.colonc", "int;")).params.diagnostics.length, 1);
});
