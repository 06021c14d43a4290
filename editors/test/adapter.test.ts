// `motley dap`, through Microsoft's client for testing adapters.
import assert from "node:assert/strict";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, type TestContext, test } from "node:test";
import { DebugClient } from "@vscode/debugadapter-testsupport";

const MOTLEY = process.env.MOTLEY ?? "motley";
/** In milliseconds. Only a hang takes this long. */
const PATIENCE = 60_000;
const THREAD = { threadId: 1 };
const folder = realpathSync(mkdtempSync(join(tmpdir(), "motley-adapter-")));
after(() => rmSync(folder, { recursive: true }));

function write(name: string, ...lines: string[]): string {
  const path = join(folder, name);
  writeFileSync(path, `${lines.join("\n")}\n`);
  return path;
}

async function connect(context: TestContext): Promise<DebugClient> {
  const client = new DebugClient(MOTLEY, "dap", "motley");
  client.defaultTimeout = PATIENCE;
  await client.start();
  context.after(() => client.stop());
  return client;
}

async function valuesIn(client: DebugClient, variablesReference: number) {
  const { variables } = (await client.variablesRequest({ variablesReference })).body;
  return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
}

/** Those of the innermost call's first scope. */
async function values(client: DebugClient) {
  const [frame] = (await client.stackTraceRequest(THREAD)).body.stackFrames;
  assert.ok(frame);
  const [scope] = (await client.scopesRequest({ frameId: frame.id })).body.scopes;
  assert.ok(scope);
  return valuesIn(client, scope.variablesReference);
}

/** Each prints 42 on its last line, and then holds these values. */
const ANSWERS: [name: string, lines: string[], values: Record<string, string>][] = [
  ["a.fluentc", ["Let the answer be 42.", "Tell me the answer."], { "the answer": "42" }],
  ["a.nms", ["-10 = 42", "-10!"], { "-10": "42" }],
  ["a.bland", ['"42.vn.', ">"], { "working space": '"42"', n: '"42"' }],
  ["a.colonc", ["int n; n = 42;", "print(n);"], { n: "42" }],
  ["a.epl", ["To run:", "    Let n be 42.", "    Print n."], { n: "42" }],
  ["b.epl", ["To run:", "    Let n be 42.", "    Unless n is less than 0, print n."], { n: "42" }],
];

for (const [name, lines, expected] of ANSWERS) {
  test(`${name} stops at a breakpoint, and goes on to its end`, async (context) => {
    const client = await connect(context);
    const program = write(name, ...lines);
    await client.hitBreakpoint({ program }, { path: program, line: lines.length });
    assert.deepEqual(await values(client), expected);
    const [, exited] = await Promise.all([
      client.assertOutput("stdout", "42"),
      client.waitForEvent("exited"),
      client.waitForEvent("terminated"),
      client.continueRequest(THREAD),
    ]);
    assert.equal(exited.body.exitCode, 0);
  });
}

test("steps go into a call and out of it, and a list unfolds", async (context) => {
  const client = await connect(context);
  const path = write(
    "steps.epl",
    "To grow a reference to a list of whole numbers (row):",
    "    Add 3 at the end of row.",
    "To run:",
    "    Let L be the list from 1 to 2.",
    "    Grow L.",
    "    Print L.",
  );
  const step = (request: "stepInRequest" | "nextRequest" | "stepOutRequest", line: number) =>
    Promise.all([client.assertStoppedLocation("step", { path, line }), client[request](THREAD)]);
  await client.hitBreakpoint({ program: path }, { path, line: 5 });
  await step("stepInRequest", 1);
  await step("nextRequest", 2);
  await step("stepOutRequest", 6);
  const { body } = await client.evaluateRequest({ expression: "L", context: "hover" });
  assert.deepEqual(await valuesIn(client, body.variablesReference), {
    "[0]": "1",
    "[1]": "2",
    "[2]": "3",
  });
});

test("a typed answer leads to an error, where the script stops", async (context) => {
  const client = await connect(context);
  const program = write("ask.fluentc", 'Let n be Ask me for a number "N?".', "Tell me 1 / n.");
  await Promise.all([
    client.assertOutput("stdout", "N?\n(Number) >"),
    client.configurationSequence(),
    client.launch({ program }),
  ]);
  await Promise.all([
    client.assertStoppedLocation("exception", { line: 2 }),
    client.evaluateRequest({ expression: "0", context: "repl" }),
  ]);
  assert.deepEqual(await values(client), { n: "0" });
  assert.match((await client.exceptionInfoRequest(THREAD)).body.description ?? "", /zero/);
});

test("an endless loop can be paused", async (context) => {
  const client = await connect(context);
  const program = write("spin.nms", "1 ?= 1 [", "]");
  await Promise.all([client.configurationSequence(), client.launch({ program })]);
  await Promise.all([client.assertStoppedLocation("pause", {}), client.pauseRequest(THREAD)]);
});

test("an unknown request is refused, and the next is served", async (context) => {
  const client = await connect(context);
  await client.initializeRequest();
  await assert.rejects(client.send("fly"), /not supported/);
  assert.equal((await client.threadsRequest()).body.threads.length, 1);
});
