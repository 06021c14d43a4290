// Gathers the licences of the packages in a bundle.
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

const INTRODUCTION = `The Motley playground holds this software.
The notices of the compiler's libraries are in motley.wasm.notices.txt, beside this file.
`;

async function noticeOf(folder: string): Promise<string> {
  const { name, version } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
  // Of a choice of licences, this takes the MIT one.
  const file = (await readdir(folder)).find((file) =>
    /^licen[cs]e(-mit)?(\.md|\.txt)?$/i.test(file),
  );
  if (file === undefined) throw new Error(`${name} has no licence file`);
  return `==== ${name} ${version} ====\n\n${(await readFile(join(folder, file), "utf8")).trim()}\n`;
}

export async function noticesOf(folders: readonly string[]): Promise<string> {
  const notices = await Promise.all([...new Set(folders)].sort().map(noticeOf));
  return [INTRODUCTION, ...notices].join("\n");
}
