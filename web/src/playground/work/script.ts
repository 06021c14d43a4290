// A script, as links and saved work both hold it. docs/playground.md describes the formats.
import { languagesOf } from "../catalogue.ts";

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export interface Script {
  /** If it is empty, the compiler goes by the first file's name and text. */
  readonly language: string;
  /** The first is the one that runs. */
  readonly files: readonly [SourceFile, ...SourceFile[]];
}

export const MAX_FILES = 20;
export const MAX_NAME_LENGTH = 255;
/** What a link may unpack to, and the size of a file that is opened. */
export const MAX_BYTES = 1 << 20;
export const MAX_BYTES_IN_WORDS = "1 MiB";

/** Its message is a sentence for the user. */
export class Refusal extends Error {}

/** Why something that was stored cannot be read. */
export type Flaw = "damaged" | "newer";

export function faultInName(name: string, taken: readonly string[]): string | undefined {
  if (/^\.{0,2}$/.test(name.trim())) return "A file needs a name.";
  if (name.length > MAX_NAME_LENGTH) return `A name has at most ${MAX_NAME_LENGTH} characters.`;
  if (/[/\\\p{Cc}\p{Cs}]/u.test(name)) return "A name has no slashes or control characters.";
  if (taken.includes(name)) return `There is already a file named ${name}.`;
  return undefined;
}

export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}

/** Trusts nothing about `value`. */
export function scriptFrom(value: unknown): Script | Flaw {
  const { language, files } = fieldsOf(value);
  if (typeof language !== "string" || !Array.isArray(files) || files.length > MAX_FILES)
    return "damaged";
  const checked: SourceFile[] = [];
  for (const { name, text } of files.map(fieldsOf)) {
    if (typeof name !== "string" || typeof text !== "string") return "damaged";
    if (faultInName(name, namesOf(checked))) return "damaged";
    checked.push({ name, text });
  }
  const [main, ...included] = checked;
  if (main === undefined) return "damaged";
  const script: Script = { language, files: [main, ...included] };
  return languagesOf(script).length > 0 ? script : "newer";
}

export function namesOf(files: readonly { readonly name: string }[]): string[] {
  return files.map(({ name }) => name);
}
