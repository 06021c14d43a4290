// The header's buttons: New, Open, Download, Share and Delete.
import { element, find } from "../../terminal/element.ts";
import {
  isEitherDialect,
  LANGUAGES,
  type Language,
  languageByName,
  languageOf,
  scriptOf,
} from "../catalogue.ts";
import type { Editor } from "../editor/editor.ts";
import { ask, choose, labelled } from "../views/dialog.ts";
import { reportRefusal } from "../views/notices.ts";
import { openLatest } from "./arrival.ts";
import type { Desk } from "./desk.ts";
import { download, readFile } from "./files.ts";
import { fragmentOf } from "./link.ts";
import {
  faultInName,
  MAX_FILES,
  namesOf,
  Refusal,
  type Script,
  type SourceFile,
} from "./script.ts";

async function chooseMain(files: readonly SourceFile[]): Promise<SourceFile | undefined> {
  if (files.length > MAX_FILES) throw new Refusal(`A script has at most ${MAX_FILES} files.`);
  if (new Set(namesOf(files)).size < files.length)
    throw new Refusal("Two of these files have the same name.");
  if (files.length < 2) return files[0];
  return choose("Which file is the one to run?", files, ({ name }) => name);
}

async function scriptFor({ name, text }: SourceFile): Promise<Script | undefined> {
  const language = languageByName(name);
  if (language !== undefined) return { language, files: [{ name, text }] };
  const chosen = await choose(`Which language is ${name} in?`, LANGUAGES, ({ title }) => title);
  if (chosen === undefined) return undefined;
  const ending = isEitherDialect(chosen.name) ? chosen.extension : "";
  return scriptOf(chosen, { name: name + ending, text });
}

async function open(desk: Desk, chosen: readonly File[]): Promise<void> {
  const files = await Promise.all(chosen.slice(0, MAX_FILES + 1).map(readFile));
  const main = await chooseMain(files);
  const script = main && (await scriptFor(main));
  if (script === undefined) return;
  const others = files.filter((file) => file !== main);
  const fault = faultInName(script.files[0].name, namesOf(others));
  if (fault !== undefined) throw new Refusal(fault);
  desk.adopt({ ...script, files: [...script.files, ...others] });
}

/** Its name is unlike those of the user's scripts, so that the list tells them apart. */
function blankScript(desk: Desk, language: Language): Script {
  const taken = new Set(desk.list().map(({ script }) => script.files[0].name));
  let name = `script${language.extension}`;
  for (let number = 2; taken.has(name); number++) name = `script${number}${language.extension}`;
  return scriptOf(language, { name, text: "" });
}

async function share(editor: Editor): Promise<void> {
  const link = new URL(await fragmentOf(editor.read()), location.href).href;
  const field = element("input", { type: "text", readonly: "", value: link });
  field.addEventListener("focus", () => field.select());
  const about = "The link holds the script itself, as it is now. Nothing is uploaded.";
  const outcome = element("p", { role: "status" });
  const closed = ask("Share this script", [
    element("p", {}, about),
    labelled("Link", field),
    outcome,
  ]);
  try {
    await navigator.clipboard.writeText(link);
    outcome.textContent = "The link is on your clipboard.";
  } catch {
    outcome.textContent = "Copy the link from the box.";
  }
  await closed;
}

async function remove(desk: Desk, editor: Editor): Promise<void> {
  const { id } = desk.open;
  const warning = element("p", {}, "This browser will no longer keep it.");
  if (!(await ask(`Delete ${editor.main.name}?`, [warning], "Delete")) || desk.open.id !== id)
    return;
  desk.deleteOpen();
  openLatest(desk);
  editor.focus();
}

function acceptFiles(desk: Desk): void {
  const chooser = find<HTMLInputElement>("#chooser");
  find("#open").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    open(desk, [...(chooser.files ?? [])]).catch(reportRefusal);
    // So that the same file can be chosen again.
    chooser.value = "";
  });
  function intercept(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") open(desk, [...event.dataTransfer.files]).catch(reportRefusal);
  }
  window.addEventListener("dragover", intercept, { capture: true });
  window.addEventListener("drop", intercept, { capture: true });
}

export function offerCommands(desk: Desk, editor: Editor): void {
  acceptFiles(desk);
  find("#new").addEventListener("click", () => {
    desk.visit(blankScript(desk, languageOf(editor.read())));
    editor.focus();
  });
  find("#download").addEventListener("click", () => editor.read().files.forEach(download));
  find("#share").addEventListener("click", () => share(editor).catch(reportRefusal));
  find("#delete").addEventListener("click", () => remove(desk, editor));
}
