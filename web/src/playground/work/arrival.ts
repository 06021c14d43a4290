// Chooses the script that the page opens with, and has a reload come back to the one that is open.
import { LANGUAGES, scriptOf } from "../catalogue.ts";
import { notify, reportRefusal } from "../views/notices.ts";
import type { Desk } from "./desk.ts";
import { scriptInFragment } from "./link.ts";
import { fieldsOf, scriptFrom } from "./script.ts";

/** Each tab has its own history, which a browser keeps even where it blocks storage. */
function remember(desk: Desk): void {
  const { id, script, revision } = desk.open;
  const isEdited = desk.hasUnsavedEdits;
  const state = revision !== null && !isEdited ? { id } : { script, isEdited };
  if (state.id !== undefined && state.id === fieldsOf(history.state).id) return;
  // The fragment goes, since it would not follow the edits.
  history.replaceState(state, "", location.pathname + location.search);
}

function recall(desk: Desk, state: unknown): boolean {
  const { id, script: value, isEdited } = fieldsOf(state);
  if (typeof id === "string") return desk.resume(id);
  const script = scriptFrom(value);
  if (typeof script === "string") return false;
  if (isEdited === true) desk.adopt(script);
  else desk.visit(script);
  return true;
}

export function openLatest(desk: Desk): void {
  const [latest] = desk.list();
  if (latest !== undefined) desk.resume(latest.id);
  else desk.visit(scriptOf(LANGUAGES[0], LANGUAGES[0].examples[0]));
}

async function openLink(desk: Desk, fragment: string): Promise<void> {
  if (fragment === "") return;
  desk.visit(await scriptInFragment(fragment));
  notify("This script came from a link. It is saved here once you edit it.");
}

export async function arrive(desk: Desk): Promise<void> {
  const { hash } = location;
  desk.changed.listen(() => remember(desk));
  // A link that is pasted into this tab does not load the page again.
  window.addEventListener("hashchange", ({ newURL }) => {
    remember(desk);
    openLink(desk, new URL(newURL).hash).catch(reportRefusal);
  });
  if (!recall(desk, history.state)) openLatest(desk);
  await openLink(desk, hash).catch(reportRefusal);
}
