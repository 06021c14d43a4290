// A script in the fragment of a link, which browsers send to no host.
import { MAX_BYTES, MAX_BYTES_IN_WORDS, Refusal, type Script, scriptFrom } from "./script.ts";

const VERSION = 1;
/** What follows is ignored: a link that is copied from a sentence may bring its full stop. */
const FRAGMENT = /^#v(\d+)\.([\w-]*)/;
const REFUSALS = {
  damaged: "This link is damaged. Perhaps its end was cut off when it was copied.",
  newer: "This link was made by a newer playground than this one.",
};

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const base64 = text.replaceAll("-", "+").replaceAll("_", "/");
  return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
}

/** It is fed a little at a time, since each byte may stand for a thousand. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  let fed = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream) {
      if (fed >= packed.length) return stream.close();
      stream.enqueue(packed.subarray(fed, fed + 1024));
      fed += 1024;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw new Refusal(
        `This link unpacks to more than ${MAX_BYTES_IN_WORDS}, which is the limit.`,
      );
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

export async function fragmentOf({ language, files }: Script): Promise<string> {
  const json = new Blob([JSON.stringify({ language, files })]);
  if (json.size > MAX_BYTES)
    throw new Refusal(`A link holds at most ${MAX_BYTES_IN_WORDS}. Download this script instead.`);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  return `#v${VERSION}.${toBase64Url(new Uint8Array(await packed.arrayBuffer()))}`;
}

export async function scriptInFragment(fragment: string): Promise<Script> {
  const [, version, data] = fragment.match(FRAGMENT) ?? [];
  if (Number(version) > VERSION) throw new Refusal(REFUSALS.newer);
  if (Number(version) !== VERSION || data === undefined) throw new Refusal(REFUSALS.damaged);
  let value: unknown;
  try {
    value = JSON.parse(await unpack(fromBase64Url(data)));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(REFUSALS.damaged);
  }
  const script = scriptFrom(value);
  if (typeof script === "string") throw new Refusal(REFUSALS[script]);
  return script;
}
