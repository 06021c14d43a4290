// How the extension finds and starts motley, and that its package is whole.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { after, test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { findProgram, runArguments } from "../vscode/command.ts";
import type { manifestOf } from "../vscode/manifest.ts";

const MOTLEY = process.env.MOTLEY ?? "motley";
const folder = mkdtempSync(join(tmpdir(), "motley-extension-"));
after(() => rmSync(folder, { recursive: true }));

function write(name: string, text: string, mode = 0o644): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
  return path;
}

test("the command is the first program of its name on the PATH", () => {
  write("text/motley", "");
  write("folder/motley/file", "");
  const program = write("first/motley", "", 0o755);
  write("second/motley", "", 0o755);
  const path = ["none", "text", "folder", "first", "second"].map((name) => join(folder, name));
  assert.equal(findProgram("motley", path.join(":")), program);
  assert.equal(findProgram(program, ""), program);
  assert.equal(findProgram("other", path.join(":")), undefined);
});

test("a relative path finds nothing", () => {
  const program = relative(process.cwd(), write("project/motley", "", 0o755));
  assert.equal(findProgram(program, process.cwd()), undefined);
  assert.equal(findProgram("motley", dirname(program)), undefined);
});

test("a script is run in the editor's language", () => {
  const run = (id: string, name: string, text: string) =>
    execFileSync(MOTLEY, runArguments(id, write(name, text)), { encoding: "utf8", stdio: "pipe" });
  assert.equal(run("numskull", "-a 'b' $c.txt", "7!\n"), "7");
  const onlyEpl = "To run:\n    Unless 2 is equal to 1, print 7.\n";
  assert.equal(run("expressive", "a.EPL", onlyEpl), "7");
  assert.throws(() => run("expressive", "a.txt", onlyEpl), { status: 1 });
});

const vsix = unzipSync(readFileSync(process.env.VSIX ?? "../build/motley.vsix"));

function packed(name: string): string {
  const bytes = vsix[`extension/${name}`];
  assert.ok(bytes, `the package lacks ${name}`);
  return strFromU8(bytes);
}

const { contributes, main, version }: ReturnType<typeof manifestOf> = JSON.parse(
  packed("package.json"),
);

test("the package holds all that its manifest names", () => {
  for (const { command } of contributes.commands) assert.ok(packed(main).includes(`"${command}"`));
  for (const { configuration } of contributes.languages) JSON.parse(packed(configuration));
  for (const { path, scopeName } of contributes.grammars)
    assert.equal(JSON.parse(packed(path)).scopeName, scopeName);
  assert.match(packed("NOTICES.txt"), /holds vscode-languageclient/);
});

test("its version, languages and file types are motley's", () => {
  const say = (option: string) => execFileSync(MOTLEY, [option], { encoding: "utf8" });
  assert.ok(say("--version").split(/\s/).includes(version));
  const table = say("--help").match(/^Languages.*\n((?: .*\n)+)/m)?.[1] ?? "";
  const rows = table
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/,? +/).slice(1));
  assert.deepEqual(
    contributes.languages.map(({ id }) => id),
    rows.map(([id]) => id),
  );
  assert.deepEqual(
    new Set(
      contributes.languages.flatMap(({ extensions = [], filenames = [] }) => [
        ...extensions.map((extension) => `*${extension}`),
        ...filenames,
      ]),
    ),
    new Set(rows.flatMap((row) => row.slice(1))),
  );
});
