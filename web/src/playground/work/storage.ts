// Saved scripts, each under a key of its own in localStorage, so that one write risks no other.
import { type Flaw, fieldsOf, type Script, scriptFrom } from "./script.ts";

const VERSION = 1;
const PREFIX = "motley.script.";

export interface Saved {
  readonly id: string;
  readonly script: Script;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** New at each write. */
  readonly revision: string;
  /** The revision that this one was made from, by which a tab knows if it missed an edit. */
  readonly parent: string | null;
}

/** It is never written over. */
export interface Unreadable {
  readonly id: string;
  readonly flaw: Flaw;
  readonly text: string;
}

export type Entry = Saved | Unreadable;

export function isSaved(entry: Entry | undefined): entry is Saved {
  return entry !== undefined && "script" in entry;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join("");
}

function parse(id: string, text: string): Entry {
  let fields: Record<string, unknown>;
  try {
    fields = fieldsOf(JSON.parse(text));
  } catch {
    return { id, text, flaw: "damaged" };
  }
  const { version, savedAt, revision, parent } = fields;
  if (typeof version === "number" && version > VERSION) return { id, text, flaw: "newer" };
  const hasTime = typeof savedAt === "number" && !Number.isNaN(new Date(savedAt).getTime());
  if (version !== VERSION || !hasTime || typeof revision !== "string")
    return { id, text, flaw: "damaged" };
  const script = scriptFrom(fields);
  if (typeof script === "string") return { id, text, flaw: script };
  return { id, script, savedAt, revision, parent: typeof parent === "string" ? parent : null };
}

/** Merely naming localStorage throws, if the user has blocked it. */
function storageIfAllowed(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function readEntry(id: string): Entry | undefined {
  const text = storageIfAllowed()?.getItem(PREFIX + id);
  return typeof text === "string" ? parse(id, text) : undefined;
}

export function readEntries(): Entry[] {
  return Object.keys(storageIfAllowed() ?? {})
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => readEntry(key.slice(PREFIX.length)) ?? []);
}

/** Throws if storage is full or blocked, and then leaves what was there. */
export function writeEntry({ id, script, savedAt, revision, parent }: Saved): void {
  const record = { version: VERSION, savedAt, revision, parent, ...script };
  localStorage.setItem(PREFIX + id, JSON.stringify(record));
}

export function removeEntry(id: string): void {
  storageIfAllowed()?.removeItem(PREFIX + id);
}

/** Hears of each write by another tab. The entry is undefined if one or all were removed. */
export function watchEntries(listener: (entry: Entry | undefined) => void): void {
  window.addEventListener("storage", ({ key, newValue }) => {
    if (key !== null && !key.startsWith(PREFIX)) return;
    listener(key && newValue !== null ? parse(key.slice(PREFIX.length), newValue) : undefined);
  });
}
