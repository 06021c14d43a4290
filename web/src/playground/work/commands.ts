// The header's buttons: New, Open, Download, Share and Delete.
import { element, find } from "../../terminal/element.ts";
import { LANGUAGES, languageOf, languagesOfFile, scriptOf } from "../catalogue.ts";
import type { Editor } from "../editor/editor.ts";
import { ask, choose, labelled } from "../views/dialog.ts";
import { reportRefusal } from "../views/notices.ts";
import { openLatest } from "./arrival.ts";
import type { Desk } from "./desk.ts";
import { download, readFile } from "./files.ts";
import { fragmentOf } from "./link.ts";
import { MAX_FILES, namesOf, Refusal, type SourceFile } from "./script.ts";

async function chooseMain(files: readonly SourceFile[]): Promise<SourceFile | undefined> {
  if (files.length > MAX_FILES) throw new Refusal(`A script has at most ${MAX_FILES} files.`);
  if (new Set(namesOf(files)).size < files.length)
    throw new Refusal("Two of these files have the same name.");
  if (files.length < 2) return files[0];
  return choose("Which file is the one to run?", files, ({ name }) => name);
}

async function chooseLanguage(file: string): Promise<string | undefined> {
  const [only, another] = languagesOfFile(file);
  // The compiler tells dialects apart.
  if (another !== undefined) return "";
  const question = `Which language is ${file} in?`;
  return (only ?? (await choose(question, LANGUAGES, ({ title }) => title)))?.name;
}

async function open(desk: Desk, chosen: readonly File[]): Promise<void> {
  const files = await Promise.all(chosen.slice(0, MAX_FILES + 1).map(readFile));
  const main = await chooseMain(files);
  const language = main && (await chooseLanguage(main.name));
  if (main === undefined || language === undefined) return;
  desk.adopt({ language, files: [main, ...files.filter((file) => file !== main)] });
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
    const language = languageOf(editor.read());
    desk.visit(scriptOf(language, { name: `script${language.extension}`, text: "" }));
    editor.focus();
  });
  find("#download").addEventListener("click", () => editor.read().files.forEach(download));
  find("#share").addEventListener("click", () => share(editor).catch(reportRefusal));
  find("#delete").addEventListener("click", () => remove(desk, editor));
}
