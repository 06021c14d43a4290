// Tells the user whether their work is safe.
import { element, find } from "../../terminal/element.ts";
import { ask } from "../views/dialog.ts";
import { notify, warn, withdraw } from "../views/notices.ts";
import type { Desk } from "./desk.ts";
import { download } from "./files.ts";
import { readEntries, removeEntry, type Unreadable } from "./storage.ts";

const FAILURES = {
  full: "Your work is not being saved, because this browser's storage is full. Download it, or delete other scripts.",
  blocked:
    "Your work is not being saved, because this browser blocks storage. Download it before you close the tab.",
};
const FLAWS = {
  damaged: "Some saved work is damaged, and cannot be opened. It has been left as it is.",
  newer:
    "Some saved work is from a newer playground, and cannot be opened. It has been left as it is.",
};

function warnOfUnreadable(): void {
  const all = readEntries().filter((entry): entry is Unreadable => "flaw" in entry);
  for (const [flaw, message] of Object.entries(FLAWS)) {
    const entries = all.filter((entry) => entry.flaw === flaw);
    if (entries.length === 0) continue;
    warn(flaw, message, {
      "Download it": () =>
        download({ name: `${flaw}-work.txt`, text: entries.map(({ text }) => text).join("\n") }),
      async "Delete it"() {
        const warning = element("p", {}, "This browser will no longer keep it.");
        if (!(await ask("Delete the work that cannot be opened?", [warning], "Delete"))) return;
        for (const { id } of entries) removeEntry(id);
        withdraw(flaw);
      },
    });
  }
}

export function showSafety(desk: Desk): void {
  const label = find("#saved");
  let warnedOf: Desk["failure"];
  warnOfUnreadable();
  desk.forked.listen(({ files: [main] }) =>
    notify(`${main.name} was also edited in another tab. Both versions are among your scripts.`),
  );
  desk.changed.listen(() => {
    const { failure, hasUnsavedEdits, open } = desk;
    const isFailing = hasUnsavedEdits && failure !== undefined;
    label.textContent = isFailing ? "Not saved" : open.revision === null ? "" : "Saved";
    label.classList.toggle("failing", isFailing);
    find<HTMLButtonElement>("#delete").disabled = open.revision === null && !hasUnsavedEdits;
    if (failure === warnedOf) return;
    warnedOf = failure;
    if (failure === undefined) withdraw("storage");
    else warn("storage", FAILURES[failure]);
  });
}
