// Makes pages of the C programs in programs/, which can do what no script does.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./browser.ts";

const template = join(scratch, "template.html");
execFileSync("npm", ["run", "--silent", "build", "--", template]);

export function pageOfProgram(name: string): string {
  const page = join(scratch, `${name}.html`);
  if (existsSync(page)) return page;
  const wasm = join(scratch, `${name}.wasm`);
  execFileSync("clang-19", ["--target=wasm32-wasi", "-O1", `test/programs/${name}.c`, "-o", wasm]);
  writeFileSync(
    page,
    readFileSync(template, "utf8")
      .replaceAll("@NAME@", name)
      .replace("@PROGRAM@", readFileSync(wasm, "base64")),
  );
  return page;
}
