// Reads and writes files on the user's machine.
import { element } from "../../terminal/element.ts";
import { faultInName, MAX_BYTES, MAX_BYTES_IN_WORDS, Refusal, type SourceFile } from "./script.ts";

const ADVICE = "Save it as plain text in UTF-8, and open it again.";

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

function decode(name: string, bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal(`${name} is not text in UTF-8 or UTF-16. ${ADVICE}`);
  }
  // This is how UTF-32, and UTF-16 with no byte order mark, come out.
  if (text.includes("\0")) throw new Refusal(`${name} has NUL characters. ${ADVICE}`);
  return text.replace(/\r\n?/g, "\n");
}

export async function readFile(file: File): Promise<SourceFile> {
  const { name } = file;
  const fault = faultInName(name, []);
  if (fault !== undefined) throw new Refusal(`${name} cannot be opened. ${fault}`);
  if (file.size > MAX_BYTES)
    throw new Refusal(`${name} is larger than ${MAX_BYTES_IN_WORDS}, which is the limit here.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal(`${name} cannot be read. If it is a folder, open the files in it.`);
  });
  return { name, text: decode(name, new Uint8Array(bytes)) };
}

export function download({ name, text }: SourceFile): void {
  // Some browsers would add .txt to the name of a text/plain file.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  window.setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
