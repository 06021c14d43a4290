// Reads each language's title and guide from the manual, and its examples from examples/.
import { readdir, readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import type { Language } from "../src/playground/catalogue.ts";
import { readGuide } from "./guide.ts";

/** In the order of the picker. */
const NAMES = ["fluentc", "numskull", "blandfruit", "expressive", "epl", "colonc"];
/** Those for which the page offers to add a file. */
const WITH_INCLUDES = ["fluentc"];

async function readLanguage(root: string, name: string): Promise<Language> {
  const folder = join(root, "examples", name);
  const examples = await Promise.all(
    (await readdir(folder)).map(async (file) => ({
      name: file,
      text: await readFile(join(folder, file), "utf8"),
    })),
  );
  const [shortest, ...others] = examples.sort((a, b) => a.text.length - b.text.length);
  if (shortest === undefined) throw new Error(`${folder} has no example`);
  return {
    name,
    extension: extname(shortest.name),
    hasIncludes: WITH_INCLUDES.includes(name),
    examples: [shortest, ...others],
    ...readGuide(name, await readFile(join(root, "docs", `${name}.md`), "utf8")),
  };
}

export function readCatalogue(root: string): Promise<Language[]> {
  return Promise.all(NAMES.map((name) => readLanguage(root, name)));
}
