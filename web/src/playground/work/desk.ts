// Keeps the user's work: which script is open, when it is saved, and what two tabs do about one.
import { Signal } from "../signal.ts";
import type { Script } from "./script.ts";
import {
  type Entry,
  isSaved,
  newId,
  readEntries,
  readEntry,
  removeEntry,
  watchEntries,
  writeEntry,
} from "./storage.ts";

const SAVE_MILLISECONDS = 400;

export interface Draft {
  id: string;
  script: Script;
  savedAt: number;
  /** Of the saved script that it came from. Null for an example or a link, until it is edited. */
  revision: string | null;
}

export interface Page {
  read(): Script;
  show(script: Script): void;
  /** Shows another tab's edits to the script that is open. */
  follow(script: Script): void;
}

export class Desk {
  /** The open script or the list of scripts has changed. */
  readonly changed = new Signal();
  /** Two tabs edited one script, and this tab's is now a script of its own. */
  readonly forked = new Signal<[Script]>();
  /** Those with edits that storage does not have yet. They stay here for as long as it refuses. */
  readonly #unsaved = new Set<Draft>();
  #open: Draft;
  #timer: number | undefined;
  #failure: "full" | "blocked" | undefined;

  constructor(private readonly page: Page) {
    this.#open = draftOf(page.read());
    watchEntries((entry) => this.#hear(entry));
    // A phone may end a hidden page with no further word.
    document.addEventListener("visibilitychange", () => this.save());
    window.addEventListener("pagehide", () => this.save());
    window.addEventListener("beforeunload", (event) => {
      this.save();
      if (this.#unsaved.size > 0) event.preventDefault();
    });
  }

  get open(): Readonly<Draft> {
    return this.#open;
  }

  get hasUnsavedEdits(): boolean {
    return this.#unsaved.has(this.#open);
  }

  get failure(): "full" | "blocked" | undefined {
    return this.#failure;
  }

  /** The latest first. */
  list(): Readonly<Draft>[] {
    const drafts = [...readEntries().filter(isSaved), ...this.#unsaved];
    const byId = new Map(drafts.map((draft) => [draft.id, draft]));
    return [...byId.values()].sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Opens a script that is not the user's until it is edited. */
  visit(script: Script): void {
    this.save();
    this.#show(draftOf(script));
  }

  /** Opens a script as a new one of the user's. */
  adopt(script: Script): void {
    this.visit(script);
    this.#unsaved.add(this.#open);
    this.save();
  }

  /** Gives false if there is no such script. */
  resume(id: string): boolean {
    this.save();
    const draft = this.list().find((draft) => draft.id === id);
    if (draft !== undefined) this.#show(draft);
    return draft !== undefined;
  }

  noteEdit(): void {
    this.#unsaved.add(this.#open);
    this.#timer ??= window.setTimeout(() => this.save(), SAVE_MILLISECONDS);
  }

  /** The caller then opens another. */
  deleteOpen(): void {
    this.#unsaved.delete(this.#open);
    if (this.#isLatest(this.#open)) removeEntry(this.#open.id);
    this.#failure = undefined;
  }

  save(): void {
    window.clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#unsaved.size === 0) return;
    if (this.hasUnsavedEdits) {
      this.#open.script = this.page.read();
      this.#open.savedAt = Date.now();
    }
    this.#failure = undefined;
    for (const draft of this.#unsaved) this.#write(draft);
    this.changed.raise();
  }

  #show(draft: Draft): void {
    this.#open = draft;
    this.page.show(draft.script);
    this.changed.raise();
  }

  #isLatest(draft: Draft): boolean {
    const entry = readEntry(draft.id);
    return entry === undefined || (isSaved(entry) && entry.revision === draft.revision);
  }

  #write(draft: Draft): void {
    if (!this.#isLatest(draft)) this.#fork(draft);
    const revision = newId();
    try {
      writeEntry({ ...draft, revision, parent: draft.revision });
    } catch (error) {
      this.#failure = (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
      return;
    }
    draft.revision = revision;
    this.#unsaved.delete(draft);
  }

  #fork(draft: Draft): void {
    draft.id = newId();
    this.#unsaved.add(draft);
    this.forked.raise(draft.script);
  }

  /** Storage has no locks, so another tab may have written over an edit that it had not seen. */
  #hear(entry: Entry | undefined): void {
    const open = this.#open;
    if (entry?.id === open.id) {
      if (isSaved(entry) && entry.parent === open.revision && !this.hasUnsavedEdits) {
        this.#open = { ...entry };
        this.page.follow(entry.script);
      } else if (!this.#isLatest(open)) this.#fork(open);
    } else if (entry === undefined && readEntry(open.id) === undefined) {
      // It was deleted there, and is now like an example: saved again only if it is edited.
      open.revision = null;
    }
    this.save();
    this.changed.raise();
  }
}

function draftOf(script: Script): Draft {
  return { id: newId(), script, savedAt: Date.now(), revision: null };
}
